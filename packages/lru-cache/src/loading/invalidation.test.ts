import { describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from '../index.js';
import { expiredCache, manualLoader, settle } from '../testing/loading.js';

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  const create = () => new Cache({ capacity: 9 });

  test('deleteWhere reaches a first load, and spares one that does not match', async () => {
    const cache = create();
    const loads = ['tea', 'jam'].map((key) => cache.getOrLoad(key, async () => 'old price'));
    cache.deleteWhere((_price, key) => key === 'tea');
    expect(await Promise.all(loads)).toEqual(['old price', 'old price']);
    expect(cache.keys()).toEqual(['jam']);
  });

  test('a call after deleteWhere does not receive the value that was being loaded', async () => {
    const cache = create();
    const { loader, calls } = manualLoader();
    cache.getOrLoad('k', loader);
    cache.deleteWhere((price) => price === 'old');
    const later = [cache.getOrLoad('k', loader), cache.getOrLoad('k', loader)];
    calls[0].resolve('old');
    await settle();
    expect([cache.has('k'), calls.length]).toEqual([false, 2]);
    calls[1].resolve('new');
    expect([await Promise.all(later), cache.get('k')]).toEqual([['new', 'new'], 'new']);
  });

  test('a value for which the predicate throws goes to its caller, and is not stored', async () => {
    const cache = create();
    const load = cache.getOrLoad('k', async () => null);
    cache.deleteWhere((row) => row.isOld);
    expect([await load, cache.size]).toEqual([null, 0]);
  });

  test('a refresh without tags keeps those of the entry, from its start', async () => {
    const cache = create().put('k', 'old', { tags: ['t'] });
    await cache.getOrLoad('k', () => 'new', { refresh: true });
    const refresh = cache.getOrLoad('k', async () => 'newer', { refresh: true });
    expect(cache.deleteTag('t')).toBe(1);
    await refresh;
    expect(cache.size).toBe(0);
  });

  test('an entry does not answer a call with a tag that it lacks', async () => {
    const cache = create();
    await cache.getOrLoad('page', () => 'old', { tags: ['pages'] });
    cache.deleteTag('prices');
    expect(await cache.getOrLoad('page', () => 'new', { tags: ['prices'] })).toBe('new');
    expect(await cache.getOrLoad('page', () => 'newer', { tags: ['pages', 'prices'] })).toBe('new');
    expect([cache.deleteTag('prices'), cache.stats.hits]).toEqual([1, 1]);
  });

  test('nor does a load, and the one that replaces it has the tags of both', async () => {
    const cache = create();
    const first = cache.getOrLoad('k', async () => 'old', { tags: ['a'] });
    cache.deleteTag('b');
    const second = cache.getOrLoad('k', async () => 'new', { tags: ['b'] });
    expect(await Promise.all([first, second])).toEqual(['old', 'new']);
    expect(cache.dump().entries).toMatchObject([{ value: 'new', tags: ['a', 'b'] }]);
  });

  test.each(['staleIfError', 'staleWhileRevalidate'])(
    'nor does a stale value under %s',
    async (option) => {
      const { cache } = expiredCache(Cache, { [option]: 5 });
      const loader = (_key, { stale }) => stale ?? Promise.reject('down');
      await expect(cache.getOrLoad('k', loader, { tags: ['t'] })).rejects.toBe('down');
    },
  );

  test('a row that a refresh finds deleted does not come back', async () => {
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 9, onEvict }).put('k', 'row');
    expect((await cache.getOrLoadMany(['k'], () => [], { refresh: true })).size).toBe(0);
    expect((await cache.getOrLoadMany(['k'], () => [])).size).toBe(0);
    expect(onEvict.mock.calls).toEqual([['k', 'row', 'deleted']]);
  });

  test('a write during the load outlasts the news that the row is absent', async () => {
    const cache = create();
    const load = cache.getOrLoadMany(['k'], async () => []);
    cache.put('k', 'inserted');
    await load;
    expect(cache.get('k')).toBe('inserted');
  });

  test('purge keeps the values that an outage needs', async () => {
    const { cache, clock } = expiredCache(Cache, { staleIfError: 5 });
    expect(cache.purge()).toBe(0);
    expect(await cache.getOrLoad('k', () => Promise.reject('down'))).toBe('old');
    clock.now += 5;
    expect(cache.purge()).toBe(1);
  });
});
