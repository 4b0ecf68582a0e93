import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTrace } from '../readers/traces/read-trace';
import { hitRatios, tellingCapacities } from './hit-ratios';

/** The most hits that any sequence of choices can reach. */
function mostHits([key, ...rest]: number[], cached: number[], capacity: number): number {
  if (key === undefined) return 0;
  if (cached.includes(key)) return 1 + mostHits(rest, cached, capacity);
  const all = [...cached, key];
  const choices = all.length <= capacity ? [all] : all.map((_, out) => all.toSpliced(out, 1));
  return Math.max(...choices.map((kept) => mostHits(rest, kept, capacity)));
}

test('the optimum equals an exhaustive search, and bounds both caches', () => {
  const traces = fc.array(fc.nat(4), { minLength: 1, maxLength: 11, size: 'max' });
  fc.assert(
    fc.property(traces, fc.integer({ min: 1, max: 3 }), (keys, capacity) => {
      const { LRU, Adaptive, Optimum } = hitRatios(readTrace(keys.join('\n')), capacity);
      expect(Optimum).toBe((100 * mostHits(keys, [], capacity)) / keys.length);
      expect(Optimum).toBeGreaterThanOrEqual(Math.max(LRU, Adaptive));
    }),
  );
});

test('a long trace is replayed at fewer capacities', () => {
  const keys = Array.from({ length: 30_000 }, (_, key) => key);
  const traceOf = (length: number) => ({ keys, requests: new Int32Array(length), notes: [] });
  expect(tellingCapacities(traceOf(40_000), 5)).toEqual([1000, 2000, 5000, 10_000, 20_000]);
  expect(tellingCapacities(traceOf(900_000), 5)).toEqual([10, 100, 1000, 10_000]);
});
