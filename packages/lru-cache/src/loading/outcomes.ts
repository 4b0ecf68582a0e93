/**
 * What follows when a loader answers, fails or takes too long. Each load of the call is concluded first,
 * and only then are the callers told. So a caller who fails for one key does not take the others with it.
 */
import { checkNumber } from '#common/checks.js';
import type { Operations } from '../operations.js';
import { hasAllTags } from '../tags.js';
import { isError, readOutcomes } from './bulk.js';
import type { Lifecycle } from './lifecycle.js';
import { ABSENT, type Failure, type Load, type LoaderCall } from './load.js';
import { LOAD } from './options.js';
import { TimeoutError } from './timeout.js';

export class Outcomes<K, V> {
  constructor(
    private readonly operations: Operations<K, V>,
    private readonly lifecycle: Lifecycle<K, V>,
  ) {}

  onValue(load: Load<K, V>, value: V): void {
    load.call.phase = 'settled';
    this.accept(load, value);
    this.tell(load);
    this.lifecycle.onFinish();
  }

  onPairs(call: LoaderCall<K, V>, pairs: Iterable<readonly [K, V | Error]>): void {
    call.phase = 'settled';
    const { loads } = call;
    let outcomes: (V | Error | typeof ABSENT)[];
    try {
      outcomes = readOutcomes(loads, pairs);
    } catch (error) {
      return this.onError(call, error);
    }
    for (let at = 0; at < loads.length; at++) {
      const outcome = outcomes[at];
      if (outcome === ABSENT) this.acceptAbsence(loads[at]);
      else if (!isError(outcome)) this.accept(loads[at], outcome);
      else if (loads[at].isPending) this.failAll([loads[at]], () => outcome);
    }
    for (const load of loads) this.tell(load);
    this.lifecycle.onFinish();
  }

  onError(call: LoaderCall<K, V>, error: unknown): void {
    call.phase = 'settled';
    this.failCall(call, () => error);
  }

  private failCall(call: LoaderCall<K, V>, errorOf: (load: Load<K, V>) => unknown): void {
    const loads = call.loads.filter((load) => load.isPending);
    this.failAll(loads, errorOf);
    for (const load of loads) this.tell(load);
  }

  onTimeout(call: LoaderCall<K, V>): void {
    let first: TimeoutError | undefined;
    this.failCall(call, (load) => {
      const error = new TimeoutError(load.key, this.operations.settings.loadTimeout);
      first ??= error;
      if (load.mayStore) load.reason = 'expired';
      return error;
    });
    call.abort(first);
  }

  private failAll(loads: Load<K, V>[], errorOf: (load: Load<K, V>) => unknown): void {
    const couldStore = loads.map((load) => load.mayStore);
    // Every key is free again before `onLoadError` can ask for one of them.
    for (const load of loads) {
      load.failure = { error: errorOf(load), allowsStale: true };
      this.lifecycle.end(load);
    }
    loads.forEach((load, at) => this.reportFailure(load, couldStore[at]));
  }

  private reportFailure(load: Load<K, V>, delaysRetry: boolean): void {
    const { onLoadError } = this.operations.settings;
    this.lifecycle.stats.failures++;
    try {
      if (delaysRetry) this.operations.delayRetry(load.key);
      onLoadError?.(load.failure!.error, load.key);
    } catch (error) {
      load.failure = threw(error);
    }
  }

  private accept(load: Load<K, V>, value: V): void {
    load.outcome = value;
    const isPlain =
      load.call.ttl === undefined && load.tags === undefined && load.predicates === undefined;
    if (!isPlain || !load.mayStore || !this.operations.canRecycle())
      return this.acceptWithCare(load, value);
    this.finishFirst(load, 'replaced');
    this.operations.recycle(load.key, value);
  }

