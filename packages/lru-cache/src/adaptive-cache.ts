import { checkNoExtra } from '#common/extra-arguments.js';
import { BaseCache } from './base-cache.js';
import { Operations } from './operations.js';
import { AdaptivePolicy } from './policy/adaptive-policy.js';
import { readSettings } from './settings.js';
import type { CacheOptions } from './types.js';

/**
 * A cache that keeps its useful entries through scans and loops, and acts like an LRU cache where that
 * gives more hits. It is deterministic. The order of its entries is not promised.
 * `get` and `put` are amortised O(1).
 */
export class AdaptiveCache<K, V> extends BaseCache<K, V> {
  /** Creates an empty cache. O(1). */
  constructor(options: CacheOptions<K, V>) {
    super(new Operations(readSettings('create AdaptiveCache', options), new AdaptivePolicy()));
    checkNoExtra('create AdaptiveCache', 'all options go in one object', arguments[1]);
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'AdaptiveCache';
  }
}
