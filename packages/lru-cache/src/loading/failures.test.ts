import { describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from '../index.js';
import { expiredCache, settle } from '../testing/loading.js';

const failing = () => vi.fn(() => Promise.reject('down'));

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  describe.each(['staleIfError', 'staleWhileRevalidate'])('under %s', (option) => {
    test('a hidden failure is heard once, and counted', async () => {
      const onLoadError = vi.fn();
      const { cache } = expiredCache(Cache, { [option]: 100, onLoadError });
      const results = [cache.getOrLoad('k', failing()), cache.getOrLoad('k', failing())];
      expect(cache.loadStats.pending).toBe(1);
      expect(await Promise.all(results)).toEqual(['old', 'old']);
      await settle();
      expect(onLoadError.mock.calls).toEqual([['down', 'k']]);
      expect(cache.loadStats).toEqual({ loads: 1, failures: 1, staleHits: 2, pending: 0 });
    });

    test('retryAfter spares the origin for that long', async () => {
      const { cache, clock } = expiredCache(Cache, { [option]: 100, retryAfter: 20 });
      const loader = failing();
      const times = [];
      for (; clock.now < 60; clock.now++) {
        loader.mockClear();
        expect(await cache.getOrLoad('k', loader)).toBe('old');
        await settle();
        if (loader.mock.calls.length > 0) times.push(clock.now);
      }
      expect(times).toEqual([10, 30, 50]);
    });
  });

  test.each([
    ['the stale value is over', (_cache, clock) => void (clock.now = 15)],
    ['a delete', (cache) => void cache.delete('k')],
    ['a newer value has expired', (cache, clock) => void (cache.put('k', 'put', 1), clock.now++)],
    ['a refresh', () => ({ refresh: true })],
  ])('retryAfter does not hold after %s', async (_name, change) => {
    const { cache, clock } = expiredCache(Cache, { staleIfError: 5, retryAfter: 1000 });
    await cache.getOrLoad('k', failing());
    expect(await cache.getOrLoad('k', () => 'new', change(cache, clock))).toBe('new');
  });

  test('an error from onLoadError reaches the callers, and leaves the cache usable', async () => {
    const onLoadError = vi.fn(() => JSON.parse('?'));
    const { cache } = expiredCache(Cache, { staleIfError: 5, onLoadError });
    await expect(cache.getOrLoadMany(['k', 'b'], failing())).rejects.toThrow(SyntaxError);
    expect(onLoadError).toHaveBeenCalledTimes(2);
    expect(cache.loadStats.pending).toBe(0);
    expect(await cache.getOrLoad('k', (_key, { stale }) => `after ${stale}`)).toBe('after old');
  });

  test('with no caller waiting, that error is no unhandled rejection', async () => {
    const onLoadError = vi.fn(() => JSON.parse('?'));
    const { cache } = expiredCache(Cache, { staleWhileRevalidate: 5, onLoadError });
    expect(await cache.getOrLoad('k', failing())).toBe('old');
    await new Promise((resolve) => setTimeout(resolve));
    expect(onLoadError).toHaveBeenCalledOnce();
  });

  test('onLoadError may delete the stale value, which then does not answer', async () => {
    const onLoadError = (_error, key) => cache.delete(key);
    const { cache } = expiredCache(Cache, { staleIfError: 5, onLoadError });
    await expect(cache.getOrLoad('k', failing())).rejects.toBe('down');
  });

  test('a reload whose ttl function throws is a failure', async () => {
    const onLoadError = vi.fn();
    const { cache } = expiredCache(Cache, { staleWhileRevalidate: 5, onLoadError });
    await cache.getOrLoad('k', () => 'new', { ttl: () => JSON.parse('?') });
    await settle();
    expect(onLoadError.mock.calls).toEqual([[expect.any(SyntaxError), 'k']]);
  });

  test('a load that its callers aborted is no failure', async () => {
    const cache = new Cache({ capacity: 1 });
    const controller = new AbortController();
    cache.getOrLoad('k', failing(), { signal: controller.signal }).catch(() => {});
    controller.abort();
    await settle();
    expect(cache.loadStats).toEqual({ loads: 1, failures: 0, staleHits: 0, pending: 0 });
  });

  test('bad options throw', () => {
    expect(() => new Cache({ capacity: 1, retryAfter: -1 })).toThrow('retryAfter must be');
    expect(() => new Cache({ capacity: 1, onLoadError: 1 })).toThrow('onLoadError must be');
  });
});
