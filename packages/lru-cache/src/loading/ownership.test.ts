import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from '../index.js';
import { expiredCache, manualLoader, settle } from '../testing/loading.js';

afterEach(() => vi.useRealTimers());

const notModified = (_key, { stale }) => stale;

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('stale can be read, but is not passed on with the context', async () => {
    const { cache } = expiredCache(Cache, { staleIfError: 5 });
    const context = await cache.getOrLoad('k', (_key, given) => given);
    expect(context.stale).toBe('old');
    expect(Object.keys(context)).toEqual(['signal']);
  });

  describe('a value that is kept is not reported', () => {
    test.each(['staleIfError', 'staleWhileRevalidate'])('under %s', async (option) => {
      const { cache, onEvict } = expiredCache(Cache, { [option]: 5 });
      expect(await cache.getOrLoad('k', notModified)).toBe('old');
      await settle();
      expect(cache.remainingTtl('k')).toBe(10);
      expect(onEvict).not.toHaveBeenCalled();
    });

    test('when it is put again after it expired', () => {
      const { cache, onEvict } = expiredCache(Cache);
      expect(cache.put('k', 'old').get('k')).toBe('old');
      expect(onEvict).not.toHaveBeenCalled();
    });

    test('when a dump brings it back', () => {
      const onEvict = vi.fn();
      const cache = new Cache({ capacity: 2, onEvict }).put('a', {});
      const dump = cache.dump();
      cache.put('b', 2).load(dump);
      expect(onEvict.mock.calls).toEqual([['b', 2, 'cleared']]);
    });

    test('when it has no time left, and goes to its caller', async () => {
      const { cache, onEvict } = expiredCache(Cache, { staleIfError: 5 });
      expect(await cache.getOrLoad('k', notModified, { ttl: () => 0 })).toBe('old');
      cache.clear();
      expect(onEvict).not.toHaveBeenCalled();
    });
  });

  test('a stale value that was reported during its load is loaded anew', async () => {
    const { cache, onEvict } = expiredCache(Cache, { staleIfError: 5 });
    const result = cache.getOrLoad('k', async (_key, { stale }) => stale ?? 'new');
    cache.evict();
    expect(await result).toBe('new');
    expect(cache.get('k')).toBe('new');
    expect(onEvict.mock.calls).toEqual([['k', 'old', 'expired']]);
  });

  test('a background reload does not bring back a reported value', async () => {
    const { cache, onEvict } = expiredCache(Cache, { staleWhileRevalidate: 5 });
    cache.getOrLoad('k', notModified);
    cache.evict();
    await settle();
    expect(cache.has('k')).toBe(false);
    expect(onEvict).toHaveBeenCalledOnce();
  });

  test.each([
    ['first', [0, 1]],
    ['last', [1, 0]],
  ])('a refresh wins over an earlier load that ends %s', async (_name, order) => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const earlier = cache.getOrLoad('k', loader);
    const refresh = cache.getOrLoad('k', loader, { refresh: true });
    const later = cache.getOrLoad('k', loader);
    for (const at of order) {
      calls[at].resolve(['before', 'after'][at]);
      await settle();
      expect(cache.peek('k')).not.toBe('before');
    }
    expect(await earlier).toBe('before');
    expect(await refresh).toBe('after');
    expect(await later).toBe('after');
    expect(cache.get('k')).toBe('after');
  });

  test('callers who share a signal share one listener', async () => {
    const cache = new Cache({ capacity: 2 });
    const controller = new AbortController();
    const { loader, calls } = manualLoader();
    const results = Array.from({ length: 50 }, (_, at) =>
      cache.getOrLoad(at % 25, loader, { signal: controller.signal }).catch((error) => error),
    );
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
    controller.abort('shutdown');
    expect(new Set(await Promise.all(results))).toEqual(new Set(['shutdown']));
    expect(calls.filter(({ signal }) => signal.aborted)).toHaveLength(25);
  });

  test.each([
    ['deleted', (cache) => cache.delete('k')],
    ['replaced', (cache) => cache.put('k', 'put')],
    ['cleared', (cache) => cache.clear()],
  ])('a background reload is aborted, and its value reported as %s', async (reason, change) => {
    const { cache, onEvict } = expiredCache(Cache, { staleWhileRevalidate: 5 });
    const { loader, calls } = manualLoader();
    await cache.getOrLoad('k', loader);
    change(cache);
    expect(calls[0].signal.aborted).toBe(true);
    calls[0].resolve('late');
    await settle();
    expect(onEvict.mock.calls).toEqual([
      ['k', 'old', 'expired'],
      ['k', 'late', reason],
    ]);
  });

  test('the abort listener of a reload sees the change complete, and may call the cache', async () => {
    const { cache } = expiredCache(Cache, { staleWhileRevalidate: 5 });
    const { loader, calls } = manualLoader();
    await cache.getOrLoad('k', loader);
    calls[0].signal.addEventListener('abort', () => cache.put('seen', cache.get('k')));
    expect(cache.put('k', 'put').get('seen')).toBe('put');
  });

  test('a value that arrives after loadTimeout is reported', async () => {
    vi.useFakeTimers();
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 2, loadTimeout: 5, onEvict });
    cache.getOrLoad('k', () => new Promise((done) => setTimeout(done, 9, 'late'))).catch(() => {});
    await vi.advanceTimersByTimeAsync(9);
    expect(onEvict.mock.calls).toEqual([['k', 'late', 'expired']]);
  });

  test.each([
    ['weigh', { weigh: () => JSON.parse('?') }, {}],
    ['ttl', {}, { ttl: () => JSON.parse('?') }],
  ])('a value is reported when %s throws for it', async (_name, options, loadOptions) => {
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 2, onEvict, ...options });
    await expect(cache.getOrLoad('k', () => 'new', loadOptions)).rejects.toThrow(SyntaxError);
    expect(onEvict.mock.calls).toEqual([['k', 'new', 'deleted']]);
  });

  test('a loaded value can be evicted before its caller resumes', async () => {
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 1, onEvict });
    const first = cache.getOrLoad('a', async () => 1);
    cache.getOrLoad('b', async () => 2);
    expect(await first).toBe(1);
    expect(onEvict.mock.calls).toEqual([['a', 1, 'capacity']]);
  });
});

test('a reload that is too heavy is reported even if onEvict stores something', async () => {
  let now = 0;
  const reported = [];
  const cache = new LRUCache({
    maxWeight: 5,
    weigh: (value) => value.length,
    ttl: 10,
    staleWhileRevalidate: 100,
    now: () => now,
    onEvict(_key, value) {
      reported.push(value);
      cache.put('log', 'x');
    },
  }).put('a', 'old');
  now = 10;
  await cache.getOrLoad('a', async () => 'too heavy');
  await new Promise(setImmediate);
  expect(reported).toEqual(['old', 'too heavy']);
});
