/** Answers two questions: which loads may still write to a key, and who owns a value that was not stored. */
import type { Operations, WriteListener } from '../operations.js';
import { TagIndex } from '../tags.js';
import type { EvictionReason, LoadStats } from '../types.js';
import { append, type Load, type LoaderCall, type Wait } from './load.js';

/** A load that outlasts more calls of `deleteWhere` than this counts as matched. */
const MOST_PREDICATES = 1000;

export class Lifecycle<K, V> implements WriteListener<K, V> {
  readonly stats: LoadStats = { loads: 0, failures: 0, staleHits: 0, pending: 0 };
  readonly #operations: Operations<K, V>;
  /** The newest load of each key that may store, from which `elder` leads to the others. */
  readonly #newest = new Map<K, Load<K, V>>();
  #tagged: TagIndex<Load<K, V>> | undefined;
  /** A signal's listeners are the user's code, so aborting waits until a change is complete. */
  #toAbort: [call: LoaderCall<K, V>, reason: unknown][] = [];

  constructor(operations: Operations<K, V>) {
    this.#operations = operations;
    operations.listener = this;
  }

  newestOf(key: K): Load<K, V> | undefined {
    return this.#newest.size > 0 ? this.#newest.get(key) : undefined;
  }

  /** Takes a new load, whose elder is the key's newest so far. */
  begin(load: Load<K, V>): void {
    this.#newest.set(load.key, load);
    if (load.elder !== undefined) load.elder.younger = load;
    load.call.loads = append(load.call.loads, load);
    load.call.pending++;
    this.stats.loads++;
    this.stats.pending++;
  }

  addTags(load: Load<K, V>, tags: Iterable<string> | undefined): void {
    if (tags === undefined) return;
    this.#tagged ??= new TagIndex();
    load.tags ??= new Set();
    for (const tag of tags) {
      if (load.tags.has(tag)) continue;
      load.tags.add(tag);
      load.lastTagLink = this.#tagged.add(load, tag, load.lastTagLink);
    }
  }

  /** Takes the right to store from a load and its elders. Their callers go on waiting. */
  overtake(newest: Load<K, V> | undefined, reason: EvictionReason): void {
    for (let load = newest, elder; load !== undefined; load = elder) {
      ({ elder } = load);
      load.reason = reason;
      load.mayStore = load.isInBackground = false;
      // One whose loader has not been called has read nothing, so a later call may still take it up.
      if (load.call.phase !== 'planned') this.unlist(load);
      this.letGoIfUnwanted(load);
    }
  }

  end(load: Load<K, V>): void {
    if (!load.isPending) return;
    this.unlist(load);
    load.isPending = load.mayStore = load.isInBackground = false;
    this.stats.pending--;
    const { call } = load;
    if (--call.pending > 0) return;
    call.stopTimer?.();
    call.onEnd?.();
  }

  /** A call has failed. It leaves its loads, and so gives back the values that it had received. */
  leave(waits: Wait<K, V>[], error: unknown): void {
    for (const wait of waits) wait.isDone = true;
    for (const { load } of waits) {
      load.wanted--;
      this.letGoIfUnwanted(load, error);
    }
    this.onFinish();
  }

  letGoIfUnwanted(load: Load<K, V>, abortReason?: unknown): void {
    if (load.wanted > 0 || load.isInBackground) return;
    if (load.isPending) {
      this.end(load);
      if (load.call.pending === 0) this.#toAbort.push([load.call, abortReason]);
    } else if (load.isUnowned) {
      load.isUnowned = false;
      this.#operations.discard(load.key, load.outcome as V, load.reason);
    }
  }

  /** From now on, no call joins the load and no change reaches it. */
  unlist(load: Load<K, V>): void {
    const { key, elder, younger } = load;
    if (!load.isListed) return;
    load.isListed = false;
    if (elder !== undefined) elder.younger = younger;
    if (younger !== undefined) younger.elder = elder;
    else if (elder === undefined) this.#newest.delete(key);
    else this.#newest.set(key, elder);
    this.#tagged?.remove(load.lastTagLink);
    load.elder = load.younger = load.lastTagLink = undefined;
  }

  onChange(key: K, reason: EvictionReason): void {
    this.overtake(this.newestOf(key), reason);
  }

  onRemoveTag(tag: string): void {
    for (const load of this.#tagged?.membersOf(tag) ?? []) this.overtake(load, 'deleted');
  }

  onRemoveWhere(predicate: (value: V, key: K) => unknown): void {
    for (const newest of this.#newest.values()) {
      for (let load: typeof newest | undefined = newest; load !== undefined; load = load.elder) {
        if (load.call.phase === 'planned') continue;
        // A load that hangs must not gather predicates without end.
        if ((load.predicates ??= []).push(predicate) > MOST_PREDICATES)
          this.overtake(load, 'deleted');
      }
    }
  }

  onClear(): void {
    for (const load of this.#newest.values()) this.overtake(load, 'cleared');
  }

  onFinish(): void {
    if (this.#toAbort.length === 0) return;
    const calls = this.#toAbort;
    this.#toAbort = [];
    for (const [call, reason] of calls) call.abort(reason);
  }
}
