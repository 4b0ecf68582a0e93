import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Leaderboard, SortedList, SortedMap } from './index.js';
import { LEAF_CAPACITY } from './tree/counted-tree.js';

const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** How many elements an action copies out of arrays, which is how the tree copies a node. */
function countCopied(action: () => void): number {
  const slice = vi.spyOn(Array.prototype, 'slice');
  action();
  const { results } = slice.mock;
  slice.mockRestore();
  return results.reduce((total, { value }) => total + value.length, 0);
}

test('range includes both bounds, and a missing bound is open', () => {
  const list = new SortedList({ initial: [1, 2, 2, 3, 4] });
  expect([...list.range(2, 3)]).toEqual([2, 2, 3]);
  expect([...list.range(3)]).toEqual([3, 4]);
  expect([...list.range(undefined, 1)]).toEqual([1]);
  expect([...list.range(4, 1)]).toEqual([]);
});

describe.each([
  ['range', 1],
  ['reverseIterator', -1],
] as const)('%s', (method, direction) => {
  test('copies nothing to give the first value', () => {
    const list = new SortedList({ initial: upTo(5000) });
    expect(countCopied(() => list[method]().next())).toBe(0);
    expect(list[method]().next().value).toBe(direction > 0 ? 0 : 4999);
  });

  test('deleting the current value skips none of its duplicates', () => {
    const list = new SortedList({ initial: upTo(1000).map((index) => index % 7) });
    for (const value of list[method]()) expect(list.delete(value)).toBe(true);
    expect(list.size).toBe(0);
  });

  test('ends when the loop keeps adding ahead of it, or clears the list', () => {
    const list = new SortedList({ initial: upTo(500) });
    for (const value of list[method]()) {
      list.add(value + 500 * direction);
      expect(list.size).toBeLessThanOrEqual(1000);
    }
    let steps = 0;
    for (const walk = list[method](); !walk.next().done; steps++) list.clear();
    expect(steps).toBe(1000);
  });

  test('under any changes, meets each value that stays exactly once, in order', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(2, 20, 2000), fc.nat(400), (seed, spread, calm) => {
        const random = seededRandom(seed);
        const make = () => ({ key: Math.floor(random() * spread) });
        const initial = upTo(500).map(make);
        const list = new SortedList({ comparator: (a, b) => a.key - b.key, initial });
        const staying = new Set(initial);
        const met = [];
        for (const value of list[method]()) {
          if (met.push(value) < calm) continue;
          if (random() < 0.5) list.add(make());
          else staying.delete(list.deleteAt(Math.floor(random() * list.size))!);
        }
        if (direction < 0) met.reverse();
        const stayed = met.filter((value) => staying.has(value));
        const expected = list.toArray().filter((value) => staying.has(value));
        expect(new Set(met).size).toBe(met.length);
        expect(expected.every((value, index) => value === stayed[index])).toBe(true);
      }),
      { numRuns: 30 },
    );
  });
});

interface Subject {
  collection: Iterable<unknown> & { toArray(): unknown[]; clear(): void };
  add(key: number): unknown;
  remove(key: number): unknown;
}

const SUBJECTS: Record<string, () => Subject> = {
  SortedList() {
    const list = new SortedList<number>();
    return { collection: list, add: (key) => list.add(key), remove: (key) => list.delete(key) };
  },
  SortedMap() {
    const map = new SortedMap<number, number>();
    let stamp = 0;
    return {
      collection: map,
      add: (key) => map.set(key, stamp++),
      remove: (key) => map.delete(key),
    };
  },
  Leaderboard() {
    const board = new Leaderboard();
    return {
      collection: board,
      add: (key) => board.increment(`n${key}`, key % 50),
      remove: (key) => board.delete(`n${key}`),
    };
  },
};

