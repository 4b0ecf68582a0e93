import { isReleased } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { SortedList } from './index.js';
import { LEAF_CAPACITY } from './tree/counted-tree.js';
import { BRANCH_CAPACITY } from './tree/tree-node.js';

type Item = { key: number };
const byKey = (a: Item, b: Item) => a.key - b.key;
const natural = (a: any, b: any) => (a < b ? -1 : a > b ? 1 : 0);
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

const KINDS: Record<string, [make: (key: number) => unknown, comparator?: any]> = {
  numbers: [(key) => (key === 0 ? -Infinity : key === 1 ? Infinity : key / 4)],
  strings: [(key) => `k${key}`],
  'numbers beside bigints': [(key) => (key % 7 === 2 ? BigInt(key) : key)],
  objects: [(key) => ({ key }), byKey],
};

test.each(Object.entries(KINDS))('agrees with a sorted array: %s', (_kind, [make, comparator]) => {
  const order = comparator ?? natural;
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(3, 60, 5000), (seed, spread) => {
      const random = seededRandom(seed);
      const below = (limit: number) => Math.floor(random() * limit);
      const list = new SortedList<any>({ comparator });
      const model: any[] = [];
      for (let step = 0; step < 1200 || model.length > 0; step++) {
        const value = model.length && below(2) ? model[below(model.length)] : make(below(spread));
        const left = model.filter((other) => order(other, value) < 0).length;
        const right = model.filter((other) => order(other, value) <= 0).length;
        const found = model.indexOf(value);
        const index = below(2 * model.length + 4) - model.length - 2;
        assert.deepEqual(
          [list.bisectLeft(value), list.bisectRight(value), list.count(value), list.size],
          [left, right, right - left, model.length],
        );
        assert.deepEqual([list.indexOf(value), list.has(value)], [found, found >= 0]);
        assert.equal(list.at(index), model.at(index));
        if (step % 100 === 0) {
          const [end, max] = [below(model.length + 9) - 4, make(below(spread))];
          assert.deepEqual(list.toArray(), model);
          assert.deepEqual(list.slice(index, end), model.slice(index, end));
          assert.deepEqual([...list.reverseIterator()], [...model].reverse());
          assert.deepEqual(
            [...list.range(value, max)],
            model.slice(left).filter((other) => order(other, max) <= 0),
          );
        }
        if (random() < (step < 1200 ? 0.75 : 0.1)) {
          list.add(value);
          model.splice(right, 0, value);
        } else if (below(2)) {
          assert.equal(list.delete(value), found >= 0);
          if (found >= 0) model.splice(found, 1);
        } else {
          const expected = model.at(index);
          assert.equal(list.deleteAt(index), expected);
          if (expected !== undefined) model.splice(index, 1);
        }
      }
      expect(list.isEmpty()).toBe(true);
    }),
    { numRuns: 4 },
  );
});

test('grows past one branch and drains again, with ties in arrival order', () => {
  const random = seededRandom(5);
  const items = upTo(3 * LEAF_CAPACITY * BRANCH_CAPACITY).map((arrival) => {
    return { key: Math.floor(random() * 40), arrival };
  });
  const list = new SortedList<Item>({ comparator: byKey, initial: items });
  assert.deepEqual(list.toArray(), [...items].sort(byKey));
  const kept = items.splice(0, 50);
  expect(items.every((item) => list.delete(item))).toBe(true);
  expect(list.toArray()).toEqual(kept.sort(byKey));
});

