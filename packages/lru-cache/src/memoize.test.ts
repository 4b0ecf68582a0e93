import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { memoize } from './index.js';

class Foreign {
  static resolve = (value) => new Foreign(Promise.resolve(value));
  static reject = (error) => new Foreign(Promise.reject(error));
  constructor(readonly inner) {}
  then(onValue, onError) {
    return new Foreign(this.inner.then(onValue, onError));
  }
}

test('calls match only when all their arguments do', () => {
  const singles = [1, '1', 1n, null, 'null', undefined, {}, {}, Symbol(), Symbol.for('a'), '\0'];
  const lists = [
    [],
    ['a,b', 'c'],
    ['a', 'b,c'],
    ['\u00001,1'],
    ...singles.map((value) => [value]),
    ...singles.flatMap((a) => singles.map((b) => [a, b])),
  ];
  let calls = 0;
  const memoized = memoize(() => calls++, { capacity: 1000 });
  for (let round = 0; round < 2; round++) {
    expect(lists.map((args) => memoized(...args))).toEqual([...lists.keys()]);
  }
});

test('keeps undefined, passes this, and follows the options of its cache', () => {
  const fn = vi.fn();
  const owner = { run: memoize(fn, { capacity: 1, key: ({ id }) => id }) };
  for (const id of [1, 1, 2, 1]) owner.run({ id });
  expect(fn.mock.contexts).toEqual([owner, owner, owner]);
  expect(owner.run.cache.keys()).toEqual([1]);
});

test('shares a pending promise, and forgets a rejection or a throw', async () => {
  const fn = vi.fn().mockRejectedValueOnce(new Error('down'));
  fn.mockImplementationOnce(() => JSON.parse('{')).mockResolvedValue('up');
  const memoized = memoize(fn, { capacity: 2 });
  const pending = memoized('k');
  expect(memoized('k')).toBe(pending);
  await expect(pending).rejects.toThrow('down');
  expect(() => memoized('k')).toThrow(SyntaxError);
  expect([await memoized('k'), await memoized('k'), fn.mock.calls.length]).toEqual(['up', 'up', 3]);
});

test('refuses bad arguments', () => {
  expect(() => memoize(1, { capacity: 1 })).toThrow('Cannot memoize: fn must be a function');
  expect(() => memoize(() => 1)).toThrow('Cannot memoize: options must be an object');
  expect(() => memoize(() => 1, {})).toThrow('capacity must be a positive integer');
});

test('a rejected promise from another realm is dropped', async () => {
  const failing = memoize(runInNewContext('async () => { throw 1; }'), { capacity: 2 });
  await expect(failing()).rejects.toBe(1);
  expect(failing.cache.size).toBe(0);
});

test('a rejected promise of another library is dropped', async () => {
  const failing = memoize(() => Foreign.reject('down'), { capacity: 2 });
  await expect(Promise.resolve(failing())).rejects.toBe('down');
  expect(failing.cache.size).toBe(0);
});

test('a lazy query is not started', () => {
  const query = { then: vi.fn() };
  expect(memoize(() => query, { capacity: 2 })()).toBe(query);
  expect(query.then).not.toHaveBeenCalled();
});

test('a promise weighs what its value weighs', async () => {
  const text = memoize(async (length) => 'x'.repeat(length), {
    maxWeight: 10,
    weigh: (value) => value.length,
  });
  const pending = text(6);
  expect(text.cache.weight).toBe(0);
  await pending;
  expect(text.cache.weight).toBe(6);
  expect(text(6)).toBe(pending);
  await text(7);
  expect(await text(11)).toHaveLength(11);
  expect(text.cache.keys()).toEqual([7]);
});

test('an error from weigh reaches the caller, and frees the key', async () => {
  const memoized = memoize(async () => 1, { maxWeight: 10, weigh: () => JSON.parse('?') });
  await expect(memoized()).rejects.toThrow(SyntaxError);
  expect(memoized.cache.size).toBe(0);
});

