import { expect, test } from 'vitest';
import { createTaskQueue } from '../index.js';

test.each<[any, string]>([
  [{ perKey: 2 }, 'perKey must be an object'],
  [{ perKey: { concurrency: 0 } }, 'perKey.concurrency must be'],
  [{ perKey: { rate: { count: 1 } } }, 'perKey.rate.interval must be'],
  [{ capacity: 0 }, 'capacity must be'],
  [{ retry: 3 }, 'retry must be an object'],
  [{ retry: {} }, 'retry.attempts must be'],
  [{ retry: { attempts: 2, delay: 100 } }, 'retry.delay must be a function'],
  [{ retry: { attempts: 2, when: true } }, 'retry.when must be a function'],
])('createTaskQueue throws for %j', (options, message) => {
  expect(() => createTaskQueue({ concurrency: 1, ...options })).toThrow(message);
});

test.each<[any, string]>([
  [{ delay: -1 }, 'delay must be'],
  [{ delay: Infinity }, 'delay must be'],
  [{ delay: '5' }, 'delay must be'],
  [{ cost: -1 }, 'cost must be a finite'],
  [{ cost: NaN }, 'cost must be a finite'],
  [{ cost: '1' }, 'cost must be a finite'],
  [{ cost: 6 }, "cost must be at most the rate's count of 5"],
  [{ retry: { attempts: 0 } }, 'retry.attempts must be'],
])('run rejects for %o, and queues nothing', async (options, message) => {
  const queue = createTaskQueue({ concurrency: 1, rate: { count: 5, interval: 1 } });
  queue.pause();
  await expect(queue.run(() => 1, options)).rejects.toThrow(message);
  expect(queue.size).toBe(0);
});

test.each<any>([NaN, -1, Infinity, '5', undefined])(
  'pauseFor(%o) throws, and pauses nothing',
  async (duration) => {
    const queue = createTaskQueue({ concurrency: 1 });
    expect(() => queue.pauseFor(duration)).toThrow(
      'Cannot pause a task queue: the duration must be',
    );
    expect(await queue.run(() => 1)).toBe(1);
  },
);
