import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { SortedList } from './index.js';

type Item = { key: number; id: number };
const byKey = (a: Item, b: Item) => a.key - b.key;
const idsOf = (items: Iterable<Item>) => Array.from(items, ({ id }) => id).join();

test('neighbours, ranges, addAll and clones agree with a sorted array, among ties', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(3, 40, 5000), (seed, spread) => {
      const random = seededRandom(seed);
      let id = 0;
      const make = () => ({ key: Math.floor(random() * spread), id: id++ });
      const pairs = [{ list: new SortedList({ comparator: byKey }), model: [] as Item[] }];
      for (let step = 0; step < 60; step++) {
        const { list, model } = pairs[Math.floor(random() * pairs.length)];
        const added = Array.from({ length: random() * 600 }, make);
        list.addAll(added);
        model.push(...added);
        model.sort(byKey);
        const [min, max] = [make(), make()];
        const left = model.filter(({ key }) => key < min.key).length;
        const right = model.filter(({ key }) => key <= min.key).length;
        assert.deepEqual(
          [list.lower(min), list.floor(min), list.ceiling(min), list.higher(min)],
          [left - 1, right - 1, left, right].map((index) => model[index]),
        );
        if (random() < 0.1) pairs.push({ list: list.clone(), model: [...model] });
        const [excludeMin, excludeMax, reverse] = [0, 1, 2].map(() => random() < 0.5);
        const options = { excludeMin, excludeMax, reverse };
        const within = model.filter(
          ({ key }) => key >= min.key + +excludeMin && key <= max.key - +excludeMax,
        );
        const walk = list.range(min, max, options);
        assert.equal(list.deleteRange(min, max, options), within.length);
        model.splice(excludeMin ? right : left, within.length);
        assert.equal(idsOf(walk), idsOf(reverse ? within.reverse() : within));
      }
      for (const { list, model } of pairs) assert.equal(idsOf(list), idsOf(model));
    }),
    { numRuns: 10 },
  );
});

test('addAll adds nothing if a value is refused or the source fails', () => {
  const list = new SortedList<any>({ initial: [2, 1] });
  const many = Array.from({ length: 1000 }, (_, index) => index);
  function* failing() {
    yield* many;
    throw new Error('source');
  }
  expect(() => list.addAll([...many, NaN])).toThrow('NaN');
  expect(() => list.addAll([...many, 'a'])).toThrow(TypeError);
  expect(() => list.addAll(failing())).toThrow('source');
  expect(() => list.addAll(5 as any)).toThrow('values must be');
  list.addAll(list);
  expect(list.toArray()).toEqual([1, 1, 2, 2]);
});

test('deleteRange with open bounds removes everything, and the list then takes another type', () => {
  const list = new SortedList<any>({ initial: [2, 1] });
  expect(list.deleteRange()).toBe(2);
  list.addAll(['b', 'a']);
  expect(list.toArray()).toEqual(['a', 'b']);
});
