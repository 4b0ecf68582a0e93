/**
 * What follows when a loader answers, fails or takes too long. It has two steps: each load of the call
 * is concluded, and only then are the callers told. So a caller who fails for one key does not take
 * the other keys of that call with it.
 */
import { checkNumber } from '#common/checks.js';
import type { Operations } from '../operations.js';
import { readPairs } from './bulk.js';
import type { Lifecycle } from './lifecycle.js';
import type { Load } from './load.js';
import type { LoaderCall } from './loader-call.js';
import { GET_OR_LOAD } from './options.js';
import { TimeoutError } from './timeout.js';

/** A stale value may answer for a loader that `failed`, but not for a callback that `threw`. */
type Failure = { kind: 'failed' | 'threw'; error: unknown };
type Outcome = { kind: 'loaded' } | { kind: 'left out' } | Failure;

const LOADED: Outcome = { kind: 'loaded' };
const LEFT_OUT: Outcome = { kind: 'left out' };

export class Outcomes<K, V> {
  readonly #operations: Operations<K, V>;
  readonly #lifecycle: Lifecycle<K, V>;

  constructor(operations: Operations<K, V>, lifecycle: Lifecycle<K, V>) {
    this.#operations = operations;
    this.#lifecycle = lifecycle;
  }

  onValue(load: Load<K, V>, value: V): void {
    this.tell(load, this.accept(load, value));
  }

  onPairs(call: LoaderCall<K, V>, pairs: Iterable<readonly [K, V]>): void {
    let values: ReadonlyMap<K, V>;
    try {
      values = readPairs(pairs);
    } catch (error) {
      return this.onError(call, error);
    }
    const outcomes = call.loads.map((load) => {
      const value = values.get(load.key);
      if (value !== undefined || values.has(load.key)) return this.accept(load, value as V);
      this.#lifecycle.end(load);
      return LEFT_OUT;
    });
    call.loads.forEach((load, at) => this.tell(load, outcomes[at]));
  }

  onError(call: LoaderCall<K, V>, error: unknown): void {
    this.failAll(call, () => error);
  }

  onTimeout(call: LoaderCall<K, V>): void {
    const { loadTimeout } = this.#operations.settings;
    let first: TimeoutError | undefined;
    this.failAll(call, (load) => {
      const error = new TimeoutError(load.key, loadTimeout);
      first ??= error;
      if (load.state === 'current') load.reason = 'expired';
      return error;
    });
    call.abort(first);
  }

  private failAll(call: LoaderCall<K, V>, errorOf: (load: Load<K, V>) => unknown): void {
    const failures = call.loads
      .filter((load) => load.isPending)
      .map((load) => ({ load, error: errorOf(load), wasCurrent: load.state === 'current' }));
    // Every key is free again before `onLoadError` can ask for one of them.
    for (const { load } of failures) this.#lifecycle.end(load);
    const outcomes = failures.map(({ load, error, wasCurrent }) =>
      this.recordFailure(load, { kind: 'failed', error }, wasCurrent),
    );
    failures.forEach(({ load }, at) => {
      this.tell(load, outcomes[at]);
      // A loader that hangs keeps its loads alive.
      load.callers.clear();
    });
  }

  private recordFailure(load: Load<K, V>, failure: Failure, wasCurrent: boolean): Failure {
    const { onLoadError } = this.#operations.settings;
    this.#lifecycle.stats.failures++;
    try {
      if (wasCurrent) this.#operations.delayRetry(load.key);
      onLoadError?.(failure.error, load.key);
      return failure;
    } catch (error) {
      return { kind: 'threw', error };
    }
  }

  private accept(load: Load<K, V>, value: V): Outcome {
    let ttl: number | undefined;
    try {
      // The function `ttl` may write to the key, so it runs before the load's right to write is judged.
      if (load.state === 'current') ttl = ttlFor(load, value);
    } catch (error) {
      this.#lifecycle.arrive(load, value, undefined);
      return this.recordFailure(load, { kind: 'threw', error }, true);
    }
    try {
      this.#lifecycle.arrive(load, value, () => {
        if (ttl !== undefined && ttl <= 0) this.#operations.delete(load.key, 'replaced');
        else this.#operations.putWith(load.key, value, ttl, load.tags && [...load.tags]);
      });
      return LOADED;
    } catch (error) {
      const failure: Failure = { kind: 'threw', error };
      // If the value is stored, the load has succeeded and the error is `onEvict`'s.
      return load.state === 'kept' ? failure : this.recordFailure(load, failure, true);
    }
  }

  private tell(load: Load<K, V>, outcome: Outcome): void {
    if (outcome.kind === 'loaded') {
      load.callers.forEach((caller) => caller.receive(load.key, load.value as V));
    } else if (outcome.kind === 'left out') {
      load.callers.forEach((caller) => caller.goWithout(load.key));
    } else if (outcome.kind === 'failed') {
      this.tellOfFailure(load, outcome.error);
    } else {
      load.callers.forEach((caller) => caller.fail(outcome.error));
    }
  }

  private tellOfFailure(load: Load<K, V>, error: unknown): void {
    const { staleIfError } = this.#operations.settings;
    try {
      const kept = staleIfError > 0 ? this.#operations.findKept(load.key) : undefined;
      if (kept === undefined || kept.overdue >= staleIfError) throw error;
      if (kept.overdue >= 0) this.#lifecycle.stats.staleHits += load.callers.size;
      load.callers.forEach((caller) => caller.receive(load.key, kept.value));
    } catch (thrown) {
      this.tell(load, { kind: 'threw', error: thrown });
    }
  }
}

function ttlFor<K, V>({ ttl, key }: Load<K, V>, value: V): number | undefined {
  if (typeof ttl !== 'function') return ttl;
  const computed = ttl(value, key);
  checkNumber(GET_OR_LOAD, 'the result of ttl', computed);
  return computed;
}