  private acceptWithCare(load: Load<K, V>, value: V): void {
    const { operations, lifecycle } = this;
    const { key } = load;
    let isStoring = false;
    try {
      // The user's functions may write to the key, so the load's right to store is judged after each.
      if (load.mayStore && isMatched(load, value)) lifecycle.overtake(load, 'deleted');
      const ttl = load.mayStore ? ttlFor(load, value) : undefined;
      const weight = load.mayStore && !(ttl! <= 0) ? operations.weigh(key, value) : Infinity;
      const tags = load.tags && [...load.tags];
      const now = load.mayStore ? operations.prepareStore(ttl, tags) : 0;
      if (!load.mayStore) return this.keepOut(load, value);
      isStoring = true;
      this.finishFirst(load, 'replaced');
      if (operations.fits(weight)) operations.store(key, value, weight, now, ttl, tags);
      else this.turnAway(load, value);
    } catch (error) {
      load.failure = threw(error);
      // Once the table has changed, the load has succeeded and the error is `onEvict`'s.
      if (isStoring) return;
      this.keepOut(load, value);
      this.reportFailure(load, true);
    } finally {
      if (load.isUnowned) lifecycle.letGoIfUnwanted(load);
    }
  }

  /** The key no longer exists, so its old entry goes. */
  private acceptAbsence(load: Load<K, V>): void {
    if (!load.mayStore) return this.lifecycle.end(load);
    this.finishFirst(load, 'deleted');
    try {
      this.operations.drop(load.key, 'deleted');
    } catch (error) {
      load.failure = threw(error);
    }
  }

  /** Its elders have read older data, so they lose. A younger load may still store its value. */
  private finishFirst(load: Load<K, V>, reason: 'replaced' | 'deleted'): void {
    if (load.elder !== undefined) this.lifecycle.overtake(load.elder, reason);
    this.lifecycle.end(load);
  }

  /** The value is not stored. Unless the cache has had it before, its callers or `onEvict` must take it. */
  private keepOut(load: Load<K, V>, value: V): void {
    this.lifecycle.end(load);
    load.isUnowned = !load.isOld(value) && !this.operations.holds(load.key, value);
  }

  /** The value is too heavy or has no time left, so it only removes the key's old value. */
  private turnAway(load: Load<K, V>, value: V): void {
    load.reason = 'replaced';
    this.keepOut(load, value);
    // If the loader gave back that old value, the callers must get it without a report.
    const isHandedOver = load.wanted > 0 && this.operations.holds(load.key, value);
    load.isUnowned ||= isHandedOver;
    this.operations.drop(load.key, isHandedOver ? 'kept' : 'replaced');
  }

  private tell(load: Load<K, V>): void {
    let wait = load.firstWait;
    // A loader that hangs keeps its loads alive.
    load.firstWait = load.lastWait = undefined;
    for (; wait !== undefined; wait = wait.next) {
      if (wait.isDone) continue;
      wait.stopWatching?.();
      try {
        const answer = this.answerOf(load, wait.tags);
        wait.resolve(answer === ABSENT ? wait.absent : answer);
      } catch (error) {
        wait.reject(error);
      }
    }
    // Nobody will receive a value that arrives after a timeout.
    if (load.failure === undefined) return;
    load.wanted = 0;
    this.lifecycle.letGoIfUnwanted(load);
  }

  /** What a call with these tags gets of a load that has ended. It throws what the call rejects with. */
  answerOf(
    { key, outcome, failure }: Load<K, V>,
    tags: readonly string[] | undefined,
  ): V | typeof ABSENT {
    if (failure === undefined) return outcome;
    const { staleIfError } = this.operations.settings;
    const kept =
      failure.allowsStale && staleIfError > 0 ? this.operations.findKept(key) : undefined;
    if (!kept || kept.overdue >= staleIfError || !hasAllTags(kept.tags, tags)) throw failure.error;
    if (kept.overdue >= 0) this.lifecycle.stats.staleHits++;
    return kept.value;
  }
}

function threw(error: unknown): Failure {
  return { error, allowsStale: false };
}

/** Whether a `deleteWhere` covers the value. If its predicate throws, the value may be old, so it does. */
function isMatched<K, V>({ predicates, key }: Load<K, V>, value: V): boolean {
  try {
    return predicates !== undefined && predicates.some((predicate) => predicate(value, key));
  } catch {
    return true;
  }
}

function ttlFor<K, V>({ call: { ttl }, key }: Load<K, V>, value: V): number | undefined {
  if (typeof ttl !== 'function') return ttl;
  const computed = ttl(value, key);
  checkNumber(LOAD, 'the result of ttl', computed);
  return computed;
}
