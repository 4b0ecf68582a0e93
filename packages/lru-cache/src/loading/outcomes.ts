/**
 * What follows when a loader answers, fails or takes too long. It has two steps: each load of the call
 * is concluded, and then the callers are told.
 */
import { checkNumber } from '#common/checks.js';
import type { Operations } from '../operations.js';
import type { Lifecycle } from './lifecycle.js';
import type { Load } from './load.js';
import type { LoaderCall } from './loader-call.js';
import { GET_OR_LOAD } from './options.js';
import { TimeoutError } from './timeout.js';

/** Values go through the cache's own `put`, which a subclass may have extended. */
export interface Writable<K, V> {
  put(key: K, value: V, ttl?: number): unknown;
}

/** A stale value may answer for a loader that `failed`, but not for a callback that `threw`. */
type Outcome = { kind: 'loaded' } | { kind: 'failed' | 'threw'; error: unknown };

const LOADED: Outcome = { kind: 'loaded' };

export class Outcomes<K, V> {
  readonly #operations: Operations<K, V>;
  readonly #lifecycle: Lifecycle<K, V>;
  readonly #cache: Writable<K, V>;

  constructor(operations: Operations<K, V>, lifecycle: Lifecycle<K, V>, cache: Writable<K, V>) {
    this.#operations = operations;
    this.#lifecycle = lifecycle;
    this.#cache = cache;
  }

  onValue(load: Load<K, V>, value: V): void {
    this.tell(load, this.accept(load, value));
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
    const loads = call.loads.filter((load) => load.isPending);
    const outcomes = loads.map((load): Outcome => {
      const error = errorOf(load);
      this.#lifecycle.end(load);
      return { kind: 'failed', error };
    });
    loads.forEach((load, at) => {
      this.tell(load, outcomes[at]);
      // A loader that hangs keeps its loads alive.
      load.callers.clear();
    });
  }

  private accept(load: Load<K, V>, value: V): Outcome {
    let outcome = LOADED;
    let put: (() => void) | undefined;
    try {
      // The function `ttl` may write to the key, so it runs before the load's right to write is judged.
      const ttl = load.state === 'current' ? ttlFor(load, value) : undefined;
      put = () => this.#cache.put(load.key, value, ttl);
    } catch (error) {
      outcome = { kind: 'threw', error };
    }
    try {
      this.#lifecycle.arrive(load, value, put);
    } catch (error) {
      outcome = { kind: 'threw', error };
    }
    return outcome;
  }

  private tell(load: Load<K, V>, outcome: Outcome): void {
    if (outcome.kind === 'loaded') {
      for (const caller of load.callers) caller.receive(load.key, load.value as V);
    } else if (outcome.kind === 'failed') {
      this.tellOfFailure(load, outcome.error);
    } else {
      for (const caller of load.callers) caller.fail(outcome.error);
    }
  }

  private tellOfFailure(load: Load<K, V>, error: unknown): void {
    const { staleIfError } = this.#operations.settings;
    try {
      const kept = staleIfError > 0 ? this.#operations.findKept(load.key) : undefined;
      if (kept === undefined || kept.overdue >= staleIfError) throw error;
      for (const caller of load.callers) caller.receive(load.key, kept.value);
    } catch (thrown) {
      this.tell(load, { kind: 'threw', error: thrown });
    }
  }
}

function ttlFor<K, V>({ ttl, key }: Load<K, V>, value: V): number | undefined {
  if (typeof ttl !== 'function') return ttl;
  const computed = ttl(value, key);
  checkNumber(GET_OR_LOAD, 'the result of ttl', computed);
  // A value with no time left has expired, which `put` takes only as a negative ttl.
  return computed === 0 ? -1 : computed;
}
