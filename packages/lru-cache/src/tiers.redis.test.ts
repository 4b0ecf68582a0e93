import KeyvRedis from '@keyv/redis';
import { RedisMessageProvider } from '@qified/redis';
import { createCache } from 'cache-manager';
import { Cacheable } from 'cacheable';
import Keyv from 'keyv';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startRedis } from '#testing/redis-server.js';
import { AdaptiveCache, LRUCache } from './index.js';

let server;
beforeAll(async () => void (server = await startRedis()));
afterAll(() => server?.stop());

const TIERED = {
  'cache-manager': (memory, redis) => {
    const cache = createCache({ stores: [memory, redis] });
    // Only `wrap` copies a value up from a lower tier.
    return { set: cache.set, get: (key) => cache.wrap(key, () => 'not in Redis', 60_000) };
  },
  cacheable: (primary, secondary) => new Cacheable({ primary, secondary }),
};

describe.each([LRUCache, AdaptiveCache])('$name in front of Redis', (Cache) => {
  test.each(Object.keys(TIERED))('in %s, refills from Redis with a ttl', async (library) => {
    const store = new Cache({ capacity: 1 });
    const redis = new Keyv(new KeyvRedis(`redis://127.0.0.1:${server.port}`));
    onTestFinished(() => redis.disconnect());
    const cache = TIERED[library](new Keyv({ store }), redis);
    await cache.set('a', { n: 1 }, 60_000);
    await cache.set('b', { n: 2 }, 60_000);
    expect(store.keys()).toEqual(['keyv:b']);
    expect(await cache.get('a')).toEqual({ n: 1 });
    await vi.waitFor(() => expect(store.keys()).toEqual(['keyv:a']));
    const { time, entries } = store.dump();
    expect(entries[0].expires).toBeGreaterThan(time);
    await redis.clear();
    expect(await cache.get('a')).toEqual({ n: 1 });
  });
});

test.each([
  ['cacheable', 0, 10_000],
  ['cache-manager', 50_000, 60_000],
])('a copy that %s makes lives from %i to %i ms', async (library, least, most) => {
  const store = new LRUCache({ capacity: 9 });
  const redis = new Keyv(new KeyvRedis(`redis://127.0.0.1:${server.port}`));
  onTestFinished(() => redis.disconnect());
  // As if 50 of its 60 seconds had passed.
  await redis.set('aged', 1, 10_000);
  await TIERED[library](new Keyv({ store }), redis).get('aged');
  await vi.waitFor(() => expect(store.remainingTtl('keyv:aged')).toBeGreaterThan(least));
  expect(store.remainingTtl('keyv:aged')).toBeLessThanOrEqual(most);
});

test("with sync, a write and a delete reach another server's memory", async () => {
  const uri = `redis://127.0.0.1:${server.port}`;
  const start = async () => {
    const [store, qified] = [new LRUCache({ capacity: 9 }), new RedisMessageProvider({ uri })];
    await qified.connect();
    const cache = new Cacheable({
      primary: new Keyv({ store }),
      secondary: new KeyvRedis(uri),
      sync: { qified },
      ttl: 60_000,
    });
    onTestFinished(async () => void (await Promise.all([cache.disconnect(), qified.disconnect()])));
    return { store, cache };
  };
  const [east, west] = [await start(), await start()];
  await west.cache.set('price', 10);
  await east.cache.set('price', 12);
  await vi.waitFor(() => expect(west.store.peek('keyv:price')).toContain('"value":12'), 10_000);
  expect(west.store.remainingTtl('keyv:price')).toBeLessThanOrEqual(60_000);
  await east.cache.delete('price');
  await vi.waitFor(() => expect(west.store.size).toBe(0), 10_000);
});
