import { checkFunction } from '#common/checks.js';
import { KnownOptions } from '#common/known-options.js';
import { startTimer } from '#common/timer.js';
import { BaseCache } from './base-cache.js';
import { argumentsKey, isOwnKey } from './keys/arguments-key.js';
import { TimeoutError } from './loading/timeout.js';
import { LRUCache } from './lru-cache.js';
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
  // `& Result` lets a function that was written for the promise go on compiling.
  /** The weight of a result. For a promise it receives the resolved value, and until then the weight is 0. */
  weigh?: ((value: Awaited<Result> & Result, key: unknown) => number) | undefined;
}

/** What {@link memoize} returns. */
export interface Memoized<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** The cached results. The key of a call with one argument is that argument. */
  readonly cache: LRUCache<unknown, Result>;
}

const OWN_OPTIONS = /* @__PURE__ */ new KnownOptions<{ key: unknown }>(
  { key: 'function' },
  { cacheKey: ['key'], normalizer: ['key'], resolver: ['key'] },
);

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
  OWN_OPTIONS.check('memoize', options);
  const { key: customKey } = options;
  if (customKey !== undefined) checkFunction('memoize', 'key', customKey);
  const keyOfList = argumentsKey();
  const cache = new LRUCache(options as CacheOptions<unknown, Result>);
  const operations = BaseCache.operationsOf(cache);
  const { ttl, idleTtl, loadTimeout, weigh } = operations.settings;
  const pendingTtl =
    loadTimeout < Infinity ? Infinity : Math.max(Math.min(ttl, idleTtl), SHORTEST_SHARING_MS);
  const resolvedValues = new WeakMap<object, Result>();
  if (weigh !== undefined) {
    operations.settings.weigh = (result, key) => {
      if (!isPromise(result)) return weigh(result, key);
      return resolvedValues.has(result) ? weigh(resolvedValues.get(result)!, key) : 0;
    };
  }

  function keepPromise(key: unknown, promise: PromiseLike<unknown>): Result {
    let shared = loadTimeout < Infinity ? withTimeout(key, promise) : promise;
    // The callers wait for the weighing too, so that an error from `weigh` reaches them.
    if (weigh !== undefined) {
      shared = shared.then((value) => {
        resolvedValues.set(shared, value as Result);
        if (operations.holds(key, result)) cache.replace(key, result);
        return value;
      });
    }
    const result = shared as Result;
    shared.then(
      () => operations.renew(key, result, ttl, idleTtl),
      () => operations.holds(key, result) && cache.delete(key),
    );
    cache.put(key, result, Infinity);
    // Waiting for the result is not being idle.
    operations.renew(key, result, pendingTtl, Infinity);
    return result;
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

/**
 * A native promise from any realm, or one of a library whose class has `resolve` and `reject`, as
 * Bluebird's has. Other thenables are left alone, because `then` can start a lazy query.
 */
function isPromise(value: unknown): value is PromiseLike<unknown> {
  const candidate = value as Promise<unknown> | undefined;
  if (typeof candidate?.then !== 'function') return false;
  if (candidate[Symbol.toStringTag] === 'Promise') return true;
  const kind = candidate.constructor as Partial<PromiseConstructor> | undefined;
  return typeof kind?.resolve === 'function' && typeof kind.reject === 'function';
}
