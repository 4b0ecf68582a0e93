import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createTaskQueue, QueueClosedError } from '../index.js';

const sleep = (milliseconds, value?) =>
  new Promise((wake) => setTimeout(wake, milliseconds, value));
const failure = new Error('failed');
const outcomeOf = (promise) =>
  promise.catch((error) => error).then((one) => [one, performance.now()]);

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

function* countUp(log) {
  try {
    for (;;) yield log.taken++;
  } finally {
    log.isClosed = true;
  }
}

async function* asAsync(items) {
  yield* items;
}

describe.each<[string, (items) => any]>([
  ['an iterable', (items) => items],
  ['an async iterable', asAsync],
])('over %s', (_, source) => {
  test('the results come in the order of the items', async () => {
    const queue = createTaskQueue({ concurrency: 2 });
    const end = outcomeOf(queue.map(source([30, 10, 5, 1]), (delay) => sleep(delay, -delay)));
    await vi.runAllTimersAsync();
    expect(await end).toEqual([[-30, -10, -5, -1], 30]);
    expect(await queue.map(source([]), sleep)).toEqual([]);
  });

  test('a failure stops the rest, closes the iterator, and waits for the running functions', async () => {
    const queue = createTaskQueue({ concurrency: 3 });
    const [log, reasons] = [{ taken: 0, isClosed: false }, []];
    const mapped = queue.map(source(countUp(log)), async (item, { signal }) => {
      await sleep(item === 1 ? 5 : 20);
      if (item === 1) throw failure;
      reasons.push(signal.reason);
    });
    const end = outcomeOf(mapped);
    await vi.runAllTimersAsync();
    expect(await end).toEqual([failure, 20]);
    expect(reasons).toEqual([failure, failure]);
    expect(log).toEqual({ taken: 3, isClosed: true });
  });

  test('an iterator that throws fails the map, and nothing is left running', async () => {
    const queue = createTaskQueue({ concurrency: 2 });
    function* broken() {
      yield* [5, 20];
      throw failure;
    }
    const end = queue
      .map(source(broken()), (delay) => sleep(delay))
      .catch((error) => [error, queue.toJSON()]);
    await vi.runAllTimersAsync();
    expect(await end).toEqual([failure, { size: 0, running: 0 }]);
  });

  test('items that wait for a retry count toward those that it holds', async () => {
    const queue = createTaskQueue({ concurrency: 2, retry: { attempts: 9, delay: () => 100 } });
    const log = { taken: 0 };
    const end = outcomeOf(queue.map(source(countUp(log)), () => Promise.reject(failure)));
    await vi.runAllTimersAsync();
    expect([await end, log.taken]).toEqual([[failure, 800], 2]);
  });

  test('with only a rate, it takes a bounded number of items ahead', async () => {
    const queue = createTaskQueue({ concurrency: Infinity, rate: { count: 1, interval: 10 } });
    const log = { taken: 0, isClosed: false };
    const mapped = outcomeOf(queue.map(source(countUp(log)), () => {}));
    await vi.advanceTimersByTimeAsync(95);
    queue.clear('cleared');
    expect(await mapped).toEqual(['cleared', 95]);
    expect(log).toEqual({ taken: 266, isClosed: true });
  });

  test('close waits for a map, which goes on to its end', async () => {
    const queue = createTaskQueue({ concurrency: 1, capacity: 1 });
    const mapped = queue.map(source([1, 2, 3]), (item) => sleep(10, item));
    const closed = outcomeOf(queue.close());
    await expect(queue.map([1], sleep)).rejects.toBeInstanceOf(QueueClosedError);
    await vi.runAllTimersAsync();
    expect([await mapped, await closed]).toEqual([
      [1, 2, 3],
      [undefined, 30],
    ]);
  });
});

test('it rejects without waiting for a pending next', async () => {
  async function* stuck() {
    yield 1;
    await new Promise(() => {});
  }
  const queue = createTaskQueue({ concurrency: 2 });
  const end = outcomeOf(queue.map(stuck(), () => sleep(5).then(() => Promise.reject(failure))));
  await vi.runAllTimersAsync();
  expect(await end).toEqual([failure, 5]);
  await queue.idle();
});

test('a function that never settles holds a map with a timeout for one more timeout', async () => {
  const queue = createTaskQueue({ concurrency: 2 });
  const end = outcomeOf(queue.map([1], () => new Promise(() => {}), { timeout: 10 }));
  await vi.runAllTimersAsync();
  expect(await end).toMatchObject([{ name: 'TimeoutError' }, 20]);
});

test('a more urgent task goes between its items, and a less urgent one after them', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  const order = [];
  queue.map([1, 2, 3], (item) => order.push(item));
  queue.run(() => order.push('low'), { priority: 'low' });
  queue.run(() => order.push('high'), { priority: 'high' });
  await queue.idle();
  expect(order).toEqual([1, 'high', 2, 3, 'low']);
});

test('it uses a concurrency that is raised while it runs', async () => {
  const queue = createTaskQueue({ concurrency: 1 });
  queue.map([1, 2, 3, 4], () => sleep(10));
  queue.concurrency = 3;
  await vi.advanceTimersByTimeAsync(0);
  expect(queue.running).toBe(3);
});

test.each<[string, any[]]>([
  ['items must be iterable', [{ length: 2 }, sleep]],
  ['items must be iterable', [Promise.resolve([1]), sleep]],
  ['the task must be a function', [[1], undefined]],
  ['all items share one key', [[1], sleep, { key: (item) => item }]],
  ['concurrency', [[1], sleep, { concurrency: 2 }]],
  ['next must return an object', [{ [Symbol.iterator]: () => ({ next: () => 1 }) }, sleep]],
])('it rejects a bad argument, and names %j', async (message, args) => {
  const queue: any = createTaskQueue({ concurrency: 1 });
  await expect(queue.map(...args)).rejects.toThrow(message);
  await queue.idle();
});
