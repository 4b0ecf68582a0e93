import { isReleased, usedBytes } from '#testing/memory.js';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const endless = () => new Promise(() => {});
const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Queues a task for each name, with its first letter as the key, and gives the order of the starts. */
async function orderOf(options, names: string): Promise<string> {
  const queue = createTaskQueue({ concurrency: 1, ...options });
  const order = [];
  queue.pause();
  for (const name of names.split(' ')) {
    queue.run(() => order.push(name), { key: name[0] === '-' ? undefined : name[0] });
  }
  queue.resume();
  await queue.idle();
  return order.join(' ');
}

test('keys take turns, and the tasks without a key take theirs together', async () => {
  expect(await orderOf({ perKey: {} }, 'a1 a2 a3 b1 -1 -2 b2')).toBe('a1 b1 -1 a2 b2 -2 a3');
});

test('keys take turns without perKey too', async () => {
  expect(await orderOf({}, 'a1 a2 b1')).toBe('a1 b1 a2');
});

test('keys compare as in a Map, and tasks without one have no limit of their own', () => {
  const queue = createTaskQueue({ concurrency: Infinity, perKey: { concurrency: 1 } });
  for (const key of [0, '0', '', null, NaN, '__proto__', {}, {}, undefined, undefined]) {
    queue.run(endless, { key });
  }
  expect(queue.running).toBe(10);
  for (const key of [-0, '', null, NaN, '__proto__']) queue.run(endless, { key });
  expect(queue.size).toBe(5);
});

test.each([{ concurrency: 1 }, { rate: { count: 1, interval: 10 } }])(
  'weights hold for a key that is limited by %j, beside a key that has only urgent tasks',
  async (perKey) => {
    const queue = createTaskQueue({
      concurrency: 9,
      perKey,
      weights: { high: 3, medium: 2, low: 1 },
    });
    const starts = { high: 0, low: 0 };
    for (let task = 0; task < 200; task++) {
      queue.run(() => sleep(10), { key: 'urgent', priority: 'high' });
      for (const priority of ['high', 'low'] as const) {
        queue.run(() => (starts[priority]++, sleep(10)), { key: 'mixed', priority });
      }
    }
    await vi.advanceTimersByTimeAsync(995);
    expect(starts.high + starts.low).toBe(100);
    expect(starts.low).toBeGreaterThanOrEqual(24);
    expect(starts.low).toBeLessThanOrEqual(51);
  },
);

describe.each([{ concurrency: 1 }, { rate: { count: 1, interval: 20 } }])(
  'a key that is limited by %j shares its starts by weight',
  (perKey) => {
    test.each(['high', 'medium', 'low'] as const)('while other keys crowd %s', async (crowded) => {
      const weights = { high: 3, medium: 2, low: 1 };
      const queue = createTaskQueue({ concurrency: 2, perKey, weights });
      const starts = [];
      queue.pause();
      for (let task = 0; task < 1000; task++) {
        queue.run(() => sleep(2), { key: task % 12, priority: crowded });
      }
      for (let task = 0; task < 100; task++) {
        for (const priority of ['high', 'medium', 'low'] as const) {
          queue.run(() => (starts.push(priority), sleep(20)), { key: 'mixed', priority });
        }
      }
      queue.resume();
      await vi.advanceTimersByTimeAsync(1000);
      for (const [level, weight] of Object.entries(weights)) {
        const count = starts.filter((priority) => priority === level).length;
        expect(count).toBeGreaterThan(0);
        expect(Math.abs(count - (starts.length * weight) / 6)).toBeLessThanOrEqual(2);
      }
    });
  },
);

test("with weights, a key's urgent tasks do not wait for its task at a crowded level", async () => {
  const weights = { high: 3, medium: 2, low: 1 };
  const queue = createTaskQueue({ concurrency: 3, perKey: { concurrency: 1 }, weights });
  const urgent = vi.fn(() => sleep(20));
  queue.pause();
  queue.run(() => sleep(20), { key: 'mixed', priority: 'high' });
  for (let key = 0; key < 2000; key++) {
    queue.run(() => sleep(3), { key, priority: 'low' });
    if (key === 0) queue.run(() => {}, { key: 'mixed', priority: 'low' });
  }
  queue.resume();
  for (let task = 0; task < 10; task++) queue.run(urgent, { key: 'mixed', priority: 'high' });
  await vi.advanceTimersByTimeAsync(250);
  expect(urgent).toHaveBeenCalledTimes(10);
});