describe.each(Object.entries(SUBJECTS))('a loop over a %s', (_name, create) => {
  function filled(size: number): Subject {
    const subject = create();
    for (const key of upTo(size)) subject.add(key);
    return subject;
  }

  test('sees the contents as they were when it began, beside other loops', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(3, 300, 9000), (seed, size) => {
        const random = seededRandom(seed);
        const { collection, add, remove } = filled(size);
        const twin = filled(size);
        const loops: { walk: Iterator<unknown>; expected: unknown[]; met: unknown[] }[] = [];
        for (let step = 0; step < 1500; step++) {
          if (step % 400 === 0) {
            const expected = twin.collection.toArray();
            loops.push({ walk: collection[Symbol.iterator](), expected, met: [] });
          }
          const key = Math.floor(random() * size);
          for (const change of random() < 0.5 ? [add, twin.add] : [remove, twin.remove])
            change(key);
          const { walk, met } = loops[Math.floor(random() * loops.length)];
          const { done, value } = walk.next();
          if (!done) met.push(value);
        }
        expect(JSON.stringify(collection.toArray())).toBe(
          JSON.stringify(twin.collection.toArray()),
        );
        collection.clear();
        for (const { walk, expected, met } of loops) {
          const rest = Array.from({ [Symbol.iterator]: () => walk });
          expect(JSON.stringify([...met, ...rest])).toBe(JSON.stringify(expected));
        }
      }),
      { numRuns: 6 },
    );
  });

  test('costs a later write nothing, whether it ended or was left', () => {
    const { collection, remove } = filled(20_000);
    const [first] = collection;
    expect([...collection][0]).toEqual(first);
    expect(countCopied(() => remove(7000))).toBe(0);
  });

  test('dropped half way, costs a later write one path, once', () => {
    const { collection, add, remove } = filled(20_000);
    collection[Symbol.iterator]().next();
    const copied = countCopied(() => remove(7000));
    expect(copied).toBeGreaterThan(0);
    expect(copied).toBeLessThan(3 * LEAF_CAPACITY);
    expect(countCopied(() => add(7000))).toBe(0);
  });
});

test.each([
  ['open', false],
  ['dropped', true],
  ['ended', true],
  ['left', true],
])('beside an iterator that is %s, a deleted value is released: %s', async (how, expected) => {
  const map = new SortedMap<number, object>({ initial: upTo(1000).map((key) => [key, {}]) });
  const kept: IterableIterator<number>[] = [];
  const isGone = await isReleased((value) => {
    kept.push(map.set(1, value).keys());
    kept[0].next();
    map.delete(1);
    if (how === 'dropped') kept.pop();
    if (how === 'ended') Array.from(kept[0]);
    if (how === 'left') kept[0].return!();
  });
  expect([isGone, map.size, kept.length]).toEqual([expected, 999, how === 'dropped' ? 0 : 1]);
});

test("a list's own iterator can be taken up again after a break, as an array's can", () => {
  const walk = new SortedList({ initial: [1, 2, 3] })[Symbol.iterator]();
  const [first] = walk;
  expect([first, [...walk]]).toEqual([1, [2, 3]]);
});

test('one that a helper closed goes on too, and never reads a list that changed meanwhile', () => {
  const list = new SortedList({ initial: [1, 2, 3] });
  const [resumed, stale] = [list[Symbol.iterator](), list[Symbol.iterator]()];
  for (const walk of [resumed, stale]) {
    walk.next();
    walk.return!();
  }
  expect(resumed.next().value).toBe(2);
  list.delete(3);
  expect([...resumed]).toEqual([3]);
  expect(() => stale.next()).toThrow('its collection changed');
});

test.each(Object.entries(SUBJECTS))(
  'a stalled loop over a %s holds no later state',
  (_, create) => {
    const { collection, add, remove } = create();
    for (const key of upTo(1000)) add(key);
    const stalled = collection[Symbol.iterator]();
    const random = seededRandom(1);
    const before = usedBytes();
    for (let round = 0; round < 5000; round++) {
      const key = Math.floor(random() * 1000);
      collection[Symbol.iterator]().next();
      remove(key);
      add(key);
    }
    expect(usedBytes() - before).toBeLessThan(2_000_000);
    expect(Array.from({ [Symbol.iterator]: () => stalled })).toHaveLength(1000);
  },
);
