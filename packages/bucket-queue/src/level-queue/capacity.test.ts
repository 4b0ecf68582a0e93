import { catchUncaught } from '#testing/uncaught.js';
import fc from 'fast-check';
import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { createPriorityQueue, QueueFullError } from '../index.js';

const LEVELS = ['high', 'medium', 'low'] as const;

test('every way of making room serves the waiting puts in order, as a naive model does', async () => {
  const action = fc.constantFrom(
    ...['put', 'put', 'put', 'put', 'enqueue', 'abort'],
    ...['dequeue', 'take', 'remove', 'drainOne', 'clear'],
  );
  const steps = fc.array(fc.tuple(action, fc.nat(2)), { maxLength: 60, size: 'max' });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(1, 3), steps, async (capacity, steps) => {
      const queue = createPriorityQueue<number>({ capacity });
      const [held, outcomes, expected] = [[], new Map(), new Map()];
      const waiting = [];
      steps.forEach(([action, rank], data) => {
        const first = held[0]?.data;
        if (action === 'put') {
          const controller = new AbortController();
          queue.put(data, LEVELS[rank], { signal: controller.signal }).then(
            (item) => outcomes.set(data, item.data),
            (error) => outcomes.set(data, error.name),
          );
          waiting.push({ data, rank, controller });
        } else if (action === 'enqueue') {
          const enqueue = () => queue.enqueue(data, LEVELS[rank]);
          if (held.length === capacity) expect(enqueue).toThrow(QueueFullError);
          else held.push({ data: enqueue().data, rank });
        } else if (action === 'abort') {
          for (const put of waiting.splice(rank, 1)) {
            put.controller.abort();
            expected.set(put.data, 'AbortError');
          }
        } else if (action === 'clear') {
          queue.clear();
          held.length = 0;
        } else if (held.shift()) {
          if (action === 'dequeue') expect(queue.dequeue().data).toBe(first);
          if (action === 'drainOne') expect(queue.drain().next().value.data).toBe(first);
          if (action === 'remove') queue.remove(queue.peek().id);
          if (action === 'take') queue.take();
        }
        for (const put of waiting.splice(0, capacity - held.length)) {
          held.push(put);
          expected.set(put.data, put.data);
        }
        held.sort((a, b) => a.rank - b.rank);
        expect(queue.toArray().map(({ data }) => data)).toEqual(held.map(({ data }) => data));
        expect(queue.sizeOf(LEVELS[rank])).toBe(held.filter((item) => item.rank === rank).length);
      });
      queue.close();
      for (const { data, controller } of waiting) {
        expected.set(data, 'QueueClosedError');
        expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
      }
      await new Promise(setImmediate);
      expect(outcomes).toEqual(expected);
    }),
    { numRuns: 150 },
  );
});

test('a listener that dequeues drains a long line of puts without recursion', async () => {
  const queue = createPriorityQueue<number>({ capacity: 1 });
  const puts = Array.from({ length: 50_000 }, (_, data) => queue.put(data));
  let last = 0;
  queue.onEnqueue(() => (last = queue.dequeue().data));
  queue.dequeue();
  await Promise.all(puts);
  expect([last, queue.size]).toEqual([49_999, 0]);
});

test('a waiting put resolves although a listener throws, and the error is uncaught', async () => {
  const queue = createPriorityQueue<string>({ capacity: 1 });
  queue.enqueue('a');
  const put = queue.put('b');
  queue.onEnqueue(() => {
    throw new Error('listener');
  });
  const uncaught = catchUncaught();
  expect(queue.dequeue().data).toBe('a');
  expect((await put).data).toBe('b');
  expect(await uncaught).toMatchObject({ message: 'listener' });
  expect(queue.peek().data).toBe('b');
});

test('refuses a bad capacity, level or signal, and queues nothing', async () => {
  for (const capacity of [0, -1, 1.5, NaN, '3']) {
    expect(() => createPriorityQueue({ capacity })).toThrow('capacity must be');
  }
  const queue = createPriorityQueue({ capacity: 1 });
  expect(() => queue.sizeOf('soon')).toThrow(RangeError);
  await expect(queue.put(1, 'soon')).rejects.toThrow(RangeError);
  await expect(queue.put(1, 'low', { signal: 1 })).rejects.toThrow('an AbortSignal');
  await expect(queue.put(1, 'low', { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  queue.enqueue(1);
  expect(() => queue.enqueue(2)).toThrow(
    expect.objectContaining({ name: 'QueueFullError', code: 'ORDKIT_QUEUE_FULL', capacity: 1 }),
  );
});
