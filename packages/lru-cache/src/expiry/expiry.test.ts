import { afterEach, describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from '../index.js';

const HOUR = 3_600_000;

afterEach(() => vi.useRealTimers());

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test.each(['ttl', 'idleTtl'])(
    'shrinking the storage revives nothing that its %s ended',
    async (limit) => {
      let now = 0;
      const cache = new Cache({
        capacity: 5000,
        [limit]: 1000,
        staleIfError: 60_000,
        now: () => now,
      });
      for (let key = 0; key < 2000; key++) cache.put(key, key);
      now = 30_000;
      cache.put('price', 'old');
      now = 70_000;
      expect(await cache.getOrLoad('price', () => 'new')).toBe('new');
      expect(cache.stats.hits).toBe(0);
    },
  );

  test('a step back that is only seen half an hour later lengthens no life', () => {
    let now = HOUR;
    const cache = new Cache({ capacity: 2, ttl: 1000, now: () => now }).put('a', 1);
    now = HOUR / 2;
    expect(cache.get('a')).toBeUndefined();
  });

  test('a slight step back does not empty the cache', () => {
    let now = HOUR;
    const cache = new Cache({ capacity: 2, ttl: 1000, now: () => now }).put('a', 1);
    now -= 20;
    expect(cache.remainingTtl('a')).toBe(1000);
  });

  test('the default clock notices a step back that time has since covered', () => {
    vi.useFakeTimers({ now: HOUR });
    const cache = new Cache({ capacity: 2, ttl: 10_000 }).put('a', 1);
    vi.setSystemTime(HOUR - 5000);
    vi.advanceTimersByTime(6000);
    expect(cache.remainingTtl('a')).toBe(4000);
  });

  test('a dump after a step back holds readings of the clock', () => {
    let now = 100_000;
    const cache = new Cache({ capacity: 2, now: () => now }).put('a', 1, 50_000);
    now = 90_000;
    expect(cache.dump()).toMatchObject({ time: 90_000, entries: [{ expires: 130_000 }] });
  });

  test('a clock that jitters by 200 ms ages nothing early', () => {
    let now = HOUR;
    const cache = new Cache({ capacity: 2, ttl: 60_000, now: () => now }).put('a', 1);
    for (let step = 1; cache.has('a'); step++) now = HOUR + 10 * step - 200 * (step % 2);
    expect(now).toBe(HOUR + 60_000);
  });

  test('a step back of an hour lengthens no life', () => {
    let now = 2 * HOUR;
    const cache = new Cache({ capacity: 2, ttl: 24 * HOUR, now: () => now }).put('a', 1);
    now = HOUR;
    expect(cache.remainingTtl('a')).toBe(23 * HOUR);
  });

  test('the default clock does not stand still after a small step back', () => {
    vi.useFakeTimers({ now: HOUR });
    const cache = new Cache({ capacity: 2, ttl: 10_000 }).put('a', 1);
    vi.setSystemTime(HOUR - 3000);
    for (let step = 0; step < 200; step++) {
      vi.advanceTimersByTime(10);
      cache.has('a');
    }
    expect(cache.remainingTtl('a')).toBe(8000);
  });
});

test('real time does not count under a Date that was faked before the import', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.resetModules();
  const cache = new (await import('../index.js')).LRUCache({ capacity: 2, ttl: 100 }).put('a', 1);
  await new Promise((resolve) => setTimeout(resolve, 150));
  vi.advanceTimersByTime(1);
  expect(cache.remainingTtl('a')).toBe(99);
});
