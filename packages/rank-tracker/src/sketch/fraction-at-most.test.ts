import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QuantileSketch } from '../index.js';

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -300, max: 300 }),
);

test('counts every value up to the limit, and none that is over twice the accuracy above it', () => {
  const accuracies = fc.constantFrom(0.01, 0.003, 0.2);
  fc.assert(
    fc.property(
      fc.array(number, { minLength: 1 }),
      number,
      accuracies,
      (values, other, accuracy) => {
        const sketch = new QuantileSketch({ accuracy });
        for (const value of values) sketch.add(value);
        const exact = (limit: number) => values.filter((v) => v <= limit).length / values.length;
        for (const limit of [other, 0, ...values]) {
          const share = sketch.fractionAtMost(limit);
          expect(share).toBeGreaterThanOrEqual(exact(limit));
          expect(share).toBeLessThanOrEqual(exact(limit + 2 * accuracy * Math.abs(limit)));
        }
      },
    ),
  );
});

test('is 0 or 1 only if that is exact', () => {
  const sketch = new QuantileSketch();
  sketch.add(300, 3);
  sketch.add(300.5);
  expect(sketch.fractionAtMost(-Infinity)).toBe(0);
  expect(sketch.fractionAtMost(299.9)).toBe(0);
  expect(sketch.fractionAtMost(300)).toBe(0.75);
  expect(sketch.fractionAtMost(Infinity)).toBe(1);
});

test('is undefined while empty, and throws for what is not a number', () => {
  expect(new QuantileSketch().fractionAtMost(1)).toBeUndefined();
  expect(() => new QuantileSketch().fractionAtMost(NaN)).toThrow(RangeError);
  expect(() => new QuantileSketch().fractionAtMost('1' as any)).toThrow(TypeError);
});
