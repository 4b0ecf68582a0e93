import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache, TimeoutError } from '../index.js';
import { expiredCache, manualLoader, settle } from '../testing/loading.js';

afterEach(() => vi.useRealTimers());

const upper = (keys) => keys.map((key) => [key, key.toUpperCase()]);

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('uses hits, joins loads, and asks for each other key once', async () => {
    const cache = new Cache({ capacity: 9 }).put('hit', undefined);
    cache.getOrLoad('joined', async () => 'single');
    const loader = vi.fn((keys) => upper(keys).reverse());
    const result = await cache.getOrLoadMany(['a', 'hit', 'joined', 'a', 'b'], loader);
    expect([...result]).toEqual([
      ['a', 'A'],
      ['hit', undefined],
      ['joined', 'single'],
      ['b', 'B'],
    ]);
    expect(loader.mock.calls.map(([keys]) => keys)).toEqual([['a', 'b']]);
    expect(cache.get('b')).toBe('B');
  });

  test('does not call the loader when nothing is missing', async () => {
    const cache = new Cache({ capacity: 9 }).put('a', 1);
    const loader = vi.fn();
    expect(await cache.getOrLoadMany([], loader)).toEqual(new Map());
    expect(await cache.getOrLoadMany(new Set('a'), loader)).toEqual(new Map([['a', 1]]));
    expect(loader).not.toHaveBeenCalled();
  });

  test('a key that is left out is absent, and one that was not asked for is ignored', async () => {
    const cache = new Cache({ capacity: 9 });
    const loader = (keys) => {
      keys.length = 0;
      return new Map([['a'], ['extra', 1]]);
    };
    expect([...(await cache.getOrLoadMany(['a', 'b'], loader))]).toEqual([['a', undefined]]);
    expect(cache.keys()).toEqual(['a']);
  });

  test('callers who joined for a key that is left out share one load of their own', async () => {
    const cache = new Cache({ capacity: 9 });
    const own = vi.fn(async () => 'own');
    cache.getOrLoadMany(['k'], async () => []);
    const results = await Promise.all([cache.getOrLoad('k', own), cache.getOrLoad('k', own)]);
    expect(results).toEqual(['own', 'own']);
    expect(own).toHaveBeenCalledOnce();
  });

  test("that load runs in its own caller's async context", async () => {
    const cache = new Cache({ capacity: 9 });
    const request = new AsyncLocalStorage();
    request.run('bulk', () => cache.getOrLoadMany(['k'], async () => []));
    const own = request.run('single', () => cache.getOrLoad('k', () => request.getStore()));
    expect(await own).toBe('single');
  });

  test.each([
    ['1', 1, 'the string "1", received another number 1'],
    [1, '1', 'the number 1, received another string "1"'],
    [1, 1n, 'the number 1, received another bigint 1n'],
    [{ id: 1 }, { id: 1 }, 'the object {"id":1}, received another object {"id":1}'],
    [new Date(0), new Date(0), 'received another object'],
  ])(
    'the key %o, answered as %o, is an error and not a deleted row',
    async (asked, answered, message) => {
      const cache = new Cache({ capacity: 9 }).put(asked, 'row');
      const result = cache.getOrLoadMany([asked], () => [[answered, 'row']], { refresh: true });
      await expect(result).rejects.toThrow(TypeError);
      await expect(result).rejects.toThrow(message);
      expect(cache.keys()).toEqual([asked]);
    },
  );

  test('an Error in place of a value fails that key alone', async () => {
    const cache = new Cache({ capacity: 9 });
    const result = cache.getOrLoadMany(['a', 'b'], async () => [
      ['a', new Error('no')],
      ['b', 1],
    ]);
    const joined = cache.getOrLoad('b', () => 0);
    await expect(result).rejects.toThrow('no');
    expect([await joined, cache.keys()]).toEqual([1, ['b']]);
  });

  test('more keys than the capacity all arrive', async () => {
    const result = await new Cache({ capacity: 1 }).getOrLoadMany(['a', 'b', 'c'], upper);
    expect([...result.values()]).toEqual(['A', 'B', 'C']);
  });

  test.each([
    ['nothing', undefined],
    ['an object', { a: 1 }],
    ['a string', 'ab'],
    ['values without keys', ['ab', 'cd']],
    ['rows', [{ id: 'a' }]],
    ['one bad pair', [['a', 1], ['b']]],
  ])('a loader that returns %s fails every key, and stores nothing', async (_name, returned) => {
    const onLoadError = vi.fn();
    const cache = new Cache({ capacity: 9, onLoadError }).put('kept', 1);
    const many = cache.getOrLoadMany(['a', 'b'], async () => returned);
    const joined = cache.getOrLoad('b', () => 0);
    const message = 'the loader must return a Map or an iterable of [key, value] pairs';
    await expect(many).rejects.toThrow(message);
    await expect(joined).rejects.toThrow(TypeError);
    expect(onLoadError.mock.calls.map(([, key]) => key)).toEqual(['a', 'b']);
    expect(cache.keys()).toEqual(['kept']);
    expect(cache.loadStats.pending).toBe(0);
  });

  test.each([
    ['abc', upper, 'keys must be a list of keys'],
    [3, upper, 'keys must be iterable'],
    [['a'], undefined, 'loader must be a function'],
  ])('the arguments %o and %o reject', async (keys, loader, rule) => {
    await expect(new Cache({ capacity: 1 }).getOrLoadMany(keys, loader)).rejects.toThrow(rule);
  });

  test('a value that cannot be weighed fails the call, and the others are stored', async () => {
    const cache = new Cache({ capacity: 9, weigh: (value) => (value === 'A' ? NaN : 1) });
    await expect(cache.getOrLoadMany(['a', 'b'], upper)).rejects.toThrow('weigh must return');
    expect(cache.keys()).toEqual(['b']);
  });

  test('a loader that waits for one of its own keys gets an error', async () => {
    const cache = new Cache({ capacity: 9 });
    const loader = () => cache.getOrLoadMany(['other', 'a'], upper);
    await expect(cache.getOrLoadMany(['a'], loader)).rejects.toThrow('its own key');
    expect(cache.loadStats.pending).toBe(0);
  });

  test('stale values answer for a failed call only if every key has one', async () => {
    const { cache } = expiredCache(Cache, { staleIfError: 5 });
    const fail = () => Promise.reject('down');
    expect((await cache.getOrLoadMany(['k'], fail)).get('k')).toBe('old');
    await expect(cache.getOrLoadMany(['k', 'new'], fail)).rejects.toBe('down');
  });

  test('each key times out with its own error', async () => {
    vi.useFakeTimers();
    const onLoadError = vi.fn();
    const cache = new Cache({ capacity: 9, loadTimeout: 5, onLoadError });
    const { loader, calls } = manualLoader();
    const result = cache.getOrLoadMany(['a', 'b'], loader);
    vi.advanceTimersByTime(5);
    await expect(result).rejects.toThrow(TimeoutError);
    expect(onLoadError.mock.calls.map(([error]) => error.key)).toEqual(['a', 'b']);
    expect(calls[0].signal.aborted).toBe(true);
  });

  test('the signal of the loader aborts once no key is wanted', async () => {
    const cache = new Cache({ capacity: 9 });
    const { loader, calls } = manualLoader();
    const [many, one] = [new AbortController(), new AbortController()];
    cache.getOrLoadMany(['a', 'b'], loader, { signal: many.signal }).catch(() => {});
    cache.getOrLoad('b', loader, { signal: one.signal }).catch(() => {});
    expect(getEventListeners(many.signal, 'abort')).toHaveLength(1);
    many.abort();
    expect(calls[0].signal.aborted).toBe(false);
    one.abort();
    expect(calls[0].signal.aborted).toBe(true);
  });

  test('a value that was not stored is reported if its only caller then fails', async () => {
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 9, onEvict });
    const { loader, calls } = manualLoader();
    cache.getOrLoad('slow', loader).catch(() => {});
    const result = cache.getOrLoadMany(['a', 'slow'], async (keys) => upper(keys));
    cache.delete('a');
    await settle();
    expect(onEvict).not.toHaveBeenCalled();
    calls[0].reject('down');
    await expect(result).rejects.toBe('down');
    expect(onEvict.mock.calls).toEqual([['a', 'A', 'deleted']]);
  });
});
