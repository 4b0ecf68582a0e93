import { isReleased } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { SortedList, SortedMap } from './index.js';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

test.each([
  ['a comparator', (a: number, b: number) => Math.floor(a) - Math.floor(b), Math.floor],
  ['the default order', undefined, (value: number) => value],
])('work that wanders between neighbours agrees with an array, with %s', (_, comparator, keyOf) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0, 250, 1000, 9000), (seed, size) => {
      const random = seededRandom(seed);
      const below = (bound: number) => Math.floor(random() * bound);
      const model = upTo(size).map((index) => index / 2);
      const list = new SortedList({ comparator, initial: model });
      const snapshots: [Iterable<number>, number[]][] = [];
      const firstWhere = (isPast: (key: number) => boolean) => {
        const index = model.findIndex((value) => isPast(keyOf(value)));
        return index < 0 ? model.length : index;
      };
      let index = 0;
      for (let step = 0; step < 2500; step++) {
        // Leaves that were filled in order end at multiples of 128.
        index = below(50) === 0 ? 128 * below(size / 128 + 1) : index + below(3) - 1;
        index = Math.max(Math.min(index, model.length - 1), 0);
        const value = (model[index] ?? 0) + (below(3) - 1) * random();
        const left = firstWhere((key) => key >= keyOf(value));
        const right = firstWhere((key) => key > keyOf(value));
        assert.equal(list.at(index), model[index]);
        assert.equal(list.bisectLeft(value), left);
        assert.equal(list.lower(value), model[left - 1]);
        assert.equal(list.higher(value), model[right]);
        const choice = below(200);
        if (choice === 0) snapshots.push([below(2) ? list.clone() : list.range(), model.slice()]);
        else if (choice === 1) {
          assert.equal(list.deleteRange(value, value), model.splice(left, right - left).length);
        } else if (choice < (step < 1250 ? 160 : 40)) {
          list.add(value);
          model.splice(right, 0, value);
        } else assert.equal(list.deleteAt(index), model.splice(index, 1)[0]);
      }
      assert.deepEqual(list.toArray(), model);
      for (const [snapshot, values] of snapshots) assert.deepEqual([...snapshot], values);
    }),
    { numRuns: 4 },
  );
});

function countingMap(size: number) {
  const counter = { comparisons: 0 };
  const comparator = (a: number, b: number) => (counter.comparisons++, a - b);
  const map = new SortedMap({ comparator, initial: upTo(size).map((key) => [key, key] as const) });
  counter.comparisons = 0;
  return { map, counter };
}

test.each(['higher', 'lower'] as const)('a step to the %s key takes few comparisons', (method) => {
  const { map, counter } = countingMap(20_000);
  let met = 0;
  for (let entry = map.at(method === 'higher' ? 0 : -1); entry; entry = map[method](entry[0]))
    met++;
  expect(met).toBe(20_000);
  expect(counter.comparisons / met).toBeLessThan(3.5);
});

test('random searches take no more comparisons than a binary search', () => {
  const { map, counter } = countingMap(2 ** 14);
  const random = seededRandom(1);
  for (let search = 0; search < 10_000; search++) map.ceiling(random() * map.size);
  expect(counter.comparisons / 10_000).toBeLessThan(14.2);
});

test('a comparator may read the list during a search among neighbours', () => {
  const list: SortedList<number> = new SortedList({
    comparator: (a, b) => (list.at(list.size >> 2), a - b),
  });
  for (const value of upTo(1000)) list.add(value);
  expect(list.toArray()).toEqual(upTo(1000));
});

test('positions are right after an addAll that failed', () => {
  const list = new SortedList({ initial: [1, 2, 3] });
  list.at(0);
  expect(() => list.addAll([0, NaN])).toThrow();
  expect(list.at(0)).toBe(1);
});

test.each([
  ['delete', (map: SortedMap<number, unknown>) => map.delete(500)],
  ['set', (map: SortedMap<number, unknown>) => map.set(500, 0)],
  ['deleteRange', (map: SortedMap<number, unknown>) => map.deleteRange(100, 900)],
  ['clear', (map: SortedMap<number, unknown>) => map.clear()],
])('%s releases the value that was last read, after a clone too', async (_, remove) => {
  const map = new SortedMap<number, unknown>({ initial: upTo(1000).map((key) => [key, 0]) });
  const isGone = await isReleased((value) => {
    map.set(500, value).clone();
    map.at(500);
    remove(map);
  });
  expect(isGone).toBe(true);
  expect(map.get(500) ?? 0).toBe(0);
});
