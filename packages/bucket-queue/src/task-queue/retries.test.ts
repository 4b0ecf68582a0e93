import { catchUncaught } from '#testing/uncaught.js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
const failure = new Error('failed');
const after = (milliseconds) => ({ attempts: 4, delay: () => milliseconds });

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

test("a key with one slot keeps its writes in order, and its retry holds none of the queue's slots", async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { concurrency: 1 }, retry: after(50) });
  const landed = [];
  const write = (name, key) =>
    queue.run(
      ({ attempt }) => (name === 1 && attempt === 1 ? Promise.reject(failure) : landed.push(name)),
      { key },
    );
  for (const name of [1, 2, 3]) write(name, 'ada');
  write('other', 'bo');
  await vi.runAllTimersAsync();
  expect(landed).toEqual(['other', 1, 2, 3]);
});

test('a due retry competes at the most urgent level that waits in its key', async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { concurrency: 1 }, retry: after(5) });
  const order = [];
  const low = ({ attempt }) => (attempt === 1 ? Promise.reject(failure) : order.push('retry'));
  queue.run(low, { key: 'ada', priority: 'low' });
  queue.run(() => sleep(10));
  queue.run(() => order.push('medium'));
  queue.run(() => order.push('high'), { key: 'ada', priority: 'high' });
  await vi.runAllTimersAsync();
  expect(order).toEqual(['retry', 'high', 'medium']);
});

test('a retry starts only after a function that ignores its signal has settled', async () => {
  const queue = createTaskQueue({ concurrency: 5, retry: { attempts: 3, delay: () => 2 } });
  const starts = [];
  const work = () => (starts.push(performance.now()), sleep(15));
  const error = queue.run(work, { timeout: 10 }).catch((error) => error);
  await vi.runAllTimersAsync();
  expect(starts).toEqual([0, 15, 30]);
  expect((await error).name).toBe('TimeoutError');
});

test('the task rejects if that function runs for one more timeout after the retry was due', async () => {
  const queue = createTaskQueue({ concurrency: 5, retry: after(2) });
  const work = vi.fn(() => new Promise(() => {}));
  const end = queue.run(work, { timeout: 10 }).catch(({ name }) => [name, performance.now()]);
  await vi.runAllTimersAsync();
  expect(await end).toEqual(['TimeoutError', 22]);
  expect(work).toHaveBeenCalledOnce();
  expect(queue.toJSON()).toEqual({ size: 0, running: 1 });
});

test('a task that was running at clear rejects with its own error, and a later one is retried', async () => {
  const queue = createTaskQueue({ concurrency: 2, retry: after(1) });
  const [early, late] = [0, 1].map(() => vi.fn(() => sleep(5).then(() => Promise.reject(failure))));
  const error = queue.run(early).catch((error) => error);
  await vi.advanceTimersByTimeAsync(1);
  queue.clear();
  queue.run(late).catch(() => {});
  await vi.runAllTimersAsync();
  expect(await error).toBe(failure);
  expect([early.mock.calls.length, late.mock.calls.length]).toEqual([1, 4]);
});

test('timers run between retries with a delay of 0', async () => {
  vi.useRealTimers();
  const queue = createTaskQueue({ concurrency: 1, retry: { attempts: 5000, delay: () => 0 } });
  const result = queue.run(() => Promise.reject(failure), { signal: AbortSignal.timeout(20) });
  await expect(result).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('onAttempt hears of each attempt as it ends', async () => {
  const onAttempt = vi.fn();
  const queue = createTaskQueue({ concurrency: 1, retry: after(7), onAttempt });
  const work = ({ attempt }) => sleep(3).then(() => attempt === 1 && Promise.reject(failure));
  queue.run(work, { key: 'ada', priority: 'high' });
  queue.run(work, { retry: { attempts: 1 } }).catch(() => {});
  await vi.runAllTimersAsync();
  const ada = { key: 'ada', priority: 'high', duration: 3 };
  const keyless = { key: undefined, priority: 'medium', duration: 3 };
  expect(onAttempt.mock.calls.flat()).toEqual([
    { ...ada, attempt: 1, waited: 0, status: 'retry', error: failure },
    { ...keyless, attempt: 1, waited: 3, status: 'failed', error: failure },
    { ...ada, attempt: 2, waited: 7, status: 'done', error: undefined },
  ]);
});

test("an error from onAttempt is uncaught, and leaves the task's result alone", async () => {
  vi.useRealTimers();
  const uncaught = catchUncaught();
  const queue = createTaskQueue({ concurrency: 1, onAttempt: () => JSON.parse('?') });
  expect(await queue.run(() => 'result')).toBe('result');
  expect(await uncaught).toBeInstanceOf(SyntaxError);
});
