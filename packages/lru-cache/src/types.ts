/** Why a value was passed to `onEvict`. */
export type EvictionReason = 'capacity' | 'expired' | 'replaced' | 'deleted' | 'cleared';

/** Options of `LRUCache` and `AdaptiveCache`. Give `capacity`, `maxWeight` or both. */
export interface CacheOptions<K, V> {
  /** The largest number of entries, from 1 to 2^24. No memory is reserved for it. */
  capacity?: number | undefined;
  /** Milliseconds from a `put` until the entry expires. */
  ttl?: number | undefined;
  /** Milliseconds without a `get` or `put` until the entry expires. */
  idleTtl?: number | undefined;
  /** The largest total weight of the entries. It requires `weigh`. */
  maxWeight?: number | undefined;
  /** The weight of an entry: a finite number, 0 or more. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /** Called after a change, once for each value that the cache drops. That includes a loaded value that no caller receives. It may call the cache. */
  onEvict?: ((key: K, value: V, reason: EvictionReason) => void) | undefined;
  /** The clock, in milliseconds. Defaults to `Date.now`, looked up on each use. */
  now?: (() => number) | undefined;
  /** For this many milliseconds after expiry, `getOrLoad` returns the old value while it reloads. */
  staleWhileRevalidate?: number | undefined;
  /** For this many milliseconds after expiry, `getOrLoad` returns the old value if the load fails. */
  staleIfError?: number | undefined;
  /** A load that takes longer than this many milliseconds fails with a `TimeoutError`. Without it, a load is shared for one minute. */
  loadTimeout?: number | undefined;
  /** After a load fails, a stale value answers for this many milliseconds without a new load. */
  retryAfter?: number | undefined;
  /** Called once for each key whose load fails or times out, even if a stale value hides the failure. */
  onLoadError?: ((error: unknown, key: K) => void) | undefined;
}

/** What a cache has counted since it was created. */
export interface CacheStats {
  /** Reads that found a live entry. `peek` and `has` are not counted. */
  hits: number;
  /** Reads that found no live entry, including those that a stale value answered. */
  misses: number;
  /** Live entries that were evicted to make room. */
  evictions: number;
}

/** What a cache has counted about its loads. A bulk call counts once for each key. */
export interface LoadStats {
  /** Loads that were started. */
  loads: number;
  /** Loads that failed or timed out. */
  failures: number;
  /** Calls that were answered with a stale value. */
  staleHits: number;
  /** Loads that are in progress now. An aborted load is not counted. */
  pending: number;
}

/** Options of `put` and `set`. */
export interface EntryOptions {
  /** Milliseconds until this entry expires. A negative ttl removes the key's value and stores nothing. */
  ttl?: number | undefined;
  /** Names by which `deleteTag` can remove this entry. */
  tags?: readonly string[] | undefined;
}

/** What a loader receives besides the key. */
export interface LoadContext<V> {
  /** Aborts once nobody wants the value, or when `loadTimeout` is over. */
  signal: AbortSignal;
  /** The key's old value, if the cache still has one. It is not enumerable, so spreading leaves it out. */
  readonly stale?: V | undefined;
}

/** Fetches a key's value. */
export type Loader<K, V> = (key: K, context: LoadContext<V>) => V | PromiseLike<V>;

/**
 * Fetches the values of many keys, as a `Map` or other iterable of pairs. It leaves out a key that does not
 * exist, and gives an `Error` for a key that has failed.
 */
export type BulkLoader<K, V> = (
  keys: K[],
  context: { signal: AbortSignal },
) => Iterable<readonly [K, V | Error]> | PromiseLike<Iterable<readonly [K, V | Error]>>;

/** Options of `getOrLoad` and `getOrLoadMany`. */
export interface LoadOptions<K, V> {
  /** When it aborts, this call rejects with its reason. Other callers keep waiting. */
  signal?: AbortSignal | undefined;
  /** The ttl of the loaded entry, if this call starts the load. A result of 0 or less stores nothing. */
  ttl?: number | ((value: V, key: K) => number) | undefined;
  /** Starts a new load and waits for it, even on a hit. Other callers get the old value meanwhile. */
  refresh?: boolean | undefined;
  /** Only an entry or a load that has all of these tags answers the call. A load that it starts gets them. */
  tags?: readonly string[] | undefined;
}

/** Options of `batched`. */
export interface BatchOptions<K, V> extends Pick<LoadOptions<K, V>, 'ttl' | 'tags'> {
  /** The most keys in one call of the loader. By default there is no limit. */
  maxBatchSize?: number | undefined;
}

/** What `batched` returns. It resolves to `undefined` if the loader leaves the key out. O(1 + tags). */
export type BatchedLoad<K, V> = (
  key: K,
  options?: Pick<LoadOptions<K, V>, 'signal' | 'refresh'>,
) => Promise<V | undefined>;

/** A cache's entries as plain data. */
export interface CacheDump<K, V> {
  /** The version of the format. It is 2 if any entry has tags, and otherwise 1. */
  version: 1 | 2;
  /** The clock's reading at the dump, or `null` from a cache that never had a ttl. */
  time: number | null;
  /** In the order of `entries()`, and then any stale ones. Times are clock readings, and `null` means never. Only version 2 has `tags`. */
  entries: {
    key: K;
    value: V;
    expires: number | null;
    idleExpires: number | null;
    tags?: string[];
  }[];
}
