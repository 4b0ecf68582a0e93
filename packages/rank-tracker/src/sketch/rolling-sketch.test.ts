import { usedBytes } from '#testing/memory.js';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { QuantileSketch, RollingSketch } from '../index.js';

const MINUTE = 60_000;

function open(options: object = {}) {
  const clock = { time: 1_700_000_000_123 };
  return {
    clock,
    sketch: new RollingSketch({ window: MINUTE, now: () => clock.time, ...options }),
  };
}

test('answers as a sketch of the latest values does, to within one step', () => {
  const gap = fc.oneof({ weight: 30, arbitrary: fc.nat(90) }, fc.nat(2500));
  const event = fc.tuple(gap, fc.integer({ min: -50, max: 900 }), fc.boolean());
  const events = fc.array(event, { minLength: 100, maxLength: 100 });
  fc.assert(
    fc.property(fc.constantFrom(1, 3, 10, 5000), events, (steps, events) => {
      const { clock, sketch } = open({ window: 1000, steps, accuracy: 0.02 });
      const added: { time: number; value: number }[] = [];
      const youngerThan = (age: number) => added.filter(({ time }) => clock.time - time < age);
      for (const [gap, value, isRead] of events) {
        clock.time += gap;
        if (!isRead) {
          sketch.add(value);
          added.push({ time: clock.time, value });
          continue;
        }
        const { count } = sketch;
        expect(count).toBeGreaterThanOrEqual(youngerThan(1000 - 1000 / steps).length);
        expect(count).toBeLessThanOrEqual(youngerThan(1000).length);
        const model = new QuantileSketch({ accuracy: 0.02 });
        for (const { value } of added.slice(added.length - count)) model.add(value);
        expect(sketch.snapshot().toJSON()).toEqual(model.toJSON());
        expect(sketch.quantile(0.9)).toBe(model.quantile(0.9));
        expect(sketch.median()).toBe(model.median());
        expect(sketch.fractionAtMost(value)).toBe(model.fractionAtMost(value));
        expect(sketch.min).toBe(model.min);
        expect(sketch.max).toBe(model.max);
        expect(sketch.sum).toBe(model.sum);
      }
    }),
    { numRuns: 30 },
  );
});

test('follows Date.now by default, and starts no timer', () => {
  const sketch = new RollingSketch({ window: MINUTE, steps: undefined, now: undefined });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  sketch.add(5, 3);
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(MINUTE - 1);
  expect(sketch.count).toBe(3);
  vi.advanceTimersByTime(1);
  expect(sketch.isEmpty()).toBe(true);
});

test('keeps time after a reading that was far in the future', () => {
  const { clock, sketch } = open();
  sketch.add(1);
  clock.time = Number.MAX_VALUE;
  expect(sketch.count).toBe(0);
  clock.time = 0;
  sketch.add(2);
  clock.time = MINUTE - 1;
  expect(sketch.count).toBe(1);
  clock.time = MINUTE;
  expect(sketch.count).toBe(0);
});

test('an idle gap empties the window, however many steps it has', () => {
  const { clock, sketch } = open({ steps: Number.MAX_SAFE_INTEGER });
  for (let gap = 0; gap < 100; gap++) {
    sketch.add(1);
    clock.time += 5 * MINUTE;
    expect(sketch.count).toBe(0);
  }
});

test('a clock that jitters does not age the values', () => {
  const { clock, sketch } = open({ steps: 600 });
  for (let index = 0; index < 2000; index++) {
    clock.time += index % 2 === 0 ? 200 : -200;
    sketch.add(index);
  }
  expect(sketch.count).toBe(2000);
});

test('after the clock is set back an hour, values stay and then expire on time', () => {
  const { clock, sketch } = open();
  sketch.add(1);
  clock.time += MINUTE / 2;
  sketch.add(2);
  clock.time -= 60 * MINUTE;
  expect(sketch.count).toBe(2);
  clock.time += MINUTE / 2;
  expect(sketch.min).toBe(2);
  clock.time += MINUTE / 2;
  expect(sketch.count).toBe(0);
});

test('an add looks at no old step besides those that expire, however many there are', () => {
  const steps = 36_000;
  const { clock, sketch } = open({ window: steps, steps });
  const addOneEachStep = (count: number) => {
    for (let step = 0; step < count; step++, clock.time++) sketch.add(step);
  };
  addOneEachStep(steps);
  const counted = vi.spyOn(QuantileSketch.prototype, 'count', 'get');
  const merged = vi.spyOn(QuantileSketch.prototype, 'merge');
  onTestFinished(() => void vi.restoreAllMocks());
  addOneEachStep(100);
  expect(counted.mock.calls.length + merged.mock.calls.length).toBeLessThanOrEqual(300);
  expect(sketch.count).toBe(steps - 1);
});

test('memory is bounded by the number of steps', () => {
  const { clock, sketch } = open();
  const before = usedBytes();
  for (let step = 0; step < 20_000; step++) {
    clock.time += MINUTE / 10;
    sketch.add(step);
  }
  expect(usedBytes() - before).toBeLessThan(500_000);
  expect(sketch.count).toBe(10);
});

test('a snapshot is independent, and clear leaves it alone', () => {
  const { sketch } = open();
  sketch.add(7);
  const snapshot = sketch.snapshot();
  snapshot.add(8);
  expect(sketch.max).toBe(7);
  sketch.clear();
  expect(sketch.count).toBe(0);
  expect(sketch.median()).toBeUndefined();
  expect(snapshot.count).toBe(2);
});

test('prints, and gives JSON that a QuantileSketch reads', () => {
  const { sketch } = open();
  expect(inspect(sketch)).toBe('RollingSketch(0) {}');
  sketch.add(7);
  expect(inspect(sketch)).toBe('RollingSketch(1) { min: 7, median: 7, max: 7 }');
  expect(QuantileSketch.fromJSON(JSON.parse(JSON.stringify(sketch))).max).toBe(7);
});

test.each([
  ['window', undefined],
  ['window', 0],
  ['window', Infinity],
  ['steps', 0],
  ['steps', 1.5],
  ['accuracy', 1],
  ['now', 5],
])('throws for a %s of %s', (name, value) => {
  expect(() => open({ [name]: value })).toThrow(`Cannot create RollingSketch: ${name} must be`);
});

test('a bad value, count or clock reading changes nothing', () => {
  const { clock, sketch } = open();
  sketch.add(1, Number.MAX_SAFE_INTEGER);
  const time = (clock.time += MINUTE / 2);
  expect(() => sketch.add(NaN)).toThrow('Cannot add to RollingSketch: value must be');
  expect(() => sketch.add(2, 0)).toThrow('count must be');
  expect(() => sketch.add(2)).toThrow('below 2^53');
  expect(() => sketch.quantile(99)).toThrow('Cannot read RollingSketch: q must be');
  clock.time = NaN;
  expect(() => sketch.add(2)).toThrow('now must return a finite number');
  clock.time = time;
  expect(sketch.max).toBe(1);
});
