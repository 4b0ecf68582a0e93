import { describe, expect, test, vi } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { AdaptiveCache, LRUCache } from './index.js';

test('oldest gives the least recent live entry, and changes nothing', () => {
  let now = 0;
  const cache = new LRUCache({ capacity: 3, staleIfError: 100, now: () => now });
  expect(cache.oldest()).toBeUndefined();
  cache.put('stale', 0, 5).put('a', 1).put('b', 2);
  now = 5;
  expect(cache.oldest()).toEqual(['a', 1]);
  expect(cache.keys()).toEqual(['b', 'a']);
});

test('an AdaptiveCache finds its oldest entry among new and proven ones alike', () => {
  const cache = new AdaptiveCache({ capacity: 50 });
  expect(cache.oldest()).toBeUndefined();
  for (let key = 0; key < 400; key++) cache.put(key % 70, key);
  cache.put('new', 0);
  // Reading every entry in a known order makes each the oldest in turn.
  const keys = cache.keys().sort();
  for (const key of keys) cache.get(key);
  for (const key of keys) {
    expect(cache.oldest()).toEqual([key, cache.peek(key)]);
    cache.get(key);
  }
});

test.each([
  ['integers', (id) => id],
  ['short strings', (id) => `user:${id}`],
  ['long strings', (id) => `/srv/shop/packages/web/src/components/item-${id}.tsx`],
  ['objects', (id) => ({ id })],
])('a busy LRUCache of %s takes at most 130 bytes an entry', (_name, keyOf) => {
  const keys = Array.from({ length: 40_000 }, (_, id) => keyOf(id));
  const fill = () =>
    keys.reduce((cache, key) => cache.put(key, 0), new LRUCache({ capacity: 10_000 }));
  fill();
  const before = usedBytes();
  const caches = Array.from({ length: 10 }, fill);
  expect((usedBytes() - before) / (caches.length * 10_000)).toBeLessThanOrEqual(130);
});

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('forEach passes what a Map passes, over a snapshot', () => {
    const cache = new Cache({ capacity: 3 }).put('a', 1);
    const visit = vi.fn(() => cache.put('b', 2));
    cache.forEach(visit, 'context');
    expect(visit.mock.calls).toEqual([[1, 'a', cache]]);
    expect(visit.mock.contexts).toEqual(['context']);
  });

  test('getOrInsertComputed keeps undefined, and its result wins over a put from inside', () => {
    const cache = new Cache({ capacity: 3 }).put('none', undefined);
    expect(cache.getOrInsertComputed('none', () => 1)).toBeUndefined();
    expect(cache.getOrInsertComputed(-0, (key) => (cache.put(key, 'inner'), key))).toBe(0);
    expect(cache.get(0)).toBe(0);
  });

  test('deleteWhere spares a value that its predicate put', () => {
    const cache = new Cache({ capacity: 3 }).put('a', 'old');
    expect(cache.deleteWhere((_value, key) => cache.put(key, 'new'))).toBe(0);
    expect(cache.get('a')).toBe('new');
  });

  test('evict takes one entry by default, and at most what there is', () => {
    const cache = new Cache({ capacity: 3 }).put('a', 1).put('b', 2).put('c', 3);
    expect(cache.evict(0)).toBe(0);
    expect(cache.evict()).toBe(1);
    expect(cache.evict(Infinity)).toBe(2);
  });

  test('a missed object is not kept', async () => {
    const cache = new Cache({ capacity: 3 });
    expect(await isReleased((key) => cache.get(key))).toBe(true);
    expect(cache.stats.misses).toBe(1);
  });

  const fail = () => JSON.parse('?');
  test.each([
    [(cache) => cache.forEach(1), 'the callback must be a function'],
    [(cache) => cache.getOrInsertComputed('a', 1), 'compute must be a function'],
    [(cache) => cache.getOrInsertComputed('c', fail), SyntaxError],
    [(cache) => cache.deleteWhere(), 'predicate must be a function'],
    [(cache) => cache.deleteWhere((value) => value === 2 || fail()), SyntaxError],
    [(cache) => cache.replace('a', -1), 'weigh must return a finite number'],
    [(cache) => cache.evict(-1), 'count must be a non-negative integer'],
    [(cache) => cache.evict(0.5), 'count must be a non-negative integer'],
    [(cache) => cache.put('a', 1, '-1'), TypeError],
  ])('%s fails and leaves the cache as it was', (call, error) => {
    const cache = new Cache({ capacity: 3, weigh: (value) => value }).put('a', 1).put('b', 2);
    const before = cache.entries();
    expect(() => call(cache)).toThrow(error);
    expect(cache.entries()).toEqual(before);
  });
});
