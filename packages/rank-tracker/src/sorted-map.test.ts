import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { SortedMap } from './index.js';

type Entry = [key: any, value: number];

/** Each kind of key takes another search. `keyOf` keeps the order of the integers it is given. */
const KINDS = {
  numbers: { keyOf: (at: number) => at / 2 },
  strings: { keyOf: (at: number) => String(at).padStart(6, '0') },
  Dates: { keyOf: (at: number) => new Date(at) },
  objects: { keyOf: (at: number) => ({ at }), comparator: (a: any, b: any) => a.at - b.at },
};

test.each(Object.entries(KINDS))('agrees with a sorted array, for %s', (_name, kind) => {
  const { keyOf, comparator } = kind as { keyOf(at: number): any; comparator?: any };
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(4, 600, 10_000), (seed, spread) => {
      const random = seededRandom(seed);
      const below = (limit: number) => Math.floor(random() * limit);
      const real = (entry?: Entry) => entry && [keyOf(entry[0]), entry[1]];
      const first = Array.from({ length: spread >> 1 }, (_, at): Entry => [2 * at, at]);
      const initial = first.map(real) as Entry[];
      const pairs = [{ map: new SortedMap<any, number>({ comparator, initial }), model: first }];
      for (let step = 0; step < 500; step++) {
        const { map, model } = pairs[below(pairs.length)];
        const at = below(spread);
        const key = keyOf(at);
        const left = model.filter(([other]) => other < at).length;
        const isThere = model[left]?.[0] === at;
        const right = left + +isThere;
        assert.equal(map.has(key), isThere);
        assert.equal(map.get(key), isThere ? model[left][1] : undefined);
        assert.equal(map.indexOf(key), isThere ? left : -1);
        assert.deepEqual(
          [map.lower(key), map.floor(key), map.ceiling(key), map.higher(key), map.at(left)],
          [left - 1, right - 1, left, right, left].map((index) => real(model[index])),
        );
        assert.deepEqual([map.first(), map.last()], [real(model[0]), real(model.at(-1))]);

        const choice = random();
        if (choice < 0.4) {
          map.set(key, step);
          model.splice(left, +isThere, [at, step]);
        } else if (choice < 0.5) {
          if (!isThere) model.splice(left, 0, [at, step]);
          const value =
            step % 2 ? map.getOrInsert(key, step) : map.getOrInsertComputed(key, () => step);
          assert.equal(value, model[left][1]);
        } else if (choice < 0.9) {
          assert.equal(map.delete(key), isThere);
          model.splice(left, +isThere);
        } else if (choice < 0.99) {
          const max = at + below(spread / 8 + 2) - 1;
          const [excludeMin, excludeMax, reverse] = [0, 1, 2].map(() => random() < 0.5);
          const options = { excludeMin, excludeMax, reverse };
          const within = model.filter(
            ([other]) => other >= at + +excludeMin && other <= max - +excludeMax,
          );
          const walk = map.range(key, keyOf(max), options);
          assert.equal(map.deleteRange(key, keyOf(max), options), within.length);
          model.splice(excludeMin ? right : left, within.length);
          assert.deepEqual([...walk], (reverse ? within.reverse() : within).map(real));
        } else {
          pairs.push({ map: map.clone(), model: [...model] });
        }
        assert.equal(map.size, model.length);
      }
      for (const { map, model } of pairs) assert.deepEqual(map.toArray(), model.map(real));
    }),
    { numRuns: 6, examples: [[1, 10_000]] },
  );
});

test('serves where a ReadonlyMap is expected', () => {
  const source = new Map(Object.entries({ b: 2, a: 1 }));
  const map: ReadonlyMap<string, number> = new SortedMap({ initial: source });
  const calls: unknown[] = [];
  map.forEach(function (this: unknown, ...args) {
    calls.push([this, ...args]);
  }, 'self');
  expect(calls).toEqual([
    ['self', 1, 'a', map],
    ['self', 2, 'b', map],
  ]);
  expect([...map.keys(), ...map.values()]).toEqual(['a', 'b', 1, 2]);
  expect(new Map(map)).toEqual(source);
  expect([...map.entries()]).toEqual([...map]);
});

