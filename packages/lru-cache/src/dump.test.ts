import { describe, expect, test, vi } from 'vitest';
import version1 from '../fixtures/dump-v1.json' with { type: 'json' };
import version2 from '../fixtures/dump-v2.json' with { type: 'json' };
import { AdaptiveCache, LRUCache } from './index.js';

const viaJSON = (cache) => JSON.parse(JSON.stringify(cache.dump()));

test('version 1 opens whole and is written back unchanged', () => {
  const cache = new LRUCache({ capacity: 9, now: () => 1000 });
  cache.load(version1);
  expect(cache.entries()).toEqual([
    ['idle', [1, 2]],
    [7, { name: 'seven' }],
    ['no value', undefined],
    ['__proto__', null],
  ]);
  expect(viaJSON(cache)).toEqual(version1);
});

test('version 2 opens whole and is written back unchanged', () => {
  const cache = new LRUCache({ capacity: 9, now: () => 1000 });
  cache.load(version2);
  expect(viaJSON(cache)).toEqual(version2);
});

test('a smaller LRUCache keeps the most recent', () => {
  const cache = new LRUCache({ capacity: 2, now: () => 1000 });
  cache.load(version1);
  expect(cache.keys()).toEqual(['idle', 7]);
});

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test.each([
    ['time since the dump counts', 1100, [1199, 1200, 1499, 1500]],
    ['a clock that is behind gives no extra time', 0, [199, 200, 499, 500]],
  ])('%s', (_name, start, times) => {
    let now = start;
    const cache = new Cache({ capacity: 9, now: () => now });
    cache.load(version1);
    expect(times.map((time) => ((now = time), cache.size))).toEqual([4, 3, 3, 2]);
  });

  test('replaces the contents, weighs anew, and leaves out what has expired', () => {
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 9, now: () => 2000, weigh: () => 5, onEvict });
    cache.put('old', 1).load(version1);
    expect([cache.size, cache.weight]).toEqual([2, 10]);
    expect(onEvict.mock.calls).toEqual([['old', 1, 'cleared']]);
  });

  test('an entry that has expired since the dump keeps its stale window', async () => {
    let now = 1550;
    const cache = new Cache({ capacity: 9, staleIfError: 100, now: () => now });
    cache.load(viaJSON(new Cache({ capacity: 2, now: () => 1000 }).put('a', 'old', 500)));
    const fail = () => Promise.reject('down');
    expect(cache.has('a')).toBe(false);
    expect(await cache.getOrLoad('a', fail)).toBe('old');
    now = 1600;
    await expect(cache.getOrLoad('a', fail)).rejects.toBe('down');
  });

  test('dumpWithStale carries stale values and their tags through a restart', async () => {
    let now = 0;
    const [before, after] = [1, 2].map(
      () => new Cache({ capacity: 9, staleIfError: 100, now: () => now }),
    );
    before
      .put('gone', 1, 5)
      .put('a', 'old', 50)
      .put('b', 2, { ttl: 50, tags: ['t'] })
      .put('live', 3);
    now = 110;
    expect(before.dump().entries.map(({ key }) => key)).toEqual(['live']);
    const dump = before.dumpWithStale();
    expect(dump.entries.map(({ key }) => key)).toEqual(['live', 'a', 'b']);
    after.load(dump);
    after.deleteTag('t');
    const fail = () => Promise.reject('down');
    expect(after.keys()).toEqual(['live']);
    expect(await after.getOrLoad('a', fail)).toBe('old');
    await expect(after.getOrLoad('b', fail)).rejects.toBe('down');
    now = 150;
    await expect(after.getOrLoad('a', fail)).rejects.toBe('down');
  });

  test('a stale entry of a dump takes the room of no live one', () => {
    const cache = new Cache({ capacity: 1, staleIfError: 100, now: () => 10 });
    cache.load(new LRUCache({ capacity: 2, now: () => 0 }).put('live', 1).put('b', 2, 5).dump());
    expect(cache.keys()).toEqual(['live']);
    expect(cache.stats.evictions).toBe(0);
  });

  test('restored entries can be invalidated, and without tags the dump is version 1 again', () => {
    const cache = new Cache({ capacity: 9, now: () => 1000 });
    cache.load(version2);
    expect(cache.deleteTag('orders')).toBe(2);
    expect(cache.dump()).toEqual({
      version: 1,
      time: 1000,
      entries: [{ key: 7, value: { name: 'seven' }, expires: null, idleExpires: null }],
    });
  });

  test('entries from a cache without expiry take the ttl of this one', () => {
    let now = 50;
    const cache = new Cache({ capacity: 9, ttl: 10, now: () => now });
    cache.load(viaJSON(new Cache({ capacity: 2 }).put('a', 1)));
    expect([59, 60].map((time) => ((now = time), cache.get('a')))).toEqual([1, undefined]);
  });

  test.each([
    null,
    '{}',
    [],
    { ...version1, version: 2 },
    { ...version2, version: 3 },
    { ...version2, entries: [{ ...version2.entries[0], tags: 'orders' }] },
    { ...version2, entries: [{ ...version2.entries[0], tags: [1] }] },
    { ...version1, time: '1000' },
    { ...version1, entries: {} },
    { ...version1, entries: [...version1.entries, null] },
    { ...version1, entries: [...version1.entries, ['a', 1]] },
    { ...version1, entries: [{ key: 1, value: 1, expires: 'soon', idleExpires: null }] },
  ])('refuses malformed dump %#, and stays as it was', (dump) => {
    const cache = new Cache({ capacity: 9 }).put('a', 1);
    expect(() => cache.load(dump)).toThrow(/^Cannot load: .*, received /);
    expect(cache.entries()).toEqual([['a', 1]]);
  });

  test('a weigh that throws leaves it as it was', () => {
    const cache = new Cache({ capacity: 9, weigh: (value) => value.length }).put('a', 'x');
    expect(() => cache.load(version1)).toThrow(TypeError);
    expect(cache.entries()).toEqual([['a', 'x']]);
  });
});

test.each([new Date(0), NaN, Infinity, 1n, Symbol(), new Map(), [new Date(0)]])(
  'a dump with the key %o works in memory, and throws as JSON',
  (key) => {
    const dump = new LRUCache({ capacity: 2 }).put('plain', 1).put(key, 2).dump();
    for (const data of [dump, { ...dump }, dump.entries]) {
      expect(() => JSON.stringify(data)).toThrow("the key of a cache's entry must be plain JSON");
    }
    const copy = new LRUCache({ capacity: 2 });
    copy.load(dump);
    expect(copy.get(key)).toBe(2);
    dump.entries[0].key = 'converted';
    expect(JSON.parse(JSON.stringify(dump)).entries[0].key).toBe('converted');
  },
);

test("the values of a dump follow JSON's own rules", () => {
  const dump = new LRUCache({ capacity: 1 }).put('a', NaN).dump();
  expect(JSON.parse(JSON.stringify(dump)).entries[0].value).toBeNull();
});
