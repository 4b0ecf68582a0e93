import { checkFunction, isDeclared, isThenable } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { BaseCache } from './base-cache.js';
import { CallKeys, isOwnKey } from './keys/call-keys.js';
import { LoaderCall } from './loading/load.js';
import { PLAIN } from './loading/options.js';
import { LRUCache } from './lru-cache.js';
import { CACHE_OPTIONS } from './settings.js';
import { checkTags, distinctTags, hasAllTags } from './tags.js';
import type { CacheOptions } from './types.js';

/** Options of {@link memoize}: those of its cache, and how calls are told apart and tagged. */
export interface MemoizeOptions<Args extends unknown[], Result> extends CacheOptions<
  unknown,
  Awaited<Result>
> {
  /** The key of a call. By default calls match when all their arguments do, as `Map` keys match. */
  key?: ((...args: Args) => unknown) | undefined;
  /** The tags of a call, for `cache.deleteTag`. */
  tags?: ((...args: Args) => readonly string[]) | undefined;
}

/** What {@link memoize} returns. */
export interface Memoized<Args extends unknown[], Result> {
  /** Returns the cached result, or calls the function. O(arguments + tags). */
  (...args: Args): Result extends PromiseLike<unknown> ? Promise<Awaited<Result>> : Result;
  /** The cached values. The key of a call with one argument and no `this` is that argument. */
  readonly cache: LRUCache<unknown, Awaited<Result>>;
  /** Forgets this call for every receiver, and returns whether it had a live result. O(those results). */
  delete(...args: Args): boolean;
}

type Tags = readonly string[] | undefined;
type Call = LoaderCall<unknown, unknown>;

const MEMOIZE = 'memoize';
/** Marks the values that came as promises, unless the function is declared `async`. A dump keeps tags. */
const ASYNC_TAGS = ['\0async'];

/**
 * Wraps `fn` so that its results are cached in an `LRUCache`. If it returns a promise or another
 * thenable, the call is a load as in `getOrLoad`. An error is not cached. A call costs O(arguments),
 * besides `fn`.
 */
