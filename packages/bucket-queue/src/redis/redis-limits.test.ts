import fc from 'fast-check';
import { createClient } from 'redis';
import { afterEach, expect, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';
import { redisLimits } from './index.js';
import { namesOf } from './names.js';

const client = createClient();

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each<[any, any, string]>([
  [undefined, { key: 'k' }, 'client must be a node-redis'],
  [Promise.resolve(client), { key: 'k' }, 'client must be a node-redis'],
  [client, undefined, 'must be an object'],
  [client, { key: '' }, 'key must be a name'],
  [client, { key: 'k'.repeat(1001) }, 'at most 1000'],
  [client, { key: 'k', lease: 30 }, 'lease must be from 1000'],
  [client, { key: 'k', onError: true }, 'onError must be a function'],
])('case %# is refused', (given, options, message) => {
  expect(() => redisLimits(given, options)).toThrow(message);
});

test('an error does not show the settings that were passed in place of a client or of limits', () => {
  const url: any = 'redis://user:secret@cache';
  expect(() => redisLimits(url, { key: 'k' })).toThrow(/some other string\W*$/);
  expect(() => createTaskQueue({ concurrency: 1, shared: url })).toThrow(/some other string\W*$/);
});

test.each([{}, null, 1n, Symbol(), 'k'.repeat(1001)])(
  'a task with key %# is refused',
  async (key) => {
    const queue = createTaskQueue({ concurrency: 1, shared: redisLimits(client, { key: 'k' }) });
    await expect(queue.run(() => 1, { key })).rejects.toThrow(
      /a key must be a string|at most 1000/,
    );
    expect(() => queue.pauseFor(1, key)).toThrow(/a key must be a string|at most 1000/);
  },
);

test('different names and keys give different Redis keys, with one hash tag for each name', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'{}:%1a', '\ud800', '%003a', 'queue'),
    maxLength: 4,
  });
  const pair = fc.tuple(text, fc.oneof(text, fc.constantFrom(undefined, 1, 11)));
  fc.assert(
    fc.property(fc.array(pair, { minLength: 50 }), (pairs) => {
      const names = pairs.map(([name, key]) => namesOf(name)(key));
      expect(new Set(names).size).toBe(new Set(pairs.map((one) => JSON.stringify(one))).size);
      for (const name of names) expect(name).toMatch(/^\{[\w%.-]*\}[\w%.:-]+$/);
    }),
  );
});

test('without onError, an outage is logged once, and a queue that nobody uses stops calling', async () => {
  vi.useFakeTimers();
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const queue = createTaskQueue({ concurrency: 1, shared: redisLimits(client, { key: 'k' }) });
  const result = queue.run(() => 1).catch((error) => error);
  await vi.advanceTimersByTimeAsync(5000);
  queue.clear('cleared');
  await queue.close();
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await result).toBe('cleared');
  expect(log).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});
