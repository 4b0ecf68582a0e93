import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTaskQueue, QueueFullError } from '../index.js';

const now = () => performance.now();
const rate = { count: 10, interval: 100 };

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

const weights = { high: 3, medium: 2, low: 1 };
test.each<[string, any, any, any]>([
  ['with no key', { rate }, {}, {}],
  ['of another key', { rate, perKey: {} }, { key: 'a' }, { key: 'b' }],
  ['of the same key', { perKey: { rate } }, { key: 'a' }, { key: 'a' }],
  ['at a weightier level', { rate, weights }, { priority: 'high' }, { priority: 'low' }],
  [
    'of the same key at a weightier level',
    { perKey: { rate }, weights },
    { key: 'a', priority: 'high' },
    { key: 'a', priority: 'low' },
  ],
  [
    'of the same key at a lower level',
    { perKey: { rate } },
    { key: 'a', priority: 'low' },
    { key: 'a', priority: 'high' },
  ],
])('a stream of cheap tasks %s does not starve a costly one', async (_, options, cheap, costly) => {
  const queue = createTaskQueue({ concurrency: Infinity, ...options });
  let start;
  for (let time = 0; time < 1000; time += 10) {
    queue.run(now, cheap);
    if (time === 200) queue.run(() => (start = now()), { ...costly, cost: 10 });
    await vi.advanceTimersByTimeAsync(10);
  }
  // One window, after up to three turns of a weightier level.
  expect(start).toBeLessThanOrEqual(330);
});

test('fractions that add up to the count fit, and a cost of 0 always does', () => {
  const queue = createTaskQueue({ concurrency: Infinity, rate: { count: 1, interval: 100 } });
  for (let task = 0; task < 20; task++) queue.run(now, { cost: 0.05 });
  queue.run(now, { cost: 0 });
  queue.run(now, { cost: 0.05 });
  expect(queue.running).toBe(21);
});

test("a cost above the key's rate rejects, but only for a task with a key", async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { rate } });
  await expect(queue.run(now, { key: 'a', cost: 11 })).rejects.toThrow(
    new RangeError("Cannot run a task: cost must be at most the rate's count of 10, received 11"),
  );
  expect(await queue.run(now, { cost: 11 })).toBe(0);
});

test('a waiting task that no longer fits the rate rejects, and the next one starts', async () => {
  const queue = createTaskQueue({ concurrency: 1, rate });
  queue.pause();
  const [costly, cheap] = [queue.run(now, { cost: 10 }), queue.run(now)];
  queue.rate = { count: 5, interval: 100 };
  queue.resume();
  await expect(costly).rejects.toThrow(RangeError);
  expect(await cheap).toBe(0);
});

test('a new rate counts the recent starts, and applies at once', async () => {
  const queue = createTaskQueue({ concurrency: 9, rate: { count: 1, interval: 1000 } });
  const starts = Promise.all([1, 2, 3, 4].map(() => queue.run(now)));
  await vi.advanceTimersByTimeAsync(10);
  queue.rate = { count: 2, interval: 50 };
  await vi.advanceTimersByTimeAsync(45);
  queue.rate = undefined;
  expect(await starts).toEqual([0, 10, 50, 55]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a rate that is set just after run counts that task', async () => {
  const queue = createTaskQueue({ concurrency: 9 });
  queue.run(now);
  queue.rate = { count: 1, interval: 100 };
  const second = queue.run(now);
  await vi.advanceTimersByTimeAsync(100);
  expect(await second).toBe(100);
});

test('the rate is a frozen copy, and a bad one changes nothing', () => {
  const given = { ...rate };
  const queue = createTaskQueue({ concurrency: 1, rate: given });
  given.count = 1;
  expect(() => (queue.rate.count = 2)).toThrow(TypeError);
  expect(() => (queue.rate = { count: 0, interval: 1 })).toThrow(RangeError);
  expect(queue.rate).toEqual(rate);
});

test('resume does not end a pauseFor, which needs no timer while no task waits', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  queue.pauseFor(100);
  expect(vi.getTimerCount()).toBe(0);
  expect(queue.isPaused).toBe(false);
  const start = queue.run(now);
  queue.resume();
  await vi.advanceTimersByTimeAsync(100);
  expect(await start).toBe(100);
});

test('a delay beyond the reach of one timer is kept, and close waits for it', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  queue.run(now, { delay: 2 ** 32 });
  const closedAt = queue.close().then(now);
  await vi.advanceTimersByTimeAsync(2 ** 32);
  expect(await closedAt).toBe(2 ** 32);
});

test('thousands of delayed tasks start by their time, and equals in order', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const ids = Array.from({ length: 5000 }, (_, id) => id);
  const delayOf = (id) => 1 + ((id * 7) % 50);
  const order = [];
  for (const id of ids) queue.run(() => order.push(id), { delay: delayOf(id) });
  await vi.advanceTimersByTimeAsync(50);
  expect(order).toEqual(ids.sort((a, b) => delayOf(a) - delayOf(b)));
});

test('capacity counts waiting and delayed tasks, but not running ones', async () => {
  const queue = createTaskQueue({ concurrency: 1, capacity: 2 });
  queue.run(now);
  queue.run(now);
  queue.run(now, { delay: 5 });
  await expect(queue.run(now)).rejects.toStrictEqual(new QueueFullError(2));
  await queue.whenBelow(2);
  expect(await queue.run(now)).toBe(0);
});

test('aborting a costly task lets those behind it start, except those with the same signal', async () => {
  const queue = createTaskQueue({ concurrency: 9, rate });
  const controller = new AbortController();
  const { signal } = controller;
  await queue.run(now);
  for (const cost of [10, 1]) queue.run(now, { cost, signal }).catch(() => {});
  const behind = queue.run(now);
  controller.abort();
  expect(queue.running).toBe(0);
  expect(await behind).toBe(0);
});
