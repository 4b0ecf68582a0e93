/** What the caches hold. A hit reads its field, as a program would. */
export interface Value {
  id: number;
}

export interface Cache {
  get(key: never): Value | undefined;
  set(key: never, value: Value): unknown;
}

export type Create = (capacity: number) => Cache;
export type Loaders = Record<string, () => Promise<Create>>;

/** Long enough that nothing expires, so that all contenders give the same results. */
const TTL = 3_600_000;

export async function ours(name: 'LRUCache' | 'AdaptiveCache', ttl?: number): Promise<Create> {
  const Class = (await import('@ordkit/lru-cache'))[name];
  return (capacity) => new Class({ capacity, ttl });
}

async function lruCache(options: { ttl?: number; ttlResolution?: number } = {}): Promise<Create> {
  const { LRUCache } = await import('lru-cache');
  return (max) => new LRUCache<never, Value>({ max, ...options });
}

export const forAnyKey: Loaders = {
  ordkit: () => ours('LRUCache'),
  'lru-cache': lruCache,
  async 'lru.min'() {
    const { createLRU } = await import('lru.min');
    return (max) => createLRU({ max });
  },
  async 'mnemonist (LRUMap)'() {
    const { LRUMap } = await import('mnemonist');
    return (capacity) => new LRUMap(capacity);
  },
  async 'toad-cache (LruMap)'() {
    const { LruMap } = await import('toad-cache');
    return (max) => new LruMap<Value>(max);
  },
  async lru_map() {
    const { LRUMap } = (await import('lru_map')).default;
    return (limit) => new LRUMap(limit);
  },
};

// These turn keys into property names.
export const forPrimitiveKeys: Loaders = {
  ...forAnyKey,
  async 'mnemonist (LRUCache)'() {
    const { LRUCache } = await import('mnemonist');
    return (capacity) => new LRUCache(capacity);
  },
  async 'tiny-lru'() {
    const { lru } = await import('tiny-lru');
    return (max) => lru(max);
  },
  async 'toad-cache (LruObject)'() {
    const { LruObject } = await import('toad-cache');
    return (max) => new LruObject<Value>(max);
  },
};

/** Caches with a ttl that read the clock on each use. */
export const withExactTtl: Loaders = {
  ordkit: () => ours('LRUCache', TTL),
  'lru-cache': () => lruCache({ ttl: TTL, ttlResolution: 0 }),
  async 'toad-cache (LruMap)'() {
    const { LruMap } = await import('toad-cache');
    return (max) => new LruMap<Value>(max, TTL);
  },
};

/** By default lru-cache keeps a reading until a timer runs, so a busy loop sees no time pass. */
export const withDefaultTtl: Loaders = {
  ordkit: withExactTtl.ordkit,
  'lru-cache': () => lruCache({ ttl: TTL }),
};

/** Asks for each key in turn and puts it after a miss. The checksum is of the values that hit. */
export function replay(cache: Cache, requests: unknown[]): number {
  let checksum = 0;
  for (let at = 0; at < requests.length; at++) {
    const value = cache.get(requests[at] as never);
    if (value === undefined) cache.set(requests[at] as never, VALUES[at % VALUES.length]);
    else checksum = (checksum + value.id) | 0;
  }
  return checksum;
}

export const VALUES: Value[] = Array.from({ length: 1024 }, (_, id) => ({ id }));