test('weights keep their ratio within one key that runs a task at a time', async () => {
  const weights = { high: 3, medium: 2, low: 1 };
  const queue = createTaskQueue({ concurrency: 9, perKey: { concurrency: 1 }, weights });
  let order = '';
  queue.pause();
  for (const name of 'ABCDEF') queue.run(() => (order += name), { key: 1, priority: 'high' });
  for (const name of 'xy') queue.run(() => (order += name), { key: 1, priority: 'low' });
  queue.resume();
  await queue.idle();
  expect(order).toBe('ABCxDEFy');
});

test('a paused key holds up no other, and a shorter pause does not end a longer one', async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: {} });
  queue.pauseFor(100, 'a');
  queue.pauseFor(10, 'a');
  const starts = Promise.all(['a', 'b'].map((key) => queue.run(() => performance.now(), { key })));
  await vi.advanceTimersByTimeAsync(100);
  expect(await starts).toEqual([100, 0]);
});

test('without perKey, the pause of a key holds back that key alone', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  queue.pauseFor(100, 'a');
  const starts = ['a', 'b'].map((key) => queue.run(() => performance.now(), { key }));
  await vi.advanceTimersByTimeAsync(100);
  expect(await Promise.all(starts)).toEqual([100, 0]);
});

test("an idle key's rate still applies to its next task", async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { rate: { count: 1, interval: 100 } } });
  await queue.run(() => {}, { key: 'a' });
  await vi.advanceTimersByTimeAsync(60);
  const start = queue.run(() => performance.now(), { key: 'a' });
  await vi.advanceTimersByTimeAsync(40);
  expect(await start).toBe(100);
});

test('100,000 paused keys are not looked at while other tasks start', async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: {} });
  let clockReads = 0;
  const now = performance.now.bind(performance);
  vi.stubGlobal('performance', { now: () => (clockReads++, now()) });
  for (let key = 0; key < 100_000; key++) {
    queue.pauseFor(1000 + key, key);
    queue.run(endless, { key });
  }
  clockReads = 0;
  await Promise.all(Array.from({ length: 100 }, () => queue.run(() => {}, { key: 'free' })));
  vi.unstubAllGlobals();
  // Each look at a paused key reads the clock.
  expect(clockReads).toBeLessThan(1000);
  expect(queue.size).toBe(100_000);
  expect(vi.getTimerCount()).toBe(1);
});

test('memory returns once the windows of 50,000 keys have passed, though a delayed task waits', async () => {
  const before = usedBytes();
  const queue = createTaskQueue({ concurrency: 8, perKey: { rate: { count: 1, interval: 100 } } });
  queue.run(() => {}, { delay: 1e6 });
  for (let key = 0; key < 50_000; key++) queue.run(() => {}, { key: `tenant ${key}` });
  await new Promise(setImmediate);
  expect(usedBytes() - before).toBeGreaterThan(5e6);
  await vi.advanceTimersByTimeAsync(100);
  expect(usedBytes() - before).toBeLessThan(5e5);
  await vi.advanceTimersByTimeAsync(1e6);
  expect(queue.size).toBe(0);
});

test.each([
  ['its task ends', (queue, key) => queue.run(() => {}, { key })],
  ['its pause ends', (queue, key) => [queue.pauseFor(5, key), vi.advanceTimersByTime(5)]],
  [
    'its delayed task is cleared',
    (queue, key) => [queue.run(endless, { key, delay: 5 }).catch(() => {}), queue.clear(1)],
  ],
])('a key is released when %s', async (_, use) => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { concurrency: 1 } });
  expect(await isReleased((key) => use(queue, key))).toBe(true);
  expect(queue.size).toBe(0);
});

test('the timer keeps the process alive only while a task waits', async () => {
  vi.useRealTimers();
  const setTimer = vi.spyOn(globalThis, 'setTimeout');
  const queue = createTaskQueue({ concurrency: 1, perKey: { rate: { count: 1, interval: 1e6 } } });
  await queue.run(() => {}, { key: 'a' });
  const timer = setTimer.mock.results.at(-1).value;
  expect(timer.hasRef()).toBe(false);
  queue.run(() => {}, { key: 'a' }).catch(() => {});
  expect(timer.hasRef()).toBe(true);
  queue.clear();
  expect(timer.hasRef()).toBe(false);
});

test('where a timer cannot be unreferenced, an idle queue has none, and forgets keys when next used', async () => {
  const setTimer = setTimeout;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation(
    (ring, delay): any => +setTimer(ring, delay),
  );
  const queue = createTaskQueue({ concurrency: 1, perKey: {} });
  const isGone = await isReleased((key) => {
    queue.pauseFor(100, key);
    expect(vi.getTimerCount()).toBe(0);
    vi.advanceTimersByTime(100);
    queue.run(() => {}, { delay: 5 });
  });
  expect(isGone).toBe(true);
  await vi.advanceTimersByTimeAsync(5);
  expect(queue.size).toBe(0);
  vi.restoreAllMocks();
});
