/**
 * Moves loads between the states that `LoadState` describes. So it alone answers two questions: which
 * load may still write to a key, and who owns a loaded value until the table does.
 */
import type { Operations, WriteListener } from '../operations.js';
import { TagIndex } from '../tags.js';
import type { EvictionReason, LoadStats } from '../types.js';
import type { Caller } from './caller.js';
import type { Load, LoadState } from './load.js';
import type { LoaderCall } from './loader-call.js';

export class Lifecycle<K, V> implements WriteListener<K> {
  readonly stats: LoadStats = { loads: 0, failures: 0, staleHits: 0, pending: 0 };
  readonly #operations: Operations<K, V>;
  readonly #current = new Map<K, Load<K, V>>();
  /** The current loads, by their tags. */
  #tagged: TagIndex<Load<K, V>> | undefined;
  /** The load whose value is on its way through the cache's `put`. */
  #storing: Load<K, V> | undefined;
  /** A signal's listeners are the user's code, so aborting waits until a change is complete. */
  #toAbort: [call: LoaderCall<K, V>, reason: unknown][] = [];

  constructor(operations: Operations<K, V>) {
    this.#operations = operations;
    operations.listener = this;
  }

  currentOf(key: K): Load<K, V> | undefined {
    return this.#current.size > 0 ? this.#current.get(key) : undefined;
  }

  /** Takes a new load, for a key that has no current one. */
  begin(load: Load<K, V>): void {
    this.#current.set(load.key, load);
    load.call.add(load);
    this.stats.loads++;
    this.stats.pending++;
  }

  /** Lets each of these tags reach a current load. */
  addTags(load: Load<K, V>, tags: readonly string[]): void {
    this.#tagged ??= new TagIndex();
    load.tags ??= new Set();
    for (const tag of tags) {
      if (load.tags.has(tag)) continue;
      load.tags.add(tag);
      load.lastTagLink = this.#tagged.add(load, tag, load.lastTagLink);
    }
  }

  /** Takes away the right to write from the key's current load. Its callers go on waiting. */
  overtake(key: K, reason: EvictionReason): void {
    const load = this.currentOf(key);
    if (load === undefined) return;
    load.reason = reason;
    this.move(load, 'overtaken');
    this.letGoIfUnwanted(load);
  }

  /** Ends a pending load that has no value. */
  end(load: Load<K, V>): void {
    this.move(load, 'ended');
  }

  /** Finds an owner for a value that has arrived. `put` is called only if the load may write. */
  arrive(load: Load<K, V>, value: V, put: (() => void) | undefined): void {
    const mayWrite = load.state === 'current';
    const hadBefore = load.isOld(value) || this.#operations.holds(load.key, value);
    load.value = value;
    this.move(load, hadBefore ? 'kept' : 'unowned');
    this.#storing = load;
    try {
      if (mayWrite) put?.();
    } finally {
      this.#storing = undefined;
      this.letGoIfUnwanted(load);
    }
  }

  /** A caller no longer wants the values of these loads. */
  leave(caller: Caller<K, V>, loads: Load<K, V>[], reason: unknown): void {
    for (const load of loads) {
      if (load.callers.delete(caller)) this.letGoIfUnwanted(load, reason);
    }
    this.onFinish();
  }

  onStore(key: K): void {
    if (this.#storing !== undefined && Object.is(key, this.#storing.key))
      this.#storing.state = 'kept';
    this.overtake(key, 'replaced');
  }

  onRemove(key: K, reason: EvictionReason): void {
    const load = this.#storing;
    if (load !== undefined && Object.is(key, load.key) && reason === 'replaced')
      this.turnAway(load);
    this.overtake(key, reason);
  }

  onRemoveTag(tag: string): void {
    for (const { key } of this.#tagged?.membersOf(tag) ?? []) this.overtake(key, 'deleted');
  }

  onClear(): void {
    for (const key of this.#current.keys()) this.overtake(key, 'cleared');
  }

  onFinish(): void {
    if (this.#toAbort.length === 0) return;
    const calls = this.#toAbort;
    this.#toAbort = [];
    for (const [call, reason] of calls) call.abort(reason);
  }

  /** The value is too heavy or has no time left, so its `put` only removes the key's old value. */
  private turnAway(load: Load<K, V>): void {
    load.reason = 'replaced';
    // Whatever `onEvict` stores from here on is not this value.
    this.#storing = undefined;
    // If the loader gave back that old value, the callers must get it without a report.
    if (load.callers.size > 0 && this.#operations.holds(load.key, load.value as V)) {
      this.#operations.handOver(load.key);
      load.state = 'unowned';
    }
  }

  private letGoIfUnwanted(load: Load<K, V>, abortReason?: unknown): void {
    if (load.callers.size > 0 || load.isInBackground || load === this.#storing) return;
    if (load.isPending) {
      this.move(load, 'ended');
      if (!load.call.isWanted) this.#toAbort.push([load.call, abortReason]);
    } else if (load.state === 'unowned') {
      this.move(load, 'reported');
      this.#operations.discard(load.key, load.value as V, load.reason);
    }
  }

  private move(load: Load<K, V>, state: LoadState): void {
    if (load.state === 'current') {
      this.#current.delete(load.key);
      this.#tagged?.remove(load.lastTagLink);
      load.lastTagLink = undefined;
      load.isInBackground = false;
    }
    if (load.isPending && state !== 'overtaken') {
      load.call.endOne();
      this.stats.pending--;
    }
    load.state = state;
  }
}
