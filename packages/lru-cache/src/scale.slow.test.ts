import { describe, expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { AdaptiveCache, LRUCache } from './index.js';

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('a bound on weight alone keeps memory flat over ten million puts', () => {
    const cache = new Cache({ maxWeight: 10_000, weigh: (value) => value });
    const put = (from, to) => {
      for (let key = from; key < to; key++) cache.put(`k${key}`, 1 + (key % 19));
    };
    put(0, 100_000);
    const before = usedBytes();
    put(100_000, 10_000_000);
    expect(usedBytes() - before).toBeLessThan(500_000);
    expect(cache.weight).toBeLessThanOrEqual(10_000);
  });
});
