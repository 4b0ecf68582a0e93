import { checkNoExtra } from '#common/extra-arguments.js';
import { BaseCache } from './base-cache.js';
import { Operations } from './operations.js';
import { LruPolicy } from './policy/lru-policy.js';
import { readSettings } from './settings.js';
import type { CacheOptions } from './types.js';

/** A cache that evicts exactly the least recently used entry. `get` and `put` are O(1). */
export class LRUCache<K, V> extends BaseCache<K, V> {
  /** Creates an empty cache. O(1). */
  constructor(options: CacheOptions<K, V>) {
    super(new Operations(readSettings('create LRUCache', options), new LruPolicy()));
    checkNoExtra('create LRUCache', 'all options go in one object', arguments[1]);
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'LRUCache';
  }
}
