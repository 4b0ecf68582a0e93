import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { KeyMap } from './key-map.js';

const KEYS = [
  ...[null, undefined, NaN, 0, -0, 1n, Symbol(), () => {}, 'long'.repeat(70)],
  ...Array.from({ length: 60 }, (_, at) => [{}, at, `key${at}`][at % 3]),
];

function churn(map, key, rounds) {
  for (let round = 0; round < rounds; round++) {
    map.add('add', key, round);
    map.delete(key);
  }
}

function countMapDeletions(key, work) {
  const spy = vi.spyOn(Map.prototype, 'delete');
  work();
  const deletions = spy.mock.calls.filter(([deleted]) => deleted === key).length;
  spy.mockRestore();
  return deletions;
}

test('matches a Map through sweeps, and as objects start to return', () => {
  const step = fc.tuple(fc.nat(KEYS.length - 1), fc.option(fc.nat(), { freq: 2 }));
  fc.assert(
    fc.property(
      fc.array(step, { size: 'xlarge', maxLength: 600 }),
      fc.nat(300),
      (steps, churnAt) => {
        const [map, model] = [new KeyMap(), new Map()];
        for (const [index, [at, value]] of steps.entries()) {
          if (index === churnAt) churn(map, {}, 128);
          const key = KEYS[at];
          if (value === null) {
            if (model.delete(key)) map.delete(key);
            continue;
          }
          if (model.has(key)) map.replace(key, value);
          else map.add('add', key, value);
          model.set(key, value);
        }
        expect(KEYS.map((key) => map.get(key))).toEqual(KEYS.map((key) => model.get(key)));
      },
    ),
  );
});

test.each([['tick'], [7]])('%o comes and goes without a deletion from a Map', (key) => {
  const map = new KeyMap();
  expect(countMapDeletions(key, () => churn(map, key, 100))).toBe(0);
  expect(map.get(key)).toBeUndefined();
});

test.each([0, 1, 7])('an object that returns after %d others soon leaves the Map', (others) => {
  const map = new KeyMap();
  const key = {};
  const deletions = countMapDeletions(key, () => {
    for (let round = 0; round < 10_000; round++) {
      churn(map, key, 1);
      for (let other = 0; other < others; other++) churn(map, {}, 1);
    }
  });
  expect(deletions).toBeLessThan(1000);
  expect(map.get(key)).toBeUndefined();
});

test('holds more objects than its WeakMap takes', () => {
  const keys = Array.from({ length: 2 ** 20 + 2 }, () => ({}));
  const map = new KeyMap();
  churn(map, {}, 128);
  keys.forEach((key, at) => map.add('add', key, at));
  map.delete(keys[0]);
  map.replace(keys.at(-2), 'new');
  map.delete(keys.at(-1));
  expect([0, 1, -2, -1].map((at) => map.get(keys.at(at)))).toEqual([
    undefined,
    1,
    'new',
    undefined,
  ]);
});

test('lets go of deleted keys', async () => {
  const map = new KeyMap();
  const before = usedBytes();
  for (let key = 0; key < 200_000; key++) map.add('add', `key${key}`, key);
  for (let key = 0; key < 200_000; key++) map.delete(`key${key}`);
  expect(usedBytes() - before).toBeLessThan(300_000);
  expect(await isReleased((key) => churn(map, key, 1))).toBe(true);
  expect(await isReleased((key) => churn(map, key, 200))).toBe(true);
});
