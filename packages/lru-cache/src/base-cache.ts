import { checkCount, checkFunction } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { readDump, writeDump } from './dump.js';
import { Loads } from './loading/loads.js';
import { checkLoadOptions, GET_OR_LOAD } from './loading/options.js';
import type { Operations } from './operations.js';
import { checkCapacity, checkPositive } from './settings.js';
import type {
  CacheDump,
  CacheStats,
  GetOrLoadOptions,
  Loader,
  LoadOptions,
  Reloader,
} from './types.js';

// This class checks the arguments and shapes the results. `Operations` does the rest.
// Every public member belongs here. With one of its own, even a private one, neither class could stand in
// a variable whose type is the other.
/**
 * What `LRUCache` and `AdaptiveCache` share. Costs are amortised. A ttl adds O(log n) at most.
 */
export abstract class BaseCache<K, V> extends Collection<[K, V]> {
  readonly #operations: Operations<K, V>;
  #loads: Loads<K, V> | undefined;

  /** @internal */
  constructor(operations: Operations<K, V>) {
    super();
    this.#operations = operations;
  }

  /** @internal For `memoize`, which must tell a stored `undefined` from a miss in one search. */
  static operationsOf<K, V>(cache: BaseCache<K, V>): Operations<K, V> {
    return cache.#operations;
  }

  /** The number of live entries. O(1). */
  get size(): number {
    return this.#operations.current().policy.size;
  }

  /** The most entries it holds. O(1). */
  get capacity(): number {
    return this.#operations.settings.capacity;
  }

  /** The weight of the live entries, which is `size` without `weigh`. O(1). */
  get weight(): number {
    return this.#operations.current().table.weight;
  }

  /** A copy of the counters. `clear` does not reset them. O(1). */
  get stats(): CacheStats {
    const { hits, misses, table } = this.#operations;
    return { hits, misses, evictions: table.evictions };
  }

  /** The key's value, or `undefined`. It counts as a use. O(1). */
  get(key: K): V | undefined {
    const operations = this.#operations;
    const slot = operations.use(key);
    return operations.values[slot];
  }

  /** Like `get`, but it is no use of the entry. O(1). */
  peek(key: K): V | undefined {
    const slot = this.#operations.look(key);
    return this.#operations.values[slot];
  }

  /** Whether the key has a live entry. It is no use of the entry. O(1). */
  has(key: K): boolean {
    return this.#operations.look(key) !== 0;
  }

  /** Milliseconds until the key expires: `Infinity` for never, `undefined` if it is absent. O(1). */
  remainingTtl(key: K): number | undefined {
    return this.#operations.remainingTtl(key);
  }

  /**
   * The least recently used live entry, or `undefined` when empty. It changes nothing. An
   * `AdaptiveCache` may evict another first, and counts sparing an entry as a use. O(1).
   */
  oldest(): [K, V] | undefined {
    const { policy, index, values } = this.#operations.current();
    const slot = policy.oldest;
    return slot === 0 ? undefined : [index.keys[slot] as K, values[slot] as V];
  }

  /**
   * Stores a value, evicting to make room. `ttl` replaces the cache's for this entry. With a negative
   * one, the key's old value goes and nothing is stored. O(1).
   */
  put(key: K, value: V, ttl?: number): this {
    if (ttl !== undefined && isNegativeTtl(ttl)) this.#operations.delete(key, 'replaced');
    else this.#operations.put(key, value, ttl);
    return this;
  }

  /** The same as `put`, under the name that a `Map` has. O(1). */
  set(key: K, value: V, ttl?: number): this {
    return this.put(key, value, ttl);
  }

  /** Gives a live entry another value and keeps its expiry. Tells whether the value was stored. O(1). */
  replace(key: K, value: V): boolean {
    return this.#operations.replace(key, value);
  }