test('of keys that tie, the first key and the last value stay', () => {
  const comparator = (a: string, b: string) => a.toLowerCase().localeCompare(b.toLowerCase());
  const map = new SortedMap<string, number>({ comparator }).set('Ada', 1).set('ADA', 2);
  expect(map.toArray()).toEqual([['Ada', 2]]);
  expect(new SortedMap().set(-0, undefined).toArray()).toEqual([[0, undefined]]);
});

test('a computed value may itself change the map', () => {
  const map = new SortedMap<number, string>();
  map.getOrInsertComputed(5, () => (map.set(1, 'a').set(5, 'inner'), 'outer'));
  expect([...map.values()]).toEqual(['a', 'outer']);
});

test('a comparator that throws at any call loses nothing', () => {
  let callsLeft = Infinity;
  const comparator = (a: number, b: number) => {
    if (callsLeft-- <= 0) throw new Error('broken');
    return a - b;
  };
  const initial = Array.from({ length: 300 }, (_, at) => [at, at] as const);
  const changes: ((map: SortedMap<number, number>) => unknown)[] = [
    (map) => map.set(70.5, 1),
    (map) => map.set(70, 1),
    (map) => map.delete(70),
    (map) => map.getOrInsert(70.5, 1),
    (map) => map.deleteRange(20, 200),
  ];
  const original = new SortedMap({ comparator, initial });
  for (const change of changes) {
    let failures = 0;
    for (; ; failures++) {
      const map = original.clone();
      callsLeft = failures;
      try {
        change(map);
        break;
      } catch (error) {
        expect([(error as Error).message, map.toArray()]).toEqual(['broken', initial]);
      }
    }
    expect(failures).toBeGreaterThan(5);
  }
});

test('refuses a comparator that changes the map', () => {
  let meddle = () => {};
  const map = new SortedMap<number, number>({ comparator: (a, b) => (meddle(), a - b) });
  map.set(1, 1).set(2, 2);
  meddle = () => map.clear();
  expect(() => map.set(3, 3)).toThrow('must not change the map');
});

test.each<[string, unknown[], string]>([
  ['set', [NaN, 1], 'NaN'],
  ['set', ['1', 1], '"1"'],
  ['set', [undefined, 1], 'undefined'],
  ['floor', [NaN], 'NaN'],
  ['at', [0.5], 'index must be an integer'],
  ['range', [1, 2, { reverse: 1 }], 'reverse must be a boolean'],
  ['deleteRange', [1, NaN], 'NaN'],
  ['deleteRange', [1, 2, true], 'options must be an object'],
  ['forEach', [], 'must be a function'],
  ['getOrInsertComputed', [1, 1], 'must be a function'],
])('%s refuses %j and changes nothing', (method, args, message) => {
  const map: any = new SortedMap().set(1, 'one');
  expect(() => map[method](...args)).toThrow(message);
  expect(map.toArray()).toEqual([[1, 'one']]);
});

test('a key that the default order would refuse is simply absent', () => {
  const map = new SortedMap<any, string>().set(1, 'one');
  for (const key of ['1', NaN, undefined, {}]) {
    expect([map.has(key), map.get(key), map.delete(key)]).toEqual([false, undefined, false]);
  }
});

test('refuses bad options', () => {
  expect(() => new SortedMap([[1, 2]] as any)).toThrow(TypeError);
  expect(() => new SortedMap({ initial: [1] as any })).toThrow('each entry must be');
  expect(() => new SortedMap({ comparator: 'up' as any })).toThrow('comparator must be');
});

test('a comparator as the second argument throws, and says where it goes', () => {
  expect(() => new SortedMap({ initial: [] }, (a, b) => b - a)).toThrow(
    'Cannot create SortedMap: the comparator goes in the options',
  );
});

test.each(['keys', 'values', 'entries'])('%s refuses an option that it would drop', (method) => {
  expect(() => new SortedMap()[method]({ reverse: true })).toThrow('only range takes');
});
