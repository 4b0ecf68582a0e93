import { BaseCache } from './base-cache.js';
import { Operations } from './operations.js';
import { AdaptivePolicy } from './policy/adaptive-policy.js';
import { readSettings } from './settings.js';
import type { CacheOptions } from './types.js';

/**
 * A cache that survives scans and loops, and acts like an LRU where recency pays. It is
 * deterministic, and its entries come in no promised order. `get` and `put` are amortised O(1).
 */
export class AdaptiveCache<K, V> extends BaseCache<K, V> {
  /** Creates an empty cache. O(1). */
  constructor(options: CacheOptions<K, V>) {
    super(new Operations(readSettings('create AdaptiveCache', options), new AdaptivePolicy()));
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'AdaptiveCache';
  }
}