describe('values', () => {
  test('deleting the second of two equal objects leaves the first', () => {
    const [first, second] = [{ key: 1 }, { key: 1 }];
    const list = new SortedList({ comparator: byKey, initial: [first, second] });
    expect(list.delete({ key: 1 })).toBe(false);
    expect(list.delete(second)).toBe(true);
    expect(list.at(0)).toBe(first);
  });

  test('any value is a value under a comparator', () => {
    const values = [undefined, null, NaN, '', 0, '__proto__', [1, 2]];
    const initial = upTo(60).flatMap(() => values);
    const list = new SortedList<unknown>({ comparator: () => 0, initial });
    expect([...list.range()]).toEqual(initial);
    expect([...list.reverseIterator()]).toEqual([...initial].reverse());
    expect(values.map((value) => list.indexOf(value))).toEqual(upTo(values.length));
    expect(initial.every((value) => list.delete(value))).toBe(true);
  });

  test('orders Dates, and takes another kind once emptied', () => {
    const list = new SortedList<unknown>({ initial: [new Date(9), new Date(2)] });
    expect([list.deleteAt(0), list.deleteAt(0)]).toEqual([new Date(2), new Date(9)]);
    list.add(-0);
    expect([list.at(0), list.has(0)]).toEqual([-0, true]);
    list.clear();
    list.add('a');
    expect(() => list.add(1)).toThrow(TypeError);
  });

  test('looking changes nothing, and the initial array is left alone', () => {
    const initial = [3, 1, 2];
    const list = new SortedList({ initial });
    expect(inspect(list)).toBe('SortedList(3) [ 1, 2, 3 ]');
    list.toArray().pop();
    expect([...list, ...list, ...initial]).toEqual([1, 2, 3, 1, 2, 3, 3, 1, 2]);
  });

  test.each([1, LEAF_CAPACITY / 2 - 1])('a value deleted at %i is released', async (key) => {
    const list = new SortedList<any>({ comparator: byKey });
    const wasReleased = await isReleased((value) => {
      Object.assign(value, { key });
      for (const other of upTo(400)) list.add(other === key ? value : { key: other });
      list.delete(value);
    });
    expect([wasReleased, list.size]).toEqual([true, 399]);
  });
});

describe('failures', () => {
  test.each([NaN, {}, null, undefined, new Date(NaN)])('refuses %s and still works', (bad) => {
    const list = new SortedList<unknown>();
    expect(() => list.add(bad)).toThrow(/^Cannot /);
    list.add(2);
    expect(() => list.add(bad)).toThrow(/^Cannot /);
    expect(() => list.bisectLeft(bad)).toThrow(/^Cannot /);
    expect([list.has(bad), list.delete(bad), list.count(bad)]).toEqual([false, false, 0]);
    list.add(1);
    expect(list.toArray()).toEqual([1, 2]);
  });

  test('refuses bad options, indexes and bounds', () => {
    const list = new SortedList({ initial: [1, 2] });
    expect(() => new SortedList([1] as any)).toThrow('options must be an object');
    expect(() => new SortedList({ comparator: 1 as any })).toThrow('must be a function');
    expect(() => new SortedList({ initial: 1 as any })).toThrow('must be iterable');
    expect(() => list.at(0.5)).toThrow('index must be an integer, received 0.5');
    expect(() => list.deleteAt(NaN)).toThrow(RangeError);
    expect(() => list.deleteAt(undefined as any)).toThrow(TypeError);
    expect(() => list.slice('1' as any)).toThrow(TypeError);
    expect(() => list.range(0, NaN)).toThrow(RangeError);
    expect(list.slice(-Infinity, Infinity)).toEqual([1, 2]);
  });

  test('a boolean comparator is shown the fix', () => {
    const comparator = ((a: number, b: number) => a < b) as any;
    expect(() => new SortedList({ comparator, initial: [1, 2] })).toThrow('(a, b) => a - b');
  });

  test.each(['add', 'delete'] as const)(
    'a comparator that throws in %s loses nothing',
    (method) => {
      const items = upTo(600).map((index) => ({ key: Math.floor(index / 300) }));
      let callsLeft = Infinity;
      const comparator = (a: Item, b: Item) =>
        callsLeft-- === 0 ? assert.fail('no') : byKey(a, b);
      const list = new SortedList({ comparator, initial: items });
      let failures = 0;
      for (; list.size === items.length; failures++) {
        expect(list.toArray().every((item, index) => item === items[index])).toBe(true);
        callsLeft = failures;
        try {
          list[method](items[299]);
        } catch (error) {
          expect((error as Error).message).toBe('no');
        }
      }
      expect(failures).toBeGreaterThan(5);
    },
  );

  test('a comparator may read the list but not change it', () => {
    let meddle = (): unknown => undefined;
    const comparator = (a: number, b: number) => (meddle(), a - b);
    const list = new SortedList({ comparator, initial: upTo(300) });
    meddle = () => list.at(7);
    list.add(300);
    meddle = () => list.deleteAt(-1);
    expect(() => list.add(5)).toThrow('the comparator must not change the list');
    expect(list.toArray()).toEqual(upTo(300));
  });
});

test('a comparator as the second argument throws, and says where it goes', () => {
  expect(() => new SortedList({ initial: [] }, (a, b) => b - a)).toThrow(
    'Cannot create SortedList: the comparator goes in the options',
  );
});
