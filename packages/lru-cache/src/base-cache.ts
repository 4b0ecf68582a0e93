import { checkCount, checkFunction, checkIterable, isDeclared } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseType } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { readDump, writeDump } from './dump.js';
import { batched } from './loading/batched.js';
import { Loads } from './loading/loads.js';
import { LOAD, PLAIN, readRequest } from './loading/options.js';
import type { Operations } from './operations.js';
import { checkCapacity, checkPositive } from './settings.js';
import { checkTags, distinctTags } from './tags.js';
import type {
  BatchedLoad,
  BatchOptions,
  BulkLoader,
  CacheDump,
  CacheStats,
  Loader,
  LoadOptions,
  LoadStats,
  EntryOptions,
} from './types.js';

const PUT_OPTIONS: OptionNames<EntryOptions> = { ttl: true, tags: true };

// This class checks the arguments and shapes the results. `Operations` does the rest.
/**
 * The members that `LRUCache` and `AdaptiveCache` share. Costs are amortised. A ttl adds O(log n) at most.
 */
export abstract class BaseCache<K, V> extends Collection<[K, V]> {
  readonly #operations: Operations<K, V>;
  #loads: Loads<K, V> | undefined;

  /** @internal */
  constructor(operations: Operations<K, V>) {
    super();
    this.#operations = operations;
  }

