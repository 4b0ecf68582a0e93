import { describe, expect, test, vi } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { AdaptiveCache, LRUCache } from './index.js';
import { expiredCache, manualLoader, settle } from './testing/loading.js';

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('deleteTag removes the entries with that tag, and counts the live ones', () => {
    const { cache, clock, onEvict } = expiredCache(Cache, { staleIfError: 100 });
    cache.put('stale', 1, { ttl: 1, tags: ['a'] }).put('other', 2, { tags: ['b'] });
    cache.set('both', 3, { tags: ['a', 'b', 'a'] });
    clock.now++;
    expect(cache.deleteTag('a')).toBe(1);
    expect(cache.keys()).toEqual(['other']);
    expect(onEvict.mock.calls).toEqual([
      ['stale', 1, 'expired'],
      ['both', 3, 'deleted'],
    ]);
    expect(cache.deleteTag('a')).toBe(0);
  });

  test('put replaces the tags, and replace keeps them', () => {
    const cache = new Cache({ capacity: 2 });
    cache.put('put', 1, { tags: ['t'] }).put('replaced', 1, { tags: ['t'] });
    cache.put('put', 2).replace('replaced', 2);
    expect(cache.deleteTag('t')).toBe(1);
    expect(cache.keys()).toEqual(['put']);
  });

  test('a new entry does not inherit the tags of the one that it evicts', () => {
    const cache = new Cache({ capacity: 1 }).put('a', 1, { tags: ['t'] }).put('b', 2);
    expect(cache.deleteTag('t')).toBe(0);
    expect(cache.get('b')).toBe(2);
  });

  test('the array of tags is not kept', async () => {
    const cache = new Cache({ capacity: 2 });
    const tags = ['t'];
    const loading = cache.put('a', 1, { tags }).getOrLoad('b', async () => 2, { tags });
    tags[0] = 'changed';
    await loading;
    expect(cache.deleteTag('t')).toBe(2);
  });

  test.each(['first', 'second'])('its %s tag reaches a load in progress', async (tag) => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const first = cache.getOrLoad('k', loader, { tags: ['first', 'second'] });
    cache.getOrLoad('k', loader, { tags: ['second'] });
    expect(cache.deleteTag(tag)).toBe(0);
    cache.getOrLoad('k', loader);
    expect(calls).toHaveLength(2);
    calls[0].resolve('old');
    expect(await first).toBe('old');
    expect(cache.has('k')).toBe(false);
  });

  test('a tag reaches the reload of a value that has just expired', async () => {
    const { cache } = expiredCache(Cache);
    cache.getOrLoad('k', async () => 'before', { tags: ['t'] });
    cache.deleteTag('t');
    await settle();
    expect(cache.has('k')).toBe(false);
  });

  test.each(['t', ['t', 1], [undefined], new Array(1), null, new Set(['t'])].map((tags) => [tags]))(
    'the tags %o throw, and change nothing',
    async (tags) => {
      const cache = new Cache({ capacity: 1 }).put('k', 'old', { tags: ['kept'] });
      const rule = 'tags must be an array of strings, received';
      const loader = vi.fn();
      expect(() => cache.put('k', 'new', { tags })).toThrow(`Cannot put: ${rule}`);
      expect(() => cache.put('k', 'new', { tags, ttl: -1 })).toThrow(TypeError);
      await expect(cache.getOrLoad('k', loader, { tags })).rejects.toThrow(rule);
      await expect(cache.getOrLoadMany(['x'], loader, { tags })).rejects.toThrow(rule);
      expect(loader).not.toHaveBeenCalled();
      expect(cache.get('k')).toBe('old');
      expect(cache.deleteTag('kept')).toBe(1);
    },
  );

  test('other bad arguments throw', () => {
    const cache = new Cache({ capacity: 1 });
    expect(() => cache.deleteTag(['t'])).toThrow('the tag must be a string');
    expect(() => cache.put('k', 1, { ttl: 0 })).toThrow(RangeError);
    expect(() => cache.put('k', 1, ['t'])).toThrow(TypeError);
    expect(() => cache.put('k', 1, null)).toThrow(TypeError);
  });

  const fail = () => Promise.reject('down');
  test.each([
    ['eviction', () => {}],
    ['delete', (cache, key) => cache.delete(key)],
    ['a put without tags', (cache, key) => cache.put(key, 0)],
    ['a value that is too heavy', (cache, key) => cache.put(key, 1000)],
    ['clear', (cache) => cache.clear()],
    ['expiry', (_cache, _key, clock) => (clock.now += 10)],
    ['a failed load', (cache, _k, _c, tags) => cache.getOrLoad('x', fail, { tags }).catch(() => 0)],
  ])('a tag is let go after %s', async (_name, remove) => {
    const clock = { now: 0 };
    const weigh = (value) => value;
    const cache = new Cache({ capacity: 9, ttl: 10, maxWeight: 99, weigh, now: () => clock.now });
    const before = usedBytes();
    for (let key = 0; key < 3000; key++) {
      const tags = [Buffer.alloc(2000, `${key} `).toString()];
      await remove(cache.put(key, 0, { tags }), key, clock, tags);
    }
    // The tags would take 6 MB.
    expect(usedBytes() - before).toBeLessThan(2_000_000);
    expect(cache.size).toBeLessThan(10);
  });
});
