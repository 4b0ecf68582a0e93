import { BaseCache } from './base-cache.js';
import { LruPolicy } from './policy/lru-policy.js';
import { readSettings } from './settings.js';
import { Store } from './store.js';
import type { CacheOptions } from './types.js';

export function createLruStore<K, V>(options: CacheOptions<K, V>): Store<K, V> {
  return new Store(readSettings('create LRUCache', options), new LruPolicy());
}

/** A cache that evicts exactly the least recently used entry. `get` and `put` are O(1). */
export class LRUCache<K, V> extends BaseCache<K, V> {
  /** Creates an empty cache. O(1). */
  constructor(options: CacheOptions<K, V>);
  /** @internal */
  constructor(store: Store<K, V>);
  constructor(source: CacheOptions<K, V> | Store<K, V>) {
    super(source instanceof Store ? source : createLruStore(source));
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'LRUCache';
  }
}
