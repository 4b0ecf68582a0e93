import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import fixture from '../../fixtures/sketch-v1.json' with { type: 'json' };
import { QuantileSketch } from '../index.js';

function sketchOf(values: number[], accuracy?: number): QuantileSketch {
  const sketch = new QuantileSketch({ accuracy });
  for (const value of values) sketch.add(value);
  return sketch;
}

const stored = (sketch: QuantileSketch) => JSON.parse(JSON.stringify(sketch));

function checkEveryRank(sketch: QuantileSketch, values: number[]): void {
  const sorted = [...values].sort((a, b) => a - b);
  for (let step = 0; step <= 2 * sorted.length; step++) {
    const q = step / (2 * sorted.length);
    const exact = sorted.find((_, at) => (at + 1) / sorted.length >= q);
    const estimate = sketch.quantile(q)!;
    const isNear = estimate === exact || Math.abs((estimate - exact) / exact) <= sketch.accuracy;
    assert(isNear, `${estimate} for ${exact} at ${q}`);
  }
}

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -300, max: 300 }),
  fc.nat(3000).map((units) => units * Number.MIN_VALUE),
  fc.constantFrom(-0, Number.MAX_VALUE, -Number.MAX_VALUE, 2 ** -1022, 1 - 2 ** -53),
);
const values = fc.array(finite, { minLength: 1, maxLength: 30, size: 'max' });
const accuracy = fc.constantFrom(0.01, 0.05, 0.3, 0.5, 0.99);

test('every quantile of any doubles is within the accuracy, also merged and stored', () => {
  fc.assert(
    fc.property(values, values, accuracy, (first, second, accuracy) => {
      const sketch = sketchOf(first, accuracy);
      checkEveryRank(sketch, first);
      sketch.merge(QuantileSketch.fromJSON(stored(sketchOf(second, accuracy))));
      const all = [...first, ...second];
      checkEveryRank(sketch, all);
      expect([sketch.count, sketch.min, sketch.max]).toEqual([
        all.length,
        Math.min(...all) + 0,
        Math.max(...all) + 0,
      ]);
      expect(stored(QuantileSketch.fromJSON(stored(sketch)))).toEqual(stored(sketch));
    }),
    { numRuns: 60 },
  );
});

test.each([0.0001, 0.003, 0.01, 0.2])('dense values, and the least ones, keep %f', (accuracy) => {
  const random = seededRandom(3);
  const dense = Array.from({ length: 600 }, () => Math.exp(3 * random()));
  const least = Array.from({ length: 600 }, (_, units) => units * Number.MIN_VALUE);
  for (const values of [dense, least]) checkEveryRank(sketchOf(values, accuracy), values);
});

test('a count stands for that many adds, and a sketch can merge itself', () => {
  const sketch = new QuantileSketch();
  for (const value of [-2, 0, 5]) sketch.add(value, 2);
  const twice = sketchOf([-2, 0, 5]);
  twice.merge(twice);
  expect(sketch.toJSON()).toEqual(twice.toJSON());
  expect([sketch.sum, sketch.median()]).toEqual([6, 0]);
  expect(inspect(sketch)).toBe('QuantileSketch(6) { min: -2, median: 0, max: 5 }');
});

test('an empty or cleared sketch has no quantiles, and can be stored and used again', () => {
  const sketch = sketchOf([-1, 0, 1e9]);
  sketch.clear();
  expect([sketch.median(), sketch.min, sketch.max]).toEqual([undefined, undefined, undefined]);
  expect(QuantileSketch.fromJSON(stored(sketch)).isEmpty()).toBe(true);
  for (const value of [1, 2, 3]) sketch.add(value);
  expect(sketch.toJSON()).toEqual(sketchOf([1, 2, 3]).toJSON());
});

test.each<[string, unknown[], string]>([
  ['add', [NaN], 'value must be a finite number'],
  ['add', [Infinity], 'value must be a finite number'],
  ['add', ['1'], 'value must be a finite number'],
  ['add', [1, 0], 'count must be a positive integer'],
  ['add', [1, 1.5], 'count must be a positive integer'],
  ['add', [1, 2 ** 53], 'below 2^53'],
  ['quantile', [99], 'q must be a number from 0 to 1'],
  ['merge', [sketchOf([1], 0.02)], 'accuracy must be 0.01'],
  ['merge', [sketchOf([1]).toJSON()], 'use fromJSON'],
  ['merge', [], 'must be a QuantileSketch'],
])('%s refuses %j and changes nothing', (method, args, message) => {
  const sketch: any = sketchOf([1, 2]);
  expect(() => sketch[method](...args)).toThrow(message);
  expect(sketch.toJSON()).toEqual(sketchOf([1, 2]).toJSON());
});

test.each([0, 1, -0.1, 0.00001, NaN, '0.01'])('refuses the accuracy %j', (accuracy: any) => {
  expect(() => new QuantileSketch({ accuracy })).toThrow('accuracy must be');
});

test('reads and writes format 1', () => {
  expect(stored(sketchOf(fixture.values))).toEqual(fixture.sketch);
  checkEveryRank(QuantileSketch.fromJSON(fixture.sketch), fixture.values);
});

test.each<[object, string]>([
  [{ version: 2 }, 'needs a newer'],
  [{ version: undefined }, 'version must be 1'],
  [{ accuracy: 0 }, 'accuracy must be'],
  [{ accuracy: 0.02 }, 'bucket'],
  [{ sum: null }, 'sum must be'],
  [{ zeros: -1 }, 'zeros must be'],
  [{ positive: {} }, 'positive must be an array'],
  [{ negative: [[1]] }, 'pairs'],
  [{ positive: [[1e9, 1]] }, 'the next bucket'],
  [{ positive: [...fixture.sketch.positive].reverse() }, 'the next bucket'],
  [{ positive: [[1, 0.5]] }, "a bucket's count"],
  [{ max: 3 }, 'max must be'],
  [{ min: null }, 'min must be'],
  [{ zeros: 0, positive: [], negative: [] }, 'with no values'],
])('fromJSON refuses %j', (change, message) => {
  expect(() => QuantileSketch.fromJSON({ ...fixture.sketch, ...change })).toThrow(message);
});

test('fromJSON says to parse text first', () => {
  expect(() => QuantileSketch.fromJSON(JSON.stringify(fixture.sketch))).toThrow('JSON.parse');
  expect(() => QuantileSketch.fromJSON(null)).toThrow(TypeError);
});

test('a quantile is the nearest rank, also where the product is rounded up', () => {
  const [two, hundred] = [new QuantileSketch(), new QuantileSketch({ accuracy: 0.0001 })];
  for (const value of [10, 5000]) two.add(value);
  for (let value = 1; value <= 100; value++) hundred.add(value);
  expect([0, 0.5, 0.51, 0.99].map((q) => two.quantile(q))).toEqual([10, 10, 5000, 5000]);
  two.add(10, 998);
  expect(two.quantile(99.9 / 100)).toBeLessThan(11);
  expect(hundred.quantile(0.07)).toBeCloseTo(7, 2);
});
