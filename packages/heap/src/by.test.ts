import { expect, test } from 'vitest';
import { by } from './index.js';

const withScore = (score) => ({ stats: { score } });

test.each([['stats.score'], [(value) => value.stats?.score]])('orders by %s', (selector) => {
  const [low, zero, high, missing] = [withScore(-3), withScore(0), withScore(8), {}];
  expect([high, zero, low].sort(by(selector))).toEqual([low, zero, high]);
  expect([zero, high, low].sort(by(selector, { descending: true }))).toEqual([high, zero, low]);
  expect([missing, high, zero].sort(by(selector, { default: 5 }))).toEqual([zero, missing, high]);
  expect([high, missing, low].sort(by(selector, { default: 0 }))).toEqual([low, missing, high]);
});

test('an empty string is a key, and a path reaches into strings and arrays', () => {
  expect(by('name', { default: 'z' })({ name: '' }, { name: 'a' })).toBeLessThan(0);
  expect(['ccc', 'a', 'bb'].sort(by('length'))).toEqual(['a', 'bb', 'ccc']);
  expect(by('laps.1')({ laps: [1, 9] }, { laps: [2, 3] })).toBeGreaterThan(0);
});

test('a missing key is an error that names the path', () => {
  const order = by('stats.score');
  expect(() => order(withScore(1), { id: 4 })).toThrow(
    new TypeError(
      'Cannot compare: "stats.score" must be present unless a default is given, received {"id":4}',
    ),
  );
  for (const bad of [null, { stats: null }, withScore(null)]) {
    expect(() => order(bad, withScore(1))).toThrow('"stats.score"');
  }
  expect(() => by(() => undefined)(1, 2)).toThrow('the selector must return a value');
});

test('bad arguments and unorderable keys are refused', () => {
  for (const bad of ['', 1, undefined]) expect(() => by(bad)).toThrow('the selector must be');
  expect(() => by('a', 5)).toThrow('options must be an object');
  expect(() => by('a', { default: NaN })).toThrow(RangeError);
  expect(() => by('a', { default: 1 })({ a: NaN }, { a: 1 })).toThrow(RangeError);
});

test('a path of any length breaks off at null, and inherits nothing from there', () => {
  for (const path of ['toString', 'a.toString', 'a.b.toString']) {
    expect(by(path, { default: 1 })(null, undefined)).toBe(0);
  }
  expect(by('a.b.c')({ a: { b: { c: 2 } } }, { a: { b: { c: 1.5 } } })).toBe(1);
});