  /** @internal For `memoize`, which is another way into the same parts. */
  static partsOf<K, V>(
    cache: BaseCache<K, V>,
  ): { operations: Operations<K, V>; loads: Loads<K, V> } {
    return { operations: cache.#operations, loads: cache.#loading() };
  }

  /** The number of live entries. O(1). */
  get size(): number {
    return this.#operations.current().policy.size;
  }

  /** The largest number of entries that the cache holds. O(1). */
  get capacity(): number {
    return this.#operations.settings.capacity;
  }

  /** The total weight of the live entries. Without `weigh` it equals `size`. O(1). */
  get weight(): number {
    return this.#operations.current().table.weight;
  }

  /** A copy of the counters. `clear` does not reset them. O(1). */
  get stats(): CacheStats {
    const { hits, misses, table } = this.#operations;
    return { hits, misses, evictions: table.evictions };
  }

  /** A copy of the counters of loading. `clear` does not reset them. O(1). */
  get loadStats(): LoadStats {
    return this.#loads?.stats ?? { loads: 0, failures: 0, staleHits: 0, pending: 0 };
  }

  /** Returns the key's value, or `undefined`. It counts as a use of the entry. O(1). */
  get(key: K): V | undefined {
    const operations = this.#operations;
    const slot = operations.use(key);
    return operations.values[slot];
  }

  /** Like `get`, but it does not count as a use of the entry. O(1). */
  peek(key: K): V | undefined {
    const slot = this.#operations.look(key);
    return this.#operations.values[slot];
  }

  /** Whether the key has a live entry. It does not count as a use of the entry. O(1). */
  has(key: K): boolean {
    return this.#operations.look(key) !== 0;
  }

  /** Milliseconds until the key expires: `Infinity` for never, `undefined` if it is absent. O(1). */
  remainingTtl(key: K): number | undefined {
    return this.#operations.remainingTtl(key);
  }

  /**
   * The least recently used live entry, or `undefined` when empty. It changes nothing. In an
   * `AdaptiveCache`, this is not always the next entry to be evicted. O(1).
   */
  oldest(): [K, V] | undefined {
    const { policy, index, values } = this.#operations.current();
    const slot = policy.oldest;
    return slot === 0 ? undefined : [index.keys[slot] as K, values[slot] as V];
  }

  /**
   * Stores a value, and evicts entries if it needs room. The third argument is a ttl for this entry, or
   * `{ ttl, tags }`. The entry loses any tags that it had before. O(1 + tags).
   */
  put(key: K, value: V, options?: number | EntryOptions): this {
    if (options === undefined) this.#operations.put(key, value);
    else putWithOptions(this.#operations, key, value, options, arguments[3]);
    return this;
  }

  /** The same as `put`, under the name that a `Map` has. O(1 + tags). */
  set(key: K, value: V, options?: number | EntryOptions): this {
    if (options === undefined) this.#operations.put(key, value);
    else putWithOptions(this.#operations, key, value, options, arguments[3]);
    return this;
  }

  /** Changes a live entry's value, and keeps its expiry and tags. Returns whether the value was stored. O(1). */
  replace(key: K, value: V): boolean {
    checkNoExtra(
      'replace',
      'it takes no options, because the entry keeps its ttl and tags',
      arguments[2],
    );
    return this.#operations.replace(key, value);
  }

  /** Returns the key's value. If there is none, it calls `compute` and stores the result. O(1). */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkNoExtra('get or insert', 'it takes no options', arguments[2]);
    checkFunction('get or insert', 'compute', compute);
    const slot = this.#operations.use(key);
    if (slot !== 0) return this.#operations.values[slot] as V;
    // A Map turns -0 into 0.
    const value = compute(key === 0 ? (0 as K) : key);
    this.#operations.put(key, value);
    return value;
  }

  /**
   * Returns the key's value from the cache, or else from one load that concurrent callers share. A
   * failure is not cached. If the key is written, removed or refreshed meanwhile, the load stores nothing. O(1).
   */
  getOrLoad(key: K, loader: Loader<K, V>, options?: LoadOptions<K, V>): Promise<V> {
    try {
      checkFunction(LOAD, 'loader', loader);
      const request = options === undefined ? PLAIN : readRequest(LOAD, options);
      const slot = this.#operations.use(key, request.tags);
      if (slot !== 0 && !request.refresh)
        return Promise.resolve(this.#operations.values[slot] as V);
      return this.#loading().serve(key, loader, request);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Returns a `Map` of the keys' values, in the order of `keys`. It uses hits, joins loads in progress,
   * and calls `loader` at most once for the rest. A key that the loader leaves out is absent. O(keys).
   */
  async getOrLoadMany(
    keys: Iterable<K>,
    loader: BulkLoader<K, V>,
    options?: LoadOptions<K, V>,
  ): Promise<Map<K, V>> {
    checkIterable(LOAD, 'keys', keys);
    if (typeof keys === 'string') refuseType(LOAD, 'keys must be a list of keys', keys);
    checkFunction(LOAD, 'loader', loader);
    const request = options === undefined ? PLAIN : readRequest(LOAD, options);
    const operations = this.#operations;
    const results = new Map<K, V>();
    const missing: K[] = [];
    for (const key of keys) {
      if (results.has(key)) continue;
      const slot = operations.use(key, request.tags);
      results.set(key, operations.values[slot] as V);
      // A Map turns -0 into 0.
      if (slot === 0 || request.refresh) missing.push(key === 0 ? (0 as K) : key);
    }
    return missing.length === 0
      ? results
      : this.#loading().serveMany(results, missing, loader, request);
  }

  /**
   * Returns a function that gets one key's value, as dataloader's `load` does. The misses of one turn of
   * the event loop become one call of `loader`, and each key succeeds or fails on its own. O(tags).
   */
  batched(loader: BulkLoader<K, V>, options: BatchOptions<K, V> = NO_OPTIONS): BatchedLoad<K, V> {
    return batched(this.#operations, this.#loading(), loader, options);
  }

  /** Removes the key's entry, and returns whether it was live. O(1). */
  delete(key: K): boolean {
    return this.#operations.delete(key, 'deleted');
  }

  /**
   * Removes the entries that have this tag, including stale ones, and returns how many were live.
   * Loads in progress with this tag store nothing. O(those entries and loads).
   */
  deleteTag(tag: string): number {
    if (typeof tag !== 'string') refuseType('delete a tag', 'the tag must be a string', tag);
    checkNoExtra('delete a tag', 'it takes one tag', arguments[1]);
    return this.#operations.deleteTag(tag);
  }

  /**
   * Removes the entries that match, including stale ones, and returns how many were live. For a load in
   * progress, it calls `predicate` when the value arrives, and a value that matches is not stored. O(n).
   */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    checkFunction('delete', 'predicate', predicate);
    if (isDeclared(predicate, 'Async'))
      refuseType('delete', 'predicate must not be async', predicate);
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

  /** Removes the expired entries now, except those that a stale option may serve, and returns how many. O(1 + their number). */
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
    const { policy, index } = this.#operations.current();
    return pick(index.keys, policy.toArray());
  }

  /** The values, in the order of `entries`. O(n). */
  values(): V[] {
    const { policy, values } = this.#operations.current();
    return pick(values, policy.toArray());
  }

  /** The same as `entries`. O(n). */
  toArray(): [K, V][] {
    return this.entries();
  }

  /** Returns only the counts, so that no key or value reaches a log. `dump` returns the contents. O(1). */
  toJSON(): { size: number; capacity: number } {
    return { size: this.size, capacity: this.capacity };
  }

  /** Visits a snapshot in the order of `entries`, so `visit` may change the cache. O(n). */
  forEach(visit: (value: V, key: K, cache: this) => void, thisArg?: unknown): void {
    checkFunction('visit the entries', 'the callback', visit);
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  /** The live entries with their order, expiry and tags, as versioned data for JSON. O(n). */
  dump(): CacheDump<K, V> {
    return writeDump(this.#operations, false);
  }

  /** Like `dump`, and it adds the stale entries, so that they outlast a restart. O(n). */
  dumpWithStale(): CacheDump<K, V> {
    return writeDump(this.#operations, true);
  }

  /** Replaces the contents with those of a dump. A malformed dump throws a TypeError. O(n log n) at most. */
  load(dump: CacheDump<K, V>): void {
    checkNoExtra('load a dump', 'it replaces the contents, and takes no options', arguments[1]);
    this.#operations.reset(readDump(this.#operations, dump));
  }

  #loading(): Loads<K, V> {
    return (this.#loads ??= new Loads(this.#operations));
  }
}

function putWithOptions<K, V>(
  operations: Operations<K, V>,
  key: K,
  value: V,
  options: number | EntryOptions,
  extra: unknown,
): void {
  checkNoExtra('put a value', 'ttl and tags go in one object, as in { ttl, tags }', extra);
  let ttl = options as number | undefined;
  let tags: readonly string[] | undefined;
  if (typeof options === 'object') {
    checkOptions('put', options, PUT_OPTIONS);
    ({ ttl, tags } = options);
    if (tags !== undefined) checkTags('put', tags);
  }
  if (typeof ttl === 'number' && ttl < 0) {
    operations.delete(key, 'replaced');
    return;
  }
  if (ttl !== undefined) checkPositive('put', 'ttl', ttl);
  operations.putWith(key, value, ttl, distinctTags(tags));
}

/** Turns an array of slots into one of their items. Reusing it spares a large allocation. */
function pick<T>(bySlot: readonly (T | undefined)[], slots: unknown[]): T[] {
  for (let at = 0; at < slots.length; at++) slots[at] = bySlot[slots[at] as number];
  return slots as T[];
}
