/** Why a value left the cache. */
export type EvictionReason = 'capacity' | 'expired' | 'replaced' | 'deleted' | 'cleared';

/** Options of `LRUCache` and `AdaptiveCache`. Give `capacity`, `maxWeight` or both. */
export interface CacheOptions<K, V> {
  /** The most entries it holds, from 1 to 2^24. Nothing is allocated for it. */
  capacity?: number | undefined;
  /** Milliseconds from a `put` until the entry expires. */
  ttl?: number | undefined;
  /** Milliseconds without a `get` or `put` until the entry expires. */
  idleTtl?: number | undefined;
  /** The most that the entries may weigh together. It needs `weigh`. */
  maxWeight?: number | undefined;
  /** The weight of an entry: a finite number, 0 or more. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /** Called once for each value that leaves, after the change. It may call the cache. */
  onEvict?: ((key: K, value: V, reason: EvictionReason) => void) | undefined;
  /** The clock, in milliseconds. Defaults to `Date.now`, looked up on each use. */
  now?: (() => number) | undefined;
  /** For so many milliseconds after expiry, `getOrLoad` gives the old value while it reloads. */
  staleWhileRevalidate?: number | undefined;
  /** For so many milliseconds after expiry, `getOrLoad` gives the old value if the load fails. */
  staleIfError?: number | undefined;
  /** A load that takes longer than so many milliseconds fails with a `TimeoutError`. */
  loadTimeout?: number | undefined;
}

/** What a cache has counted since it was created. */
export interface CacheStats {
  /** Calls of `get` and `getOrLoad` that found a live entry. */
  hits: number;
  /** Calls of `get` and `getOrLoad` that found none. */
  misses: number;
  /** Live entries that left to make room. */
  evictions: number;
}

/** What a loader is given besides the key. */
export interface LoadContext<V> {
  /** Aborts once nobody wants the value, or when `loadTimeout` is over. */
  signal: AbortSignal;
  /** The key's old value, if the cache still keeps one. */
  stale?: V;
}

// Its context has no `V`, so that it can be handed on to a loader of another type of value.
/** Fetches a key's value. The signal aborts once nobody wants it, or when `loadTimeout` is over. */
export type Loader<K, V> = (key: K, context: { signal: AbortSignal }) => V | PromiseLike<V>;

// As a method, a cache of a narrower type of value still passes as one of a wider type.
/** A loader that also reads the key's old value. Every `Loader` is one. */
export type Reloader<K, V> = { load(key: K, context: LoadContext<V>): V | PromiseLike<V> }['load'];

/** Options of `getOrLoad` that suit any cache. */
export interface LoadOptions {
  /** Rejects this call alone, with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** The ttl of the loaded entry, if this call starts the load. */
  ttl?: number | undefined;
  /** Waits for a load even on a hit. The old value serves other callers meanwhile. */
  refresh?: boolean | undefined;
}

/** Options of `getOrLoad`, with a ttl that may depend on the value. */
export interface GetOrLoadOptions<K, V> extends Omit<LoadOptions, 'ttl'> {
  /** The ttl of the loaded entry, if this call starts the load. A result of 0 or less stores nothing. */
  ttl?: number | ((value: V, key: K) => number) | undefined;
}

/** A cache's live entries as plain data: version 1 of the format. */
export interface CacheDump<K, V> {
  /** The version of the format. */
  version: 1;
  /** The clock's reading at the dump, or `null` from a cache that never had a ttl. */
  time: number | null;
  /** In the order of `entries()`. Times are clock readings, and `null` means never. */
  entries: { key: K; value: V; expires: number | null; idleExpires: number | null }[];
}
