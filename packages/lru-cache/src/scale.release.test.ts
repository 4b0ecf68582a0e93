import { describe, expect, test } from 'vitest';
import { AdaptiveCache, LRUCache } from './index.js';

const LARGEST = 2 ** 24;

// Fractions are kept in Maps, and one Map fails once 2^24 keys have passed through over half of it.
test('more keys than one Map could hold come and go', () => {
  const cache = new LRUCache({ capacity: 9_000_000 });
  for (let key = 0.5; key < LARGEST + 10; key++) cache.put(key, true);
  expect([cache.size, cache.get(LARGEST + 0.5), cache.has(0.5)]).toEqual([9_000_000, true, false]);
});

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('the largest capacity survives three times as many keys', () => {
    const cache = new Cache({ capacity: LARGEST });
    for (let key = 1; key <= 3 * LARGEST; key++) cache.put(key, true);
    expect([cache.size, cache.get(3 * LARGEST)]).toEqual([LARGEST, true]);
  });
});
