import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const endless = () => new Promise(() => {});
const failure = new Error('failed');
const fail = () => Promise.reject(failure);

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe.each<[string, (queue, controller) => void]>([
  ['clear', (queue) => queue.clear()],
  ['pause', (queue) => queue.pause()],
  ['an abort', (_, controller) => controller.abort()],
])('a handler that stops the queue with %s runs before the next task', (_, stop) => {
  const untilAborted = ({ signal }) => new Promise((end) => signal.addEventListener('abort', end));
  test.each<[string, (queue) => Promise<unknown>]>([
    ['a rejection', (queue) => queue.run(fail)],
    ['a throw', (queue) => queue.run(() => JSON.parse('?'))],
    ['a timeout', (queue) => queue.run(untilAborted, { timeout: 5 }).then().then().then().then()],
    ['Promise.all in an async function', async (queue) => Promise.all([queue.run(fail).then()])],
  ])('after %s', async (_, runFailing) => {
    const queue = createTaskQueue({ concurrency: 1 });
    const controller = new AbortController();
    const [handler, next] = [vi.fn(() => stop(queue, controller)), vi.fn()];
    runFailing(queue).catch(handler);
    queue.run(next, { signal: controller.signal }).catch(() => {});
    await vi.advanceTimersByTimeAsync(10);
    expect(handler).toHaveBeenCalledOnce();
    expect(next).not.toHaveBeenCalled();
  });
});

test('a task that succeeds just after a failure does not start the next one either', async () => {
  const queue = createTaskQueue({ concurrency: 2 });
  const next = vi.fn();
  queue.run(fail).catch(() => queue.pause());
  queue.run(() => 1);
  queue.run(next);
  await vi.advanceTimersByTimeAsync(0);
  expect(next).not.toHaveBeenCalled();
});

test('the handler of a task that no longer fits the rate runs before the next task', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const next = vi.fn();
  queue.pause();
  queue.run(() => 1, { cost: 10 }).catch(() => queue.pause());
  queue.run(next);
  queue.rate = { count: 5, interval: 100 };
  queue.resume();
  await vi.advanceTimersByTimeAsync(0);
  expect(queue.isPaused).toBe(true);
  expect(next).not.toHaveBeenCalled();
});

test('without DOMException, a timeout and clear reject with errors of the same names', async () => {
  vi.stubGlobal('DOMException', undefined);
  const queue = createTaskQueue({ concurrency: 1 });
  const slow = queue.run(endless, { timeout: 5 }).catch((error) => error);
  const cleared = queue.run(endless).catch((error) => error);
  queue.clear();
  await vi.advanceTimersByTimeAsync(5);
  expect(await slow).toBeInstanceOf(Error);
  expect((await slow).name).toBe('TimeoutError');
  expect((await cleared).name).toBe('AbortError');
});

test('the last error is thrown, and delay and when see each earlier one', async () => {
  const [delay, when] = [vi.fn(() => 0), vi.fn(() => true)];
  const queue = createTaskQueue({ concurrency: 1, retry: { attempts: 3, delay, when } });
  const error = queue.run(({ attempt }) => Promise.reject(`error ${attempt}`)).catch((e) => e);
  await vi.runAllTimersAsync();
  expect(await error).toBe('error 3');
  expect(delay.mock.calls).toEqual([
    [1, 'error 1'],
    [2, 'error 2'],
  ]);
  expect(when.mock.calls).toEqual([['error 1'], ['error 2']]);
});

test.each([
  [0, [100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000]],
  [1, [50, 100, 200, 400, 800, 1600, 3200, 6400, 12_800, 15_000]],
])('the default delay doubles up to a limit, when Math.random gives %d', async (random, gaps) => {
  vi.spyOn(Math, 'random').mockReturnValue(random);
  const queue = createTaskQueue({ concurrency: 1, retry: { attempts: 11 } });
  const starts = [];
  queue.run(() => (starts.push(performance.now()), fail())).catch(() => {});
  await vi.runAllTimersAsync();
  expect(starts.slice(1).map((time, at) => time - starts[at])).toEqual(gaps);
});

const own = new Error('own');
const throwOwn = () => {
  throw own;
};
test.each<[string, any, any]>([
  ['delay throws', { delay: throwOwn }, { message: 'own' }],
  ['when throws', { when: throwOwn }, { message: 'own' }],
  ['when is async', { when: async () => false }, { name: 'TypeError', cause: failure }],
  ['delay gives NaN', { delay: () => NaN }, { name: 'RangeError', cause: failure }],
  ['delay gives -1', { delay: () => -1 }, { name: 'RangeError', cause: failure }],
  ['delay gives Infinity', { delay: () => Infinity }, { name: 'RangeError', cause: failure }],
  ['delay gives a string', { delay: () => '5' }, { name: 'TypeError', cause: failure }],
])('if %s, that task alone rejects', async (_, retry, error) => {
  const queue = createTaskQueue({ concurrency: 1 });
  const faulty = queue.run(fail, { retry: { attempts: 2, ...retry } });
  const next = queue.run(() => 'next');
  await expect(faulty).rejects.toMatchObject(error);
  expect(await next).toBe('next');
  expect(queue.toJSON()).toEqual({ size: 0, running: 0 });
});

test('a task that is aborted from when is not retried', async () => {
  const controller = new AbortController();
  const when = () => (controller.abort('stop'), true);
  const queue = createTaskQueue({ concurrency: 1, retry: { attempts: 2, when } });
  await expect(queue.run(fail, { signal: controller.signal })).rejects.toBe('stop');
  expect(queue.size).toBe(0);
});

test('after 2,000 attempts, the last error reaches its handler before the next task starts', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const next = vi.fn();
  const work = ({ attempt }) => (attempt === 2000 && queue.run(next), fail());
  queue.run(work, { retry: { attempts: 2000, delay: () => 0 } }).catch(() => queue.pause());
  await vi.runAllTimersAsync();
  expect(queue.size).toBe(1);
  expect(next).not.toHaveBeenCalled();
});

test('a context spreads to its signal alone, as the options of a request', async () => {
  const context = await createTaskQueue({ concurrency: 1 }).run((context) => context);
  expect(context.attempt).toBe(1);
  expect(Object.keys(context)).toEqual(['signal']);
  expect({ ...context }.signal).toBeInstanceOf(AbortSignal);
});
