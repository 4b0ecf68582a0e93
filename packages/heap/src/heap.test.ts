import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countLookups } from '#testing/lookups.js';
import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { by, descending, Heap, IndexedHeap } from './index.js';

const numeric = (a, b) => a - b;
const byRank = (a, b) => a.rank - b.rank;
const ranked = (...ranks) => ranks.map((rank) => ({ rank }));
const ranksOf = (values) => [...values].map(({ rank }) => rank);
const isHeap = (items, comparator) =>
  items.every((item, at) => at === 0 || comparator(items[(at - 1) >> 1], item) <= 0);

describe.each([
  ['Heap', Heap],
  ['IndexedHeap', IndexedHeap],
])('%s', (name, Class) => {
  test('matches a set that is searched for its smallest value', () => {
    const step = fc.tuple(
      fc.constantFrom(
        ...['push', 'push', 'pushAll', 'pop', 'pop', 'pushPop', 'replace'],
        ...['update', 'remove', 'removeWhere', 'clone', 'popMany'],
      ),
      fc.nat(30),
      fc.nat(1000),
    );
    const steps = fc.array(step, { maxLength: 80, size: 'max' });
    fc.assert(
      fc.property(fc.array(fc.nat(30), { size: 'medium' }), steps, (ranks, steps) => {
        const model = new Set(ranked(...ranks));
        let heap = new Class({ comparator: byRank, initial: model });
        const left = (value) => {
          const least = Math.min(...ranksOf(model));
          expect(value?.rank ?? Infinity).toBe(least);
          expect(model.delete(value)).toBe(least < Infinity);
          expect(heap.has(value)).toBe(false);
        };
        for (const [action, rank, pick] of steps) {
          const fresh = { rank };
          const chosen = [...model][pick % (model.size + 1)] ?? fresh;
          if (action === 'push') expect(heap.push(fresh)).toBe(model.add(fresh).size);
          if (action === 'pop') left(heap.pop());
          if (action === 'popMany') for (let count = 0; count < rank; count++) left(heap.pop());
          if (action === 'remove') expect(heap.remove(chosen)).toBe(model.delete(chosen));
          if (action === 'clone') heap = heap.clone();
          if (action === 'pushAll') {
            const batch = Array.from({ length: rank }, (_, at) => ({ rank: (at * pick) % 31 }));
            for (const value of batch) model.add(value);
            expect(heap.pushAll(batch.values())).toBe(model.size);
          } else if (action === 'pushPop') {
            model.add(fresh);
            left(heap.pushPop(fresh));
          } else if (action === 'replace') {
            left(heap.replace(fresh));
            model.add(fresh);
          } else if (action === 'update') {
            chosen.rank = rank;
            expect(heap.update(chosen)).toBe(model.has(chosen));
          } else if (action === 'removeWhere') {
            const matches = (value) => value.rank % 4 === rank % 4;
            const removed = [...model].filter((value) => matches(value) && model.delete(value));
            expect(heap.removeWhere(matches)).toBe(removed.length);
          }
          expect(heap.size).toBe(model.size);
          expect([...model].every((value) => heap.has(value))).toBe(true);
          expect(isHeap(heap.toArray(), byRank)).toBe(true);
        }
        expect(ranksOf(heap.toSortedArray())).toEqual(ranksOf(model).sort(numeric));
        for (const value of heap.drain()) left(value);
        expect(model.size).toBe(0);
      }),
      { numRuns: 60 },
    );
  });

  test('sorts 30,000 values, of which some are changed and some removed', () => {
    const random = seededRandom(2);
    const values = Array.from({ length: 30_000 }, () => ({ rank: Math.floor(random() * 9999) }));
    const heap = new Class({ comparator: byRank, initial: values.slice(0, 20_000) });
    heap.pushAll(values.slice(20_000));
    for (const value of values.splice(0, 300)) heap.remove(value);
    for (const value of values.slice(0, 300)) {
      value.rank = random() * 9999;
      heap.update(value);
    }
    expect(ranksOf(heap.drain()).join()).toBe(ranksOf(values).sort(numeric).join());
  });

  test('removing from the middle may move the last value up', () => {
    const heap = new Class();
    for (const value of [0, 5, 2, 6, 3, 4, 1]) heap.push(value);
    expect([heap.remove(6), heap.remove(6)]).toEqual([true, false]);
    expect([...heap.drain()]).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('looking changes nothing, and a loop may change the heap', () => {
    const heap = new Class({ initial: [2, 1] });
    expect([[...heap], [...heap], heap.toSortedArray()].join(' ')).toBe('1,2 1,2 1,2');
    expect(inspect(heap)).toBe(`${name}(2) [ 1, 2 ]`);
    heap.toArray().pop();
    heap.clone().clear();
    for (const value of heap) heap.push(value + 2);
    const drained = [];
    for (const value of heap.drain()) if (drained.push(value) === 2) heap.push(0);
    expect(drained).toEqual([1, 2, 0, 3, 4]);
    expect([heap.isEmpty(), heap.peek(), heap.pop()]).toEqual([true, undefined, undefined]);
  });

  test('any value is a value, and nothing of the caller is kept or written to', () => {
    const values = [undefined, null, 0, '', NaN, '__proto__', Object.freeze({})];
    const place = (value) => values.findIndex((other) => Object.is(other, value));
    const initial = Object.freeze(values.toReversed());
    const heap = new Class({ comparator: (a, b) => place(a) - place(b), initial });
    expect(values.every((value) => heap.has(value) && heap.update(value))).toBe(true);
    expect([heap.has(-0), heap.has(false)]).toEqual([true, false]);
    expect(heap.toSortedArray()).toEqual(values);
    expect(values.every((value) => heap.remove(value))).toBe(true);
    expect(heap.size).toBe(0);
  });

  test("merge makes a new heap and meld fills this one, both in this heap's order", () => {
    const heap = new Class({ comparator: descending, initial: [1, 4] });
    const other = new Class({ initial: [2, 9] });
    const merged = heap.merge(other);
    expect(merged).toBeInstanceOf(Class);
    expect([merged.toSortedArray(), heap.size]).toEqual([[9, 4, 2, 1], 2]);
    expect(heap.meld(other)).toBe(heap);
    expect([heap.toSortedArray(), other.size]).toEqual([[9, 4, 2, 1], 2]);
  });

  /** Each takes a heap of the ranks 0, 2, ... 22, and its values in that order. */
  const changes = {
    push: (heap) => heap.push({ rank: -1 }),
    pushFew: (heap) => heap.pushAll(ranked(7, -1, 30, -2)),
    pushMany: (heap) => heap.pushAll(Array.from({ length: 15 }, (_, at) => ({ rank: 15 - at }))),
    pop: (heap) => heap.pop(),
    pushPop: (heap) => heap.pushPop({ rank: 5 }),
    replace: (heap) => heap.replace({ rank: 1 }),
    update: (heap, values) => heap.update(values[1]),
    remove: (heap, values) => heap.remove(values[2]),
    removeWhere: (heap) => heap.removeWhere(({ rank }) => rank % 3 === 0),
  };

  /** Runs `change` once for each of its comparisons, calling `interrupt` in that comparison. */
  function interruptEverywhere(change, interrupt, error) {
    for (let failAt = 1; ; failAt++) {
      let countdown = -1;
      const values = Array.from({ length: 12 }, (_, at) => ({ rank: 2 * at }));
      const comparator = (a, b) => {
        if (--countdown === 0) interrupt(heap, values);
        return byRank(a, b);
      };
      const heap = new Class({ comparator, initial: values.toReversed() });
      const before = heap.toArray();
      let thrown;
      countdown = failAt;
      try {
        change(heap, values);
      } catch (caught) {
        thrown = caught;
      }
      if (countdown > 0) return expect([failAt > 1, thrown]).toEqual([true, undefined]);
      expect(thrown).toEqual(error);
      expect(heap.toArray()).toEqual(before);
      for (const value of values) expect([heap.peek(), heap.remove(value)]).toEqual([value, true]);
    }
  }

  test.each(Object.keys(changes))('%s is undone whichever comparison throws', (change) => {
    const error = new Error('failed');
    const fail = () => {
      throw error;
    };
    interruptEverywhere(changes[change], fail, error);
  });

  test.each(Object.keys(changes))('%s refuses any change by its comparator', (change) => {
    const error = new TypeError('Cannot change the contents from a comparator or filter');
    for (const inner of [...Object.values(changes), (heap) => heap.clear()]) {
      interruptEverywhere(changes[change], inner, error);
    }
  });

  test('a comparator that swallows the refusal still gets nowhere', () => {
    let refusals = 0;
    const heap = new Class({
      comparator: (a, b) => {
        expect(() => heap.pop()).toThrow(TypeError);
        expect(() => heap.clear()).toThrow(TypeError);
        refusals++;
        return a - b;
      },
    });
    heap.pushAll([3, 1, 2]);
    expect([...heap.drain()]).toEqual([1, 2, 3]);
    expect(refusals).toBeGreaterThan(1);
  });

  test('a predicate or an iterable that fails changes nothing', () => {
    const heap = new Class({ initial: [1, 2, 3] });
    function* failing() {
      yield 0;
      throw new Error('source');
    }
    expect(() => heap.pushAll(failing())).toThrow('source');
    expect(() => heap.removeWhere((value) => value < 3 || [...failing()])).toThrow('source');
    expect(() => heap.removeWhere((value) => heap.push(-value))).toThrow('or filter');
    expect(heap.removeWhere((value) => heap.has(value + 2))).toBe(1);
    expect([...heap.drain()]).toEqual([2, 3]);
  });

  test.each([[NaN], [new Date(NaN)], [{}], [null], [undefined], [true], [Symbol('s')]])(
    'the default order refuses %s at every size',
    (bad) => {
      expect(() => new Class({ initial: [bad] })).toThrow('the default order takes');
      for (const initial of [[], [1], [1, 2], [1, 2, 3, 4]]) {
        const heap = new Class({ initial });
        for (const add of ['push', 'pushPop', 'replace']) {
          expect(() => heap[add](bad)).toThrow('the default order takes');
        }
        expect(() => heap.pushAll([0, bad])).toThrow('the default order takes');
        expect([heap.has(bad), heap.has(0)]).toEqual([false, false]);
        expect([...heap.drain()]).toEqual(initial);
      }
    },
  );

  test('bad arguments are refused', () => {
    expect(() => new Class([3, 1])).toThrow(
      new TypeError(`Cannot create ${name}: options must be an object, received [3,1]`),
    );
    expect(() => new Class(numeric)).toThrow('options must be an object');
    expect(() => new Class({ comparator: 'rank' })).toThrow('comparator must be a function');
    expect(() => new Class({ initial: 4 })).toThrow('initial must be iterable');
    expect(() => new Class().pushAll(4)).toThrow('values must be iterable');
    expect(() => new Class().removeWhere()).toThrow('predicate must be a function');
    expect(() => new Class({ initial: [1] }).push('2')).toThrow('of the same type');
    expect(() => new Class({ comparator: by('rank') }).push({})).toThrow('"rank"');
    const heap = new Class({ comparator: (a, b) => a < b, initial: [1] });
    expect(() => heap.push(2)).toThrow('write (a, b) => a - b');
    expect(heap.toArray()).toEqual([1]);
  });

  test.each([
    ['pop', (heap) => heap.pop()],
    ['replace', (heap) => heap.replace('new')],
    ['remove', (heap, value) => heap.remove(value)],
    ['removeWhere', (heap, value) => heap.removeWhere((other) => other === value)],
    ['clear', (heap) => heap.clear()],
  ])('%s releases the value', async (_action, remove) => {
    const heap = new Class({ comparator: (a, b) => String(a).localeCompare(String(b)) });
    const released = await isReleased((value) => {
      heap.pushAll(['x', 'y', value]);
      remove(heap, value);
    });
    expect([released, heap.push('z') > 0]).toEqual([true, true]);
  });

  test('storage shrinks after a drain', () => {
    const heap = new Class();
    const before = usedBytes();
    for (let value = 0; value < 100_000; value++) heap.push(value);
    while (heap.size > 1) heap.pop();
    expect(usedBytes() - before).toBeLessThan(300_000);
    expect(heap.peek()).toBe(99_999);
  });
});

describe('repeated values', () => {
  test('removeWhere asks once about each', () => {
    const heap = new Heap({ initial: [1, 1, 2, 7, 4, 2, 3] });
    const asked = [];
    expect(heap.removeWhere((value) => asked.push(value) && value < 3)).toBe(4);
    expect(asked.sort()).toEqual([1, 1, 2, 2, 3, 4, 7]);
    expect([...heap.drain()]).toEqual([3, 4, 7]);
  });

  test('remove takes one occurrence, and update mends them all', () => {
    const twice = { rank: 0 };
    const heap = new Heap({ comparator: byRank, initial: [twice, twice, ...ranked(1, 2, 3, 4)] });
    twice.rank = 9;
    heap.update(twice);
    expect(ranksOf(heap.toSortedArray())).toEqual([1, 2, 3, 4, 9, 9]);
    heap.remove(twice);
    expect(ranksOf(heap.drain())).toEqual([1, 2, 3, 4, 9]);
  });

  test('a heap melded with itself holds everything twice', () => {
    const heap = new Heap({ initial: [2, 1] });
    expect(heap.meld(heap).toSortedArray()).toEqual([1, 1, 2, 2]);
  });

  test('IndexedHeap refuses them by every way in', () => {
    const heap = new IndexedHeap({ initial: [1, 2, 3] });
    const refusal = (value) =>
      new RangeError(`Cannot add to IndexedHeap: values must be distinct, received ${value}`);
    expect(() => new IndexedHeap({ initial: [5, 5] })).toThrow(refusal(5));
    for (const add of ['push', 'pushPop', 'replace'])
      expect(() => heap[add](2)).toThrow(refusal(2));
    expect(() => heap.pushPop(1)).toThrow(refusal(1));
    expect(() => heap.pushAll([0, 0])).toThrow(refusal(0));
    expect(() => heap.pushAll([0, 7, 8, 9, 3])).toThrow(refusal(3));
    expect([heap.has(0), heap.replace(1)]).toEqual([false, 1]);
    expect([...heap.drain()]).toEqual([1, 2, 3]);
  });
});

test('pushAll takes a million values, in a linear number of comparisons', () => {
  let comparisons = 0;
  const heap = new Heap({ comparator: (a, b) => (comparisons++, a - b) });
  expect(heap.pushAll(Array.from({ length: 1e6 }, (_, at) => 1e6 - at))).toBe(1e6);
  expect(comparisons).toBeLessThan(2e6);
  expect([heap.pop(), heap.pop()]).toEqual([1, 2]);
});

describe.each([Heap, IndexedHeap])('a comparator as the second argument of %o', (Class) => {
  const message = `Cannot create ${Class.name}: the comparator goes in the options`;

  test.each([[[3, 1]], [{ initial: [3, 1] }], [undefined]])('throws after %o', (first) => {
    expect(() => new Class(first, numeric)).toThrow(message);
  });

  test('throws in a subclass too', () => {
    class Watched extends Class {}
    expect(() => new Watched({ initial: [3, 1] }, numeric)).toThrow(message);
  });
});

test('an error shows a key that is NaN', () => {
  expect(() => new Heap().push({ due: NaN })).toThrow('received {"due":NaN}');
});

test('IndexedHeap looks a value up a fixed number of times, however far it moves', () => {
  const values = Array.from({ length: 4000 }, (_, rank) => ({ rank }));
  const heap = new IndexedHeap({ comparator: byRank, initial: values });
  values[3999].rank = -1;
  expect(countLookups(() => heap.update(values[3999]))).toBe(1);
  expect(countLookups(() => heap.pop())).toBe(1);
  expect(countLookups(() => heap.push({ rank: -2 }))).toBeLessThanOrEqual(3);
  expect(countLookups(() => heap.remove(values[1]))).toBe(2);
});
