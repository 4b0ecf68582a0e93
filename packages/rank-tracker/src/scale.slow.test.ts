import { usedBytes } from '#testing/memory.js';
import { expect, test } from 'vitest';
import { Leaderboard, QuantileSketch, RunningQuantile, SortedList } from './index.js';

const MILLION = 1_000_000;

test.each(['name', 'arrival'] as const)('a million tied names, by %s, come and go', (ties) => {
  const names = Array.from({ length: MILLION }, (_, index) => String(MILLION + index));
  const before = usedBytes();
  const board = new Leaderboard({ ties });
  for (const name of names) board.set(name, 0.5);
  expect((usedBytes() - before) / MILLION).toBeLessThan(100);
  expect(names.every((name, index) => board.rankOf(name) === index + 1)).toBe(true);
  expect(names.every((name) => board.rankOf(name, 'dense') === 1)).toBe(true);
  expect(names.every((name, index) => index === 0 || board.delete(name))).toBe(true);
  expect(usedBytes() - before).toBeLessThan(MILLION);
  expect(board.toArray()).toEqual([{ name: names[0], score: 0.5, rank: 1 }]);
});

test('comparisons grow with the logarithm, for sorted and for tied values', () => {
  for (const keyOf of [(index: number) => index, () => 0]) {
    let calls = 0;
    const list = new SortedList<number>({ comparator: (a, b) => (calls++, a - b) });
    for (let index = 0; index < MILLION; index++) list.add(keyOf(index));
    for (let index = 0; index < MILLION; index++) list.delete(keyOf(index));
    expect(list.size).toBe(0);
    expect(calls / (2 * MILLION)).toBeLessThan(Math.log2(MILLION) + 2);
  }
});

test('a large window costs nothing up front, and slides over equal values', () => {
  const before = usedBytes();
  const tracker = new RunningQuantile({ window: MILLION });
  expect(usedBytes() - before).toBeLessThan(100_000);
  for (let count = 0; count < 3.5 * MILLION; count++) tracker.add(count < 3 * MILLION ? 1 : 2);
  expect([tracker.size, tracker.median()]).toEqual([MILLION, 1.5]);
});

test('a sketch of every magnitude of both signs stays within its stated memory', () => {
  const before = usedBytes();
  const sketches = Array.from({ length: 20 }, () => new QuantileSketch());
  for (const sketch of sketches) {
    for (let value = Number.MIN_VALUE; value < Infinity; value *= 2) {
      for (const signed of [value, -value]) sketch.add(signed);
    }
  }
  expect((usedBytes() - before) / sketches.length).toBeLessThan(1.8 * MILLION);
  expect(sketches.map(({ count }) => count)).toEqual(sketches.map(() => 2 * 2098));
});
