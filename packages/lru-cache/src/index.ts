export { AdaptiveCache } from './adaptive-cache.js';
export { TimeoutError } from './loading/timeout.js';
export { LRUCache } from './lru-cache.js';
export { memoize, type Memoized, type MemoizeOptions } from './memoize.js';
export type {
  CacheDump,
  CacheOptions,
  CacheStats,
  EvictionReason,
  GetOrLoadOptions,
  LoadContext,
  Loader,
  LoadOptions,
  Reloader,
} from './types.js';