  /** The key's value. If it has none, `compute` gives one, which is stored. O(1). */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('get or insert', 'compute', compute);
    const slot = this.#operations.use(key);
    if (slot !== 0) return this.#operations.values[slot] as V;
    // A Map turns -0 into 0.
    const value = compute(key === 0 ? (0 as K) : key);
    this.put(key, value);
    return value;
  }

  /**
   * The key's value, from the cache or else from one load that all concurrent callers share. A
   * failure is not cached, and a later write or removal of the key wins over the load. O(1).
   */
  getOrLoad(key: K, loader: Reloader<K, V>, options?: GetOrLoadOptions<K, V>): Promise<V>;
  /** The same with a fixed `ttl`, which is the form that `Parameters` gives a wrapper. O(1). */
  getOrLoad(key: K, loader: Loader<K, V>, options?: LoadOptions): Promise<V>;
  async getOrLoad(key: K, loader: Reloader<K, V>, options?: GetOrLoadOptions<K, V>): Promise<V> {
    checkFunction(GET_OR_LOAD, 'loader', loader);
    if (options !== undefined) checkLoadOptions(options);
    const slot = this.#operations.use(key);
    if (slot !== 0 && !options?.refresh) return this.#operations.values[slot] as V;
    this.#loads ??= new Loads(this.#operations, this);
    return this.#loads.serve(key, loader, options);
  }

  /** Removes the key's entry, and tells whether it had a live one. O(1). */
  delete(key: K): boolean {
    return this.#operations.delete(key, 'deleted');
  }

  /** Removes the entries that match, stale ones too, and returns how many were live. O(n). */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    checkFunction('delete', 'predicate', predicate);
    return this.#operations.deleteWhere(predicate);
  }

  /** Evicts up to `count` live entries as if room were needed, and returns how many. O(count). */
  evict(count: number = 1): number {
    checkCount('evict', 'count', count);
    return this.#operations.evict(count);
  }

  /** Removes every entry. O(1), and O(n) with `onEvict`. */
  clear(): void {
    this.#operations.reset([]);
  }

  /** Sets the capacity, evicting what no longer fits. O(1 + evicted entries). */
  resize(capacity: number): void {
    checkCapacity('resize', capacity);
    this.#operations.resize(capacity);
  }

  /** Removes the expired entries now, stale ones too, and returns how many. O(1 + their number). */
  purge(): number {
    return this.#operations.purge();
  }

  /** The live entries. In an `LRUCache` the most recently used comes first. O(n). */
  entries(): [K, V][] {
    const { policy, index, values } = this.#operations.current();
    return policy.toArray().map((slot) => [index.keys[slot] as K, values[slot] as V]);
  }

  /** The keys, in the order of `entries`. O(n). */
  keys(): K[] {
    if (overridesEntries(this)) return this.entries().map(([key]) => key);
    const { policy, index } = this.#operations.current();
    return pick(index.keys, policy.toArray());
  }

  /** The values, in the order of `entries`. O(n). */
  values(): V[] {
    if (overridesEntries(this)) return this.entries().map(([, value]) => value);
    const { policy, values } = this.#operations.current();
    return pick(values, policy.toArray());
  }

  /** The same as `entries`. O(n). */
  toArray(): [K, V][] {
    return this.entries();
  }

  /** Counts alone, so that no key or value reaches a log. `dump` gives the contents. O(1). */
  toJSON(): { size: number; capacity: number } {
    return { size: this.size, capacity: this.capacity };
  }

  /** Visits a snapshot in the order of `entries`, so `visit` may change the cache. O(n). */
  forEach(visit: (value: V, key: K, cache: this) => void, thisArg?: unknown): void {
    checkFunction('visit the entries', 'the callback', visit);
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  /** The live entries with their order and expiry, as versioned data for JSON. O(n). */
  dump(): CacheDump<K, V> {
    return writeDump(this.#operations);
  }

  /** Replaces the contents with a dump's. A malformed dump is a TypeError. O(n log n) at most. */
  load(dump: CacheDump<K, V>): void {
    this.#operations.reset(readDump(this.#operations, dump));
  }
}

/** Refuses a ttl that is neither negative nor positive. */
function isNegativeTtl(ttl: number): boolean {
  if (typeof ttl === 'number' && ttl < 0) return true;
  checkPositive('put', 'ttl', ttl);
  return false;
}

/** A subclass that decodes or filters in `entries` expects `keys` and `values` to follow. */
function overridesEntries<K, V>(cache: BaseCache<K, V>): boolean {
  return cache.entries !== BaseCache.prototype.entries;
}

/** Turns an array of slots into one of their items. Reusing it spares a large allocation. */
function pick<T>(bySlot: readonly (T | undefined)[], slots: unknown[]): T[] {
  for (let at = 0; at < slots.length; at++) slots[at] = bySlot[slots[at] as number];
  return slots as T[];
}
