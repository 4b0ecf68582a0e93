import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { buildHeap, sift } from './sift.js';

const subtract = (a, b) => a - b;
const isHeap = (items) => items.every((item, at) => at === 0 || items[(at - 1) >> 1] <= item);

// The two-level steps end at 1,024 parents, and before the last level.
test.each([2, 7, 8, 31, 32, 4100, 20_000])('overwrites any of %i items, or none', (size) => {
  const random = seededRandom(size);
  const items = buildHeap(Array.from({ length: size }, random), subtract);
  for (const start of [0, 0, 1, size >> 3, size >> 1, size - 1]) {
    const value = random() ** 3;
    const before = [...items];
    for (let failAt = 1; ; failAt++) {
      let calls = 0;
      try {
        const landed = sift(
          items,
          start,
          value,
          (a, b) => (++calls === failAt ? null : a - b),
          0,
          size,
        );
        expect(items[landed]).toBe(value);
        break;
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        expect(items.every((item, at) => item === before[at])).toBe(true);
      }
    }
    expect(isHeap(items)).toBe(true);
    expect(items.toSorted(subtract).join()).toBe(before.with(start, value).sort(subtract).join());
  }
});
