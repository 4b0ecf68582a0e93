import { isReleased } from '#testing/memory.js';
import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const endless = () => new Promise(() => {});

afterEach(() => {
  vi.useRealTimers();
});

test('weights share the starts, so that no level starves', async () => {
  const queue = createTaskQueue({ concurrency: 1, weights: { high: 3, medium: 2, low: 1 } });
  let order = '';
  queue.pause();
  for (const name of 'ABCDEF') queue.run(() => (order += name), { priority: 'high' });
  for (const name of 'xy') queue.run(() => (order += name), { priority: 'low' });
  expect(inspect(queue)).toBe('TaskQueue { size: 8, running: 0 }');
  queue.resume();
  await queue.idle();
  expect(order).toBe('ABCxDEFy');
});

test('tasks that add tasks, or that end at once, overflow no stack', async () => {
  const { run, idle } = createTaskQueue({ concurrency: Infinity });
  let depth = 0;
  const descend = () => void (++depth < 50_000 && run(descend));
  run(descend);
  await idle();
  expect(depth).toBe(50_000);
});

test('one signal shared by 10,000 tasks on many queues has one listener, and then none', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const queues = Array.from({ length: 20 }, () => createTaskQueue({ concurrency: 1 }));
  const runAll = (work) =>
    Promise.allSettled(
      Array.from({ length: 10_000 }, (_, at) => queues[at % 20].run(work, { signal })),
    );
  const finished = runAll(() => 1);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await finished;
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);

  const work = vi.fn();
  const aborted = runAll(work);
  controller.abort('stop');
  expect(queues.map(({ size }) => size)).toEqual(queues.map(() => 0));
  expect((await aborted).every(({ reason }: any) => reason === 'stop')).toBe(true);
  expect([work.mock.calls, getEventListeners(signal, 'abort')]).toEqual([[], []]);
});

test('a task aborted while it waits is released at once', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  queue.run(endless);
  const isGone = await isReleased((value) => {
    const controller = new AbortController();
    queue.run(Object.is.bind(null, value), { signal: controller.signal }).catch(() => {});
    controller.abort('stop');
  });
  expect([isGone, queue.running]).toEqual([true, 1]);
});

test('a task aborted just after it got its place uses up none of the rate', async () => {
  vi.useFakeTimers();
  const queue = createTaskQueue({ concurrency: 5, rate: { count: 1, interval: 1000 } });
  const controller = new AbortController();
  const aborted = queue.run(() => 'first', { signal: controller.signal });
  const next = queue.run(() => 'second');
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  expect([await next, vi.getTimerCount()]).toEqual(['second', 0]);
});

test('an aborted task never starts, even if another listener stops the event', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const aborted = queue.run(() => 'ran', { signal: controller.signal });
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
});

test('the rate counts real starts, however long a function blocks', async () => {
  vi.useFakeTimers();
  const queue = createTaskQueue({ concurrency: 9, rate: { count: 2, interval: 100 } });
  const starts: number[] = [];
  for (const blocks of [80, 0, 0, 0, 0]) {
    queue.run(() => [starts.push(performance.now()), vi.advanceTimersByTime(blocks)]);
  }
  await vi.advanceTimersByTimeAsync(1000);
  expect(starts).toHaveLength(5);
  expect(starts.slice(2).filter((time, at) => time - starts[at] < 100)).toEqual([]);
});

test('a timeout beyond the reach of one timer is kept, and a spread context has the signal', async () => {
  vi.useFakeTimers();
  const queue = createTaskQueue({ concurrency: 1 });
  let copy;
  const outcome = queue
    .run((context) => ((copy = { ...context }), endless()), { timeout: 2 ** 32 })
    .catch((error) => error);
  await vi.advanceTimersByTimeAsync(2 ** 32 - 1);
  expect(copy.signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(await outcome).toBe(copy.signal.reason);
  expect([copy.signal.reason.name, queue.running]).toEqual(['TimeoutError', 1]);
});

test('clear rejects with the reason that it is given', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const [first, second] = [queue.run(() => 1), queue.run(() => 2)];
  queue.clear('shutdown');
  await expect(second).rejects.toBe('shutdown');
  expect(await first).toBe(1);
});

test.each<[any, string]>([
  [undefined, 'options must be an object'],
  [{}, 'concurrency must be a positive integer'],
  [{ concurrency: 0 }, 'concurrency must be'],
  [{ concurrency: 1, rate: 5 }, 'rate must be an object'],
  [{ concurrency: 1, rate: { count: 0.5, interval: 1 } }, 'rate.count must be'],
  [{ concurrency: 1, rate: { count: 1 } }, 'rate.interval must be'],
  [{ concurrency: 1, levels: [] }, 'Cannot create a task queue: levels must be'],
  [{ concurrency: 1, weights: { high: 1 } }, 'the weight of "medium"'],
])('refuses the options %j', (options, message) => {
  expect(() => createTaskQueue(options)).toThrow(message);
});

test.each<[any, any, string]>([
  [Promise.resolve(), undefined, 'the task must be a function'],
  [endless, 'high', 'options must be an object'],
  [endless, { priority: 'soon' }, 'one of "high", "medium", "low"'],
  [endless, { timeout: NaN }, 'timeout must be'],
  [endless, { timeout: '5' }, 'timeout must be'],
  [endless, { signal: new AbortController() }, 'an AbortSignal'],
])('run refuses %j with %j, and queues nothing', async (work, options, message) => {
  const queue = createTaskQueue({ concurrency: 1 });
  await expect(queue.run(work, options)).rejects.toThrow(message);
  expect([queue.size, queue.running]).toEqual([0, 0]);
});

test('refuses a concurrency or a size that could never be met', async () => {
  const queue = createTaskQueue({ concurrency: 2 });
  expect(() => (queue.concurrency = 0)).toThrow(RangeError);
  await expect(queue.whenBelow(0)).rejects.toThrow(RangeError);
  expect(queue.concurrency).toBe(2);
});

test.each(['constructor', 'then'])('a promise whose %s throws gives up its place', async (name) => {
  const queue = createTaskQueue({ concurrency: 1 });
  const get = () => {
    throw new Error('faulty');
  };
  const faulty = queue.run(() => Object.defineProperty(Promise.resolve(1), name, { get }));
  await expect(faulty).rejects.toThrow('faulty');
  await expect(queue.run(() => 2)).resolves.toBe(2);
});
