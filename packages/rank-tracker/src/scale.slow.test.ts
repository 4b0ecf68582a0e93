import { usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { expect, test } from 'vitest';
import { Leaderboard, QuantileSketch, RunningQuantile, SortedList, SORTracker } from './index.js';

const MILLION = 1_000_000;
const MAP_CEILING = 2 ** 24;

test('ten million doubles stay unboxed beside lists of objects, and a drain frees them', () => {
  const random = seededRandom(1);
  const objects = new SortedList<{ key: number }>({ comparator: (a, b) => a.key - b.key });
  for (let count = 0; count < 100_000; count++) objects.add({ key: random() });
  while (objects.size > 0) objects.delete(objects.slice(-1)[0]);

  const before = usedBytes();
  const list = new SortedList<number>();
  for (let count = 0; count < 10 * MILLION; count++) list.add(random());
  let previous = 0;
  let descents = 0;
  for (const value of list.range()) {
    if (value < previous) descents++;
    previous = value;
  }
  expect(descents).toBe(0);
  // A boxed double alone takes 16 bytes, beside the 8 of its slot.
  expect((usedBytes() - before) / list.size).toBeLessThan(20);
  while (list.size > 10) list.deleteAt(Math.floor(random() * list.size));
  expect(usedBytes() - before).toBeLessThan(MILLION);
  expect(list.toArray()).toHaveLength(10);
});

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

test('Leaderboard refuses a name beyond the ceiling and stays intact', () => {
  const board = new Leaderboard();
  for (let index = 0; index < MAP_CEILING; index++) board.set(`n${index}`, -index);
  expect(() => board.set('extra', 1)).toThrow('at most 2^24 names');
  board.set('n7', 1);
  board.delete('n0');
  expect([board.size, board.has('extra'), board.rankOf('n7')]).toEqual([MAP_CEILING - 1, false, 1]);
});

test('SORTracker refuses a name beyond the ceiling and stays intact', () => {
  const tracker = new SORTracker();
  for (let index = 0; index < MAP_CEILING; index++) tracker.add(`n${index}`, -index);
  expect(() => tracker.add('extra', 1)).toThrow('at most 2^24 names');
  expect([tracker.size, tracker.get()]).toEqual([MAP_CEILING, 'n0']);
});
