export { AdaptiveCache } from './adaptive-cache.js';
export { TimeoutError } from './loading/timeout.js';
export { LRUCache } from './lru-cache.js';
export { LRUMap, type LRUMapOptions } from './lru-map.js';
export { memoize, type Memoized, type MemoizeOptions } from './memoize.js';
export type {
  BatchedLoad,
  BatchOptions,
  BulkLoader,
  CacheDump,
  CacheOptions,
  CacheStats,
  EntryOptions,
  EvictionReason,
  LoadContext,
  Loader,
  LoadOptions,
  LoadStats,
} from './types.js';
