import { SlotHeap } from '@ordkit/heap';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { AdaptiveCache, LRUCache } from '../index.js';

const LARGE = 30_000;

afterEach(() => vi.restoreAllMocks());

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  function filled(size, options = { ttl: 10 }) {
    const clock = { now: 0 };
    const reports = [];
    const onEvict = (...report) => reports.push(report);
    const cache = new Cache({ capacity: size, now: () => clock.now, onEvict, ...options });
    for (let key = 0; key < size; key++) cache.put(key, key);
    return { cache, clock, reports };
  }

  test.each([
    ['get', (cache) => cache.get(5)],
    ['put', (cache) => cache.put('new', 0)],
    ['delete', (cache) => cache.delete(5)],
    ['getOrLoad', (cache) => cache.getOrLoad('new', () => 0)],
  ])('%s removes a bounded number of expired entries from a large cache', async (_name, call) => {
    const { cache, clock, reports } = filled(LARGE);
    clock.now = 10;
    await call(cache);
    expect(reports.length).toBeGreaterThan(0);
    expect(reports.length).toBeLessThan(3000);
    cache.purge();
    expect(new Set(reports.map(([key]) => key)).size).toBe(LARGE);
    expect(reports).toHaveLength(LARGE);
  });

  test('a cache of a few thousand entries removes them all at once', () => {
    const { cache, clock, reports } = filled(5000);
    clock.now = 10;
    cache.get(0);
    expect(reports).toHaveLength(5000);
  });

  test('one get under idleTtl renews a bounded number of deadlines', () => {
    const { cache, clock } = filled(LARGE, { idleTtl: 10 });
    clock.now = 5;
    for (let key = 0; key < LARGE; key++) cache.get(key);
    clock.now = 10;
    const renewals = vi.spyOn(SlotHeap.prototype, 'set');
    expect(cache.get(7)).toBe(7);
    expect(renewals).toHaveBeenCalled();
    expect(renewals.mock.calls.length).toBeLessThan(3000);
    expect(cache.size).toBe(LARGE);
  });

  test('entries that never expire outlast a large number that do', () => {
    let now = 0;
    const cache = new Cache({ capacity: 2 * LARGE, now: () => now }).put('lasting', 1);
    for (let key = 0; key < LARGE; key++) cache.put(key, key, 10);
    now = 10;
    expect(cache.put('new', 2).keys().sort()).toEqual(['lasting', 'new']);
  });

  test('an entry that reads keep alive outlasts a large number that are idle', () => {
    const { cache, clock } = filled(LARGE, { idleTtl: 10, onEvict: undefined });
    clock.now = 9;
    cache.get(7);
    clock.now = 10;
    expect(cache.put('new', 2).get(7)).toBe(7);
  });

  test.each([1, 2, 3])('every answer is exact while cleaning lags, with seed %i', (seed) => {
    const random = seededRandom(seed);
    const { cache, clock, reports } = filled(LARGE, { ttl: 10, weigh: () => 2 });
    const live = new Map();
    clock.now = 10;
    for (let step = 0; step < 60; step++) {
      const key = LARGE - 1 - Math.floor(30 * random());
      const choice = random();
      if (choice < 0.3) {
        cache.put(key, `new ${step}`);
        live.set(key, `new ${step}`);
      } else if (choice < 0.6) expect(cache.delete(key)).toBe(live.delete(key));
      else if (choice < 0.7) expect(cache.has(key)).toBe(live.has(key));
      else expect(cache.get(key)).toBe(live.get(key));
    }
    expect(new Map(cache.entries())).toEqual(live);
    expect(cache.weight).toBe(2 * live.size);
    expect(cache.stats.evictions).toBe(0);
    cache.purge();
    const ofOldValues = reports.filter(([key, value]) => key === value);
    expect(ofOldValues).toHaveLength(LARGE);
    expect(new Set(ofOldValues.map(([, , reason]) => reason))).toEqual(new Set(['expired']));
  });
});