export function memoize<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  options: NoInfer<MemoizeOptions<Args, Result>>,
): Memoized<Args, Result> {
  checkFunction(MEMOIZE, 'fn', fn);
  if (isDeclared(fn, 'Generator') || isDeclared(fn, 'AsyncGenerator')) {
    refuseType(MEMOIZE, 'fn must not be a generator, whose result can be read only once', fn);
  }
  const names: OptionNames<typeof options> = { ...CACHE_OPTIONS, key: true, tags: true };
  checkOptions(MEMOIZE, options, names);
  const { key: customKey, tags: customTags } = options;
  if (customKey !== undefined) checkFunction(MEMOIZE, 'key', customKey);
  if (customTags !== undefined) checkFunction(MEMOIZE, 'tags', customTags);
  const cacheOptions = Object.keys(CACHE_OPTIONS).map((name) => [name, Reflect.get(options, name)]);
  const cache = new LRUCache<unknown, unknown>(Object.fromEntries(cacheOptions));
  const { operations, loads } = BaseCache.partsOf(cache);
  const keys = new CallKeys();
  const isDeclaredAsync = isDeclared(fn, 'Async');
  const isUsual = !customKey && !customTags;
  let hasBeenAsync = isDeclaredAsync;
  let hasBeenSync = false;

  function keyOf(args: Args): unknown {
    if (!customKey) return keys.ofArguments(args);
    const key = customKey(...args);
    // A missing field would make all callers share one result.
    return key !== undefined ? key : refuseType(MEMOIZE, 'key must return a key', key);
  }

  /** The key under which `delete` finds a call, whatever its receiver and its incidental arguments. */
  function deletionKeyOf(args: Args, key: unknown): unknown {
    const meant = customKey ? args : withoutIncidentals(args);
    return meant === args ? key : keys.ofArguments(meant);
  }

  function tagsOf(args: Args): Tags {
    const tags = customTags!(...args);
    checkTags(MEMOIZE, tags);
    return distinctTags(tags);
  }

  /** A value that the user has put has no tag, and is returned as the function's own results are. */
  function isAlwaysAsync(): boolean {
    return hasBeenAsync && !hasBeenSync;
  }

  function answer(slot: number): unknown {
    const value = operations.values[slot];
    const isAsync = isAlwaysAsync() || operations.table.hasTags(slot, ASYNC_TAGS);
    return isAsync ? Promise.resolve(value) : value;
  }

  function load(key: unknown, tags: Tags, loader: () => unknown, call?: Call): Promise<unknown> {
    return loads.serve(key, loader, tags === undefined ? PLAIN : { ...PLAIN, tags }, call);
  }

  function keep(key: unknown, tags: Tags, value: unknown): unknown {
    hasBeenSync = true;
    if (tags === undefined) operations.put(key, value);
    else operations.putWith(key, value, undefined, tags);
    return value;
  }

  /** Answers with a stale value for a function that has thrown, or throws its error on. */
  function recover(key: unknown, tags: Tags, error: unknown): unknown {
    const { onLoadError, staleIfError, staleWhileRevalidate } = operations.settings;
    if (hasBeenAsync) operations.delayRetry(key);
    onLoadError?.(error, key);
    const kept = operations.findKept(key);
    if (!kept || !hasAllTags(kept.tags, tags)) throw error;
    const isAsync = isAlwaysAsync() || hasAllTags(kept.tags, ASYNC_TAGS);
    if (kept.overdue >= Math.max(staleIfError, isAsync ? staleWhileRevalidate : 0)) throw error;
    return isAsync ? Promise.resolve(kept.value) : kept.value;
  }

  /** For a function that has not returned a promise so far. */
  function compute(key: unknown, tags: Tags, call: () => unknown): unknown {
    let result: unknown;
    try {
      result = call();
    } catch (error) {
      return recover(key, tags, error);
    }
    if (!isThenable(result)) return keep(key, tags, result);
    hasBeenAsync = true;
    return loadOrCompute(key, tags, () => result);
  }

  /** For one that has. If it returns a plain value or throws this time, there is no load after all. */
  function loadOrCompute(key: unknown, tags: Tags, call: () => unknown): unknown {
    const own: Call = new LoaderCall(false, undefined);
    let answerAtOnce: (() => unknown) | undefined;
    let hasReturned = false;
    const loader = (): unknown => {
      try {
        const result = call();
        const isAsync = isThenable(result);
        if (isAsync) loads.addTags(own, ASYNC_TAGS);
        if (isAsync || hasReturned) return result;
        answerAtOnce = () => keep(key, tags, result);
      } catch (error) {
        if (hasReturned) throw error;
        answerAtOnce = () => recover(key, tags, error);
      }
      loads.withdraw(own);
      return new Promise(() => {});
    };
    const promise = load(key, tags, loader, own);
    // A call that first waits for a bulk load runs its loader later, when the caller has this promise.
    hasReturned = true;
    return answerAtOnce === undefined ? promise : answerAtOnce();
  }

  function miss(key: unknown, tags: Tags, receiver: unknown, args: Args): unknown {
    const call = (): Result => fn.apply(receiver, args);
    if (isDeclaredAsync) return load(key, tags, call);
    return hasBeenAsync ? loadOrCompute(key, tags, call) : compute(key, tags, call);
  }

  function serve(receiver: unknown, ...args: Args): unknown {
    const callKey = keyOf(args);
    const hasReceiver = receiver !== undefined && receiver !== null;
    const key = hasReceiver ? keys.withReceiver(receiver, callKey) : callKey;
    const tags = customTags && tagsOf(args);
    const slot = operations.use(key, tags);
    if (slot !== 0) return answer(slot);
    const deletionKey = deletionKeyOf(args, callKey);
    const allTags = Object.is(deletionKey, key) ? tags : [...(tags ?? []), keys.tagOf(deletionKey)];
    return miss(key, allTags, receiver, args);
  }

  // `args` is only indexed or spread here, so a hit on a lone argument makes no array.
  function memoized(this: unknown, ...args: Args): unknown {
    try {
      const key = args[0];
      const isLone = isUsual && this === undefined && args.length === 1 && key !== undefined;
      if (!isLone || !isOwnKey(key)) return serve(this, ...args);
      const slot = operations.use(key);
      return slot !== 0 ? answer(slot) : miss(key, undefined, undefined, [key] as Args);
    } catch (error) {
      if (isDeclaredAsync) return Promise.reject(error);
      throw error;
    }
  }

  function forget(...args: Args): boolean {
    const key = deletionKeyOf(args, keyOf(args));
    const wasLive = cache.delete(key);
    return cache.deleteTag(keys.tagOf(key)) > 0 || wasLive;
  }

  return Object.assign(memoized, { cache, delete: forget }) as unknown as Memoized<Args, Result>;
}

/** Drops the index and the list that `map` passes to its callback, and any `undefined` at the end. */
function withoutIncidentals(args: unknown[]): unknown[] {
  const [first, index, list] = args;
  const isFromMap = args.length === 3 && Array.isArray(list) && typeof index === 'number';
  if (isFromMap && Object.is(list[index], first)) return withoutIncidentals([first]);
  return args.length > 0 && args.at(-1) === undefined
    ? withoutIncidentals(args.slice(0, -1))
    : args;
}
