import { checkFunction } from '#common/checks.js';
import { KnownOptions } from '#common/known-options.js';
import { argumentsKey, isOwnKey } from './keys/arguments-key.js';
import { startTimeout } from './loading/timeout.js';
import { createLruStore, LRUCache } from './lru-cache.js';
import type { CacheOptions } from './types.js';

/** Options of {@link memoize}: those of its cache, and how calls are told apart. */
export interface MemoizeOptions<Args extends unknown[], Result> extends Omit<
  CacheOptions<unknown, Result>,
  'staleWhileRevalidate' | 'staleIfError'
> {
  /** The key of a call. By default calls match when all their arguments do, as `Map` keys match. */
  key?: (...args: Args) => unknown;
}

/** What {@link memoize} returns. */
export interface Memoized<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** The results. A call with one argument has that argument for its key. */
  readonly cache: LRUCache<unknown, Result>;
}

const OWN_OPTIONS = /* @__PURE__ */ new KnownOptions<{ key: unknown }>(
  { key: 'function' },
  { cacheKey: ['key'], normalizer: ['key'], resolver: ['key'] },
);

/**
 * Wraps `fn` so that its results come from an `LRUCache`. A promise is shared while it is pending,
 * starts its ttl when it resolves and is dropped if it rejects. A throw is not cached.
 * O(arguments) a call, besides `fn`.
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
  const store = createLruStore<unknown, Result>(options);
  const cache = new LRUCache(store);
  const { ttl, idleTtl, loadTimeout } = store.settings;

  function keepPromise(key: unknown, promise: Promise<unknown>): Result {
    const shared = loadTimeout < Infinity ? withTimeout(promise, key, loadTimeout) : promise;
    const result = shared as Result;
    shared.then(
      () => store.renew(key, result, ttl, idleTtl),
      () => cache.peek(key) === result && cache.delete(key),
    );
    cache.put(key, result, Infinity);
    // Waiting for the result is not being idle.
    store.renew(key, result, Infinity, Infinity);
    return result;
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
    const slot = store.use(key);
    return slot === 0 ? keep(key, fn.apply(this, args)) : (store.values[slot] as Result);
  }
  return Object.assign(memoized, { cache });
}

function withTimeout<T>(promise: Promise<T>, key: unknown, timeout: number): Promise<T> {
  return new Promise((resolve, reject) => {
    promise.finally(startTimeout(key, timeout, reject)).then(resolve, reject);
  });
}

/** From any realm. Other thenables are left alone, because `then` can start a lazy query. */
function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';
}