describe('a slow call', () => {
  beforeEach(() => vi.useFakeTimers({ now: 0 }));
  afterEach(() => vi.useRealTimers());
  const slow = () => vi.fn(() => new Promise((resolve) => setTimeout(resolve, 200, 'done')));

  test.each(['ttl', 'idleTtl'])('runs once, and its %s counts from the result', async (limit) => {
    const fn = slow();
    const memoized = memoize(fn, { capacity: 2, [limit]: 50 });
    const pending = memoized('k');
    await vi.advanceTimersByTimeAsync(100);
    expect(memoized('k')).toBe(pending);
    await vi.advanceTimersByTimeAsync(100);
    expect(memoized.cache.remainingTtl('k')).toBe(50);
    expect(fn).toHaveBeenCalledOnce();
  });

  test('is not brought back after a delete', async () => {
    const memoized = memoize(slow(), { capacity: 2, ttl: 50 });
    memoized('k');
    memoized.cache.delete('k');
    await vi.advanceTimersByTimeAsync(200);
    expect(memoized.cache.size).toBe(0);
  });

  test.each([
    [{ ttl: 50 }, 60_000],
    [{ idleTtl: 50 }, 60_000],
    [{ ttl: 90_000 }, 90_000],
    [{ ttl: 50, loadTimeout: 120_000 }, 120_000],
  ])('that never settles is shared under %o for %i ms', async (options, time) => {
    const memoized = memoize(() => new Promise(() => {}), { capacity: 2, ...options });
    const pending = memoized('k');
    pending.catch(() => {});
    await vi.advanceTimersByTimeAsync(time - 1);
    expect(memoized('k')).toBe(pending);
    await vi.advanceTimersByTimeAsync(1);
    expect(memoized('k')).not.toBe(pending);
  });

  test('does not replace or weigh in place of a later write', async () => {
    const memoized = memoize(slow(), { maxWeight: 9, weigh: (value) => value.length });
    memoized('k');
    memoized.cache.put('k', 'x');
    await vi.advanceTimersByTimeAsync(200);
    expect(memoized('k')).toBe('x');
    expect(memoized.cache.weight).toBe(1);
  });

  test('has its value reported if that arrives after loadTimeout', async () => {
    const onEvict = vi.fn();
    memoize(slow(), { capacity: 2, loadTimeout: 50, onEvict })('k').catch(() => {});
    await vi.advanceTimersByTimeAsync(200);
    expect(onEvict).toHaveBeenCalledTimes(2);
    expect(await onEvict.mock.calls[1][1]).toBe('done');
  });

  test('fails after loadTimeout, which frees the key', async () => {
    const memoized = memoize(slow(), { capacity: 2, loadTimeout: 50 });
    const outcome = memoized('k').catch((error) => error.name);
    await vi.advanceTimersByTimeAsync(50);
    expect(await outcome).toBe('TimeoutError');
    expect(memoized.cache.has('k')).toBe(false);
  });
});

test.each([{ weigh: () => 1 }, { loadTimeout: 1000 }])(
  'a promise of another library keeps its class under %o',
  async (options) => {
    const result = memoize(() => Foreign.resolve(1), { capacity: 2, ...options })();
    expect(result).toBeInstanceOf(Foreign);
    expect(await result).toBe(1);
  },
);

test('a promise that is weighed keeps the members that were added to it', async () => {
  const request = () => Object.assign(Promise.resolve('1'), { json: async () => 1 });
  expect(await memoize(request, { maxWeight: 9, weigh: () => 1 })().json()).toBe(1);
});

test('a promise that is put into the cache weighs what its value weighs', async () => {
  const { cache } = memoize(async () => '', { maxWeight: 10, weigh: (value) => value.length });
  cache.put('a', Promise.resolve('123456')).put('b', Promise.resolve('1234567'));
  cache.put('cannot be weighed', Promise.resolve(null));
  await new Promise(setImmediate);
  expect(cache.keys()).toEqual(['b']);
  expect(cache.weight).toBe(7);
});

test('an error from onEvict for a rejected promise is dropped', async () => {
  const onEvict = vi.fn(() => JSON.parse('?'));
  await expect(memoize(() => Promise.reject('down'), { capacity: 2, onEvict })()).rejects.toBe(
    'down',
  );
  // Vitest fails the run on an unhandled rejection.
  await new Promise(setImmediate);
  expect(onEvict).toHaveBeenCalledOnce();
});

test('a pending call has its time limit even if onEvict throws as it is stored', () => {
  const options = { capacity: 1, ttl: 50, now: () => 0, onEvict: () => JSON.parse('?') };
  const memoized = memoize(() => new Promise(() => {}), options);
  memoized('a');
  expect(() => memoized('b')).toThrow(SyntaxError);
  expect(memoized.cache.remainingTtl('b')).toBe(60_000);
});
