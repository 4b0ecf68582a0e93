import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { Deque, IndexOutOfBoundsError } from './index.js';

test('matches an array through growth, wrapping and shrinking', () => {
  const run = fc.tuple(
    fc.constantFrom('push', 'unshift', 'pop', 'shift'),
    fc.constantFrom(1, 3, 8, 9, 100, 1000, 1100, 2500),
  );
  fc.assert(
    fc.property(fc.array(fc.nat()), fc.array(run, { maxLength: 16 }), (initial, runs) => {
      const deque = new Deque(initial);
      const model = [...initial];
      let id = 0;
      for (const [action, length] of runs) {
        const values = Array.from({ length }, () => id++);
        const answers = (target) => values.map((value) => target[action](value)).join();
        expect(answers(deque)).toBe(answers(model));
        const { size } = deque;
        const probes = [0, 1, -1, size >> 1, size - 1, size, -size, -size - 1];
        expect(probes.map((at) => deque.at(at))).toEqual(probes.map((at) => model.at(at)));
        expect([size, deque.toArray().join()]).toEqual([model.length, model.join()]);
      }
      expect([...deque.drain()].join()).toBe(model.join());
    }),
  );
});

test('any value is a value, and a loop may change the deque', () => {
  const values = [undefined, null, 0, '', NaN];
  const deque = new Deque(values);
  for (const value of deque) deque.push(value);
  expect([...deque.drain()]).toStrictEqual([...values, ...values]);
});

test('is usable after clear', () => {
  const deque = new Deque('abcdefghijk');
  deque.shift();
  deque.clear();
  expect([deque.isEmpty(), deque.at(0), deque.pop()]).toEqual([true, undefined, undefined]);
  deque.unshift('z');
  expect(inspect(deque)).toBe("Deque(1) [ 'z' ]");
});

test('bad input is refused', () => {
  for (const index of [0.5, NaN, '0']) {
    expect(() => new Deque('ab').at(index)).toThrow(IndexOutOfBoundsError);
  }
  expect(() => new Deque(16)).toThrow('Cannot create Deque: values must be iterable, received 16');
});

test.each(['pop', 'shift', 'clear'])('%s releases the value', async (remove) => {
  const deque = new Deque();
  expect(await isReleased((value) => [deque.push(value), deque[remove]()])).toBe(true);
  expect(deque.size).toBe(0);
});

test.each(['pop', 'shift'])('storage shrinks after a drain by %s', (remove) => {
  const deque = new Deque();
  const before = usedBytes();
  for (let value = 0; value < 200_000; value++) deque.push(value);
  while (deque.size > 1) deque[remove]();
  expect(usedBytes() - before).toBeLessThan(300_000);
  expect(deque.at(0)).toBe(remove === 'pop' ? 0 : 199_999);
});

test('one that is refilled keeps a bounded ring', () => {
  const deque = new Deque();
  const before = usedBytes();
  for (let round = 0; round < 3; round++) {
    for (let value = 0; value < 500_000; value++) deque.push(value);
    while (deque.size > 1) deque.shift();
  }
  expect(usedBytes() - before).toBeLessThan(600_000);
  expect(deque.toArray()).toEqual([499_999]);
});

test('every member matches an array, across block sizes and with a window', () => {
  const length = fc.constantFrom(0, 1, 7, 16, 17, 70, 300, 1024, 3500);
  const index = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -5000, max: 5000 }));
  const action = fc.constantFrom('pushAll', 'unshift', 'pop', 'shift', 'splice', 'set', 'hold');
  const steps = fc.array(fc.tuple(action, length, index, length), { maxLength: 14, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(Infinity, Infinity, 1, 16, 100, 2500), steps, (window, steps) => {
      const deque = new Deque([], { window });
      let model = [];
      let id = 0;
      for (const [action, length, index, count] of steps) {
        const values = Array.from({ length }, () => id++);
        if (action === 'pushAll') {
          expect(deque.pushAll(values)).toBe(Math.min(model.push(...values), window));
        } else if (action === 'unshift') {
          for (const value of values) deque.unshift(value);
          model = [...values.reverse(), ...model].slice(0, window);
        } else if (action === 'splice') {
          expect(deque.splice(index, count, values).join()).toBe(
            model.splice(index, count, ...values).join(),
          );
        } else if (action === 'set' && model.at(index) === undefined) {
          expect(() => deque.set(index, -1)).toThrow(IndexOutOfBoundsError);
        } else if (action === 'set') {
          model = model.with(index, id++);
          deque.set(index, model.at(index));
        } else if (action === 'hold') {
          const hold = (target) =>
            values.map((value) => [target.shift(), target.push(value)]).join();
          expect(hold(deque)).toBe(hold(model));
        } else {
          expect(values.map(() => deque[action]()).join()).toBe(
            values.map(() => model[action]()).join(),
          );
        }
        model = model.slice(-window);
        expect(deque.toArray().join()).toBe(model.join());
        expect(deque.indexOf(model.at(index))).toBe(model.indexOf(model.at(index)));
      }
    }),
    { numRuns: 300 },
  );
});

test('indexOf finds NaN and undefined', () => {
  const deque = new Deque([0, NaN, undefined]);
  expect([NaN, undefined, -0, null].map((value) => deque.indexOf(value))).toEqual([1, 2, 0, -1]);
});

test('a deque may be added to itself, and an array is one value', () => {
  const deque = new Deque([[1], 2]);
  deque.pushAll(deque);
  deque.splice(1, 2, deque);
  expect(deque.toArray()).toEqual([[1], [1], 2, [1], 2, 2]);
});

function* failing() {
  yield 'x';
  throw new Error('failed');
}

test.each([
  [(deque) => deque.pushAll(failing()), 'failed'],
  [(deque) => deque.pushAll(5), 'values must be iterable'],
  [(deque) => deque.splice(0, 1, failing()), 'failed'],
  [(deque) => deque.splice(0.5, 1), IndexOutOfBoundsError],
  [(deque) => deque.splice(0, -1), 'count must be a non-negative integer'],
  [(deque) => deque.set(NaN, 1), IndexOutOfBoundsError],
  [(deque) => new Deque(deque, { window: 0 }), 'window must be a positive integer, received 0'],
  [(deque) => new Deque(deque, 5), 'options must be an object'],
])('%s fails and changes nothing', (call, error) => {
  const deque = new Deque('ab');
  expect(() => call(deque)).toThrow(error);
  expect(deque.toArray()).toEqual(['a', 'b']);
});

test("values that are only moved do not pass through a subclass's methods", () => {
  class Doubling extends Deque<number> {
    override push(value) {
      return super.push(2 * value);
    }
    override unshift(value) {
      return super.unshift(2 * value);
    }
  }
  const deque = new Doubling([1, 2, 3, 4, 5]);
  deque.splice(1, 1);
  deque.splice(2, 1);
  expect(deque.toArray()).toEqual([1, 3, 5]);
});
