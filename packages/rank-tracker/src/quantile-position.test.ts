import { expect, test } from 'vitest';
import { QuantileSketch, RunningQuantile } from './index.js';

test('every hundredth has the rank that whole numbers give', () => {
  const indexes = new RunningQuantile();
  const wrong = [];
  for (let last = 0; last <= 1000; last++) {
    indexes.add(last);
    for (let share = 0; share <= 100; share++) {
      const rank = Math.floor(indexes.quantile(share / 100)!);
      if (rank !== Math.floor((share * last) / 100)) wrong.push({ last, share });
    }
  }
  expect(wrong).toEqual([]);
});

test('a sketch finds rank 63 although 0.7 * 90 is just under it', () => {
  const sketch = new QuantileSketch();
  sketch.add(1, 63);
  sketch.add(1000, 28);
  expect(sketch.quantile(0.7)).toBeGreaterThanOrEqual(990);
});

test.each([1, -Infinity])('RunningQuantile mixes in nothing of the %d before that rank', (low) => {
  const exact = new RunningQuantile();
  for (let index = 0; index < 91; index++) exact.add(index < 63 ? low : 1000);
  expect(exact.quantile(0.7)).toBe(1000);
});
