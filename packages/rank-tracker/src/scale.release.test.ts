import { usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { expect, test } from 'vitest';
import { Leaderboard, SortedList, SORTracker } from './index.js';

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
