import { checkFunction } from '#common/checks.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { startTimer } from '#common/timer.js';
import { BaseCache } from './base-cache.js';
import { argumentsKey, isOwnKey } from './keys/arguments-key.js';
import { TimeoutError } from './loading/timeout.js';
import { LRUCache } from './lru-cache.js';
import { copyAddedMembers, inClassOf, isPromise } from './promises.js';
import type { CacheOptions } from './types.js';

/** A pending call is shared for at least this long, so that a slow one outlasts a short ttl. */
const SHORTEST_SHARING_MS = 60_000;

/** Options of {@link memoize}: those of its cache, and how calls are told apart. */
export interface MemoizeOptions<Args extends unknown[], Result> extends Omit<
  CacheOptions<unknown, Result>,
  'staleWhileRevalidate' | 'staleIfError' | 'retryAfter' | 'onLoadError' | 'weigh'
> {
  /** The key of a call. By default calls match when all their arguments do, as `Map` keys match. */
  key?: ((...args: Args) => unknown) | undefined;
  /** The weight of a result. For a promise it receives the resolved value, and until then the weight is 0. */
  weigh?: ((value: Awaited<Result>, key: unknown) => number) | undefined;
}

/** What {@link memoize} returns. */
export interface Memoized<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** The cached results. The key of a call with one argument is that argument. */
  readonly cache: LRUCache<unknown, Result>;
}

const OWN_OPTIONS: OptionNames<MemoizeOptions<[], unknown>> = {
  capacity: true,
  ttl: true,
  idleTtl: true,
  maxWeight: true,
  weigh: true,
  onEvict: true,
  now: true,
  loadTimeout: true,
  key: true,
};

/**
 * Wraps `fn` so that its results are cached in an `LRUCache`. A pending promise is shared. Its ttl
 * starts when it resolves, and it is removed if it rejects. An error that `fn` throws is not cached.
 * A call costs O(arguments), besides `fn`.
 */
export function memoize<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  options: MemoizeOptions<NoInfer<Args>, NoInfer<Result>>,
): Memoized<Args, Result> {
  checkFunction('memoize', 'fn', fn);
  checkOptions('memoize', options, OWN_OPTIONS);
  const { key: customKey, ...cacheOptions } = options;
  if (customKey !== undefined) checkFunction('memoize', 'key', customKey);
  const keyOfList = argumentsKey();
  const cache = new LRUCache(cacheOptions as CacheOptions<unknown, Result>);
  const operations = BaseCache.operationsOf(cache);
  const { ttl, idleTtl, loadTimeout, weigh } = operations.settings;
  const pendingTtl =
    loadTimeout < Infinity ? Infinity : Math.max(Math.min(ttl, idleTtl), SHORTEST_SHARING_MS);
  const resolvedValues = new WeakMap<object, unknown>();
  const selfWeighing = new WeakSet<object>();
  if (weigh !== undefined) {
    operations.settings.weigh = (result, key) => {
      if (!isPromise(result)) return weigh(result, key);
      if (resolvedValues.has(result)) return weigh(resolvedValues.get(result) as Result, key);
      // The program has put this promise into the cache itself.
      if (!selfWeighing.has(result)) {
        result
          .then((value) => reweigh(key, result, value))
          .then(undefined, () => drop(key, result));
      }
      return 0;
    };
  }

  function reweigh(key: unknown, promise: PromiseLike<unknown>, value: unknown): void {
    resolvedValues.set(promise, value);
    if (operations.holds(key, promise as Result)) cache.replace(key, promise as Result);
  }

  function drop(key: unknown, promise: PromiseLike<unknown>): void {
    try {
      if (operations.holds(key, promise as Result)) cache.delete(key);
    } catch {
      // No call is in progress that could throw the error of `onEvict`.
    }
  }

  function keepPromise(key: unknown, promise: PromiseLike<unknown>): Result {
    let shared = promise;
    if (loadTimeout < Infinity) shared = inClassOf(promise, withTimeout(key, promise));
    if (weigh !== undefined) shared = withWeighing(key, shared);
    if (shared !== promise) copyAddedMembers(promise, shared);
    const result = shared as Result;
    shared.then(
      () => operations.renew(key, result, ttl, idleTtl),
      () => drop(key, shared),
    );
    cache.put(key, result, pendingTtl);
    // Waiting for the result is not being idle.
    operations.renew(key, result, pendingTtl, Infinity);
    return result;
  }

  /** The callers wait for the weighing too, so that an error from `weigh` reaches them. */
  function withWeighing(key: unknown, promise: PromiseLike<unknown>): PromiseLike<unknown> {
    const weighed: PromiseLike<unknown> = promise.then((value) => {
      try {
        reweigh(key, weighed, value);
      } catch (error) {
        // The callers get the error, so nobody else could release the value.
        operations.discard(key, promise as Result, 'deleted');
        throw error;
      }
      return value;
    });
    selfWeighing.add(weighed);
    return weighed;
  }

  function withTimeout(key: unknown, promise: PromiseLike<unknown>): PromiseLike<unknown> {
    return new Promise((resolve, reject) => {
      let isLate = false;
      const stopTimer = startTimer(loadTimeout, () => {
        isLate = true;
        reject(new TimeoutError(key, loadTimeout));
      });
      const onValue = (value: unknown): void =>
        isLate ? operations.discard(key, promise as Result, 'expired') : resolve(value);
      Promise.resolve(promise).finally(stopTimer).then(onValue, reject);
    });
  }

  function keep(key: unknown, result: Result): Result {
    if (isPromise(result)) return keepPromise(key, result);
    cache.put(key, result);
    return result;
  }

  function memoized(this: unknown, ...args: Args): Result {
    let key = args[0];
    if (customKey !== undefined) key = customKey(...args);
    else if (args.length !== 1 || !isOwnKey(key)) key = keyOfList(...args);
    const slot = operations.use(key);
    return slot === 0 ? keep(key, fn.apply(this, args)) : (operations.values[slot] as Result);
  }
  return Object.assign(memoized, { cache });
}
