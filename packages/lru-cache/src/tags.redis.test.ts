import { createClient } from '@keyv/redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startRedis } from '#testing/redis-server.js';
import { AdaptiveCache, LRUCache } from './index.js';
import { manualLoader } from './testing/loading.js';

let redis;
beforeAll(async () => void (redis = await startRedis()));
afterAll(() => redis?.stop());

/** The server of the guide to invalidation. */
async function startServer(Cache) {
  const cache = new Cache({ capacity: 100, ttl: 300_000 });
  const publisher = createClient({ url: `redis://127.0.0.1:${redis.port}` }).on('error', () => {});
  const subscriber = publisher.duplicate().on('error', () => {});
  subscriber.on('ready', () => cache.clear());
  await Promise.all([publisher.connect(), subscriber.connect()]);
  await subscriber.subscribe('invalidate', (tag) => cache.deleteTag(tag));
  onTestFinished(async () => void (await Promise.all([publisher.close(), subscriber.close()])));
  const invalidate = async (tag) => {
    cache.deleteTag(tag);
    await publisher.publish('invalidate', tag);
  };
  return { cache, invalidate, publisher };
}

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test("a tag reaches another server's entries and its loads in progress", async () => {
    const [east, west] = [await startServer(Cache), await startServer(Cache)];
    const { loader, calls } = manualLoader();
    west.cache.put('a/plan', 1, { tags: ['a'] }).put('b/plan', 2, { tags: ['b'] });
    const loading = west.cache.getOrLoad('a/users', loader, { tags: ['a'] });
    await east.invalidate('a');
    await vi.waitFor(() => expect(west.cache.has('a/plan')).toBe(false), 10_000);
    calls[0].resolve('old');
    expect(await loading).toBe('old');
    expect(west.cache.keys()).toEqual(['b/plan']);
  });

  test('a server that lost its subscription starts empty, and hears tags again', async () => {
    const { cache, publisher } = await startServer(Cache);
    cache.put('a/plan', 1, { tags: ['a'] });
    await publisher
      .multi()
      .addCommand(['CLIENT', 'KILL', 'TYPE', 'pubsub'])
      .publish('invalidate', 'a')
      .exec();
    await vi.waitFor(() => expect(cache.size).toBe(0), 10_000);
    cache.put('a/plan', 2, { tags: ['a'] });
    expect(await publisher.publish('invalidate', 'a')).toBe(1);
    await vi.waitFor(() => expect(cache.size).toBe(0), 10_000);
  });
});
