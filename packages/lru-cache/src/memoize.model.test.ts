import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { memoize } from './index.js';

beforeEach(() => vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

const settings = fc.record({
  capacity: fc.integer({ min: 1, max: 3 }),
  ttl: fc.constantFrom(undefined, 50),
  idleTtl: fc.constantFrom(undefined, 30),
  loadTimeout: fc.constantFrom(undefined, 40),
  maxWeight: fc.constantFrom(undefined, 4),
});
const actions = [
  'call',
  'call',
  'call',
  'resolve',
  'resolve',
  'reject',
  'put',
  'delete',
  'clear',
  'wait',
];
const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(2), fc.nat(5)), {
  maxLength: 40,
  size: 'max',
});
/** The first makes `weigh` fail, and the last is too heavy. */
const WEIGHTS = [NaN, 0, 1, 2, 3, 5];
const WAITS = [1, 20, 30, 40, 50, 60_000];

async function play(options, script) {
  const values = [];
  const running = [];
  /** For each key, the only promise that it may hold. */
  const latest = new Map();
  const reportedPromises = new Set();
  const create = (size) => values[values.push({ weight: WEIGHTS[size], reports: 0 }) - 1];
  const memoized = memoize(
    () => new Promise((resolve, reject) => running.push({ resolve, reject })),
    {
      ...options,
      weigh: options.maxWeight && ((value) => value.weight),
      onEvict(_key, promise) {
        reportedPromises.add(promise);
        promise.then(
          (value) => value.reports++,
          () => {},
        );
      },
    },
  );
  const { cache } = memoized;
  const act = {
    call(key) {
      const started = running.length;
      const promise = memoized(key);
      promise.catch(() => {});
      if (running.length > started) latest.set(key, promise);
      expect(promise).toBe(latest.get(key));
      expect(reportedPromises.has(promise)).toBe(false);
    },
    resolve: (at, size) => running.splice(at, 1)[0]?.resolve(create(size)),
    reject: (at) => running.splice(at, 1)[0]?.reject('down'),
    put: (key, size) => cache.put(key, latest.set(key, Promise.resolve(create(size))).get(key)),
    delete: (key) => latest.delete(key) && cache.delete(key),
    clear: () => (latest.clear(), cache.clear()),
    wait: (_key, length) => vi.advanceTimersByTime(WAITS[length]),
  };
  for (const [action, first, second] of [...script, ['clear']]) {
    act[action](first, second);
    cache.purge();
    const held = [];
    await new Promise(setImmediate);
    for (const [key, promise] of cache) {
      expect(promise).toBe(latest.get(key));
      promise.then(
        (value) => held.push(value),
        (error) => held.push(error),
      );
    }
    await new Promise(setImmediate);
    expect(values).toEqual(expect.arrayContaining(held));
    expect(values.map(({ reports }) => reports)).toEqual(
      values.map((value) => (held.includes(value) ? 0 : 1)),
    );
    if (options.maxWeight)
      expect(cache.weight).toBe(held.reduce((sum, { weight }) => sum + weight, 0));
  }
}

test('each value is held or reported once, and only the latest call or write is held', async () => {
  await fc.assert(fc.asyncProperty(settings, steps, play), { seed: 1, numRuns: 300 });
});
