import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache, TimeoutError } from '../index.js';
import { expiredCache, manualLoader, nextTurn } from '../testing/loading.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const upper = () => vi.fn(async (keys) => keys.map((key) => [key, key.toUpperCase()]));
const batchesOf = (loader) => loader.mock.calls.map(([keys]) => keys);
const fakeTimeouts = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  const create = (options = {}) => new Cache({ capacity: 9, ...options });

  test('the misses of one turn are one call, however many awaits lie between them', async () => {
    const loader = upper();
    const load = create().put('hit', 'old').batched(loader);
    const results = [load('a'), load('hit'), load('a')];
    for (let step = 0; step < 500; step++) await undefined;
    results.push(load('b'));
    expect(await Promise.all(results)).toEqual(['A', 'old', 'A', 'B']);
    expect(await load('c')).toBe('C');
    expect(batchesOf(loader)).toEqual([['a', 'b'], ['c']]);
  });

  test('it also batches where there is no process, as in a browser', async () => {
    const loader = upper();
    const load = create().batched(loader);
    vi.stubGlobal('process', undefined);
    const first = load('a');
    vi.unstubAllGlobals();
    await undefined;
    expect(await Promise.all([first, load('b')])).toEqual(['A', 'B']);
    expect(loader).toHaveBeenCalledOnce();
  });

  test('maxBatchSize splits a turn, and ttl and tags go to the entries', async () => {
    const loader = upper();
    const cache = create({ now: () => 0 });
    const load = cache.batched(loader, { maxBatchSize: 2, ttl: 7, tags: ['t'] });
    await Promise.all([...'abcde'].map((key) => load(key)));
    expect(batchesOf(loader)).toEqual([['a', 'b'], ['c', 'd'], ['e']]);
    expect([cache.remainingTtl('e'), cache.deleteTag('t')]).toEqual([7, 5]);
  });

  test('each key succeeds, fails, is absent or gets its stale value on its own', async () => {
    const onLoadError = vi.fn();
    const { cache } = expiredCache(Cache, { staleIfError: 5, onLoadError });
    const error = new Error('no access');
    const load = cache.batched(() => [
      ['ok', 1],
      ['bad', error],
      ['k', error],
    ]);
    const results = ['ok', 'bad', 'none', 'k'].map((key) => load(key).catch((thrown) => thrown));
    expect(await Promise.all(results)).toEqual([1, error, undefined, 'old']);
    expect(cache.keys()).toEqual(['ok']);
    expect(onLoadError.mock.calls).toEqual([
      [error, 'bad'],
      [error, 'k'],
    ]);
  });

  test.each([
    ['throws', () => JSON.parse('?'), SyntaxError],
    ['rejects', async () => JSON.parse('?'), SyntaxError],
    [
      'returns rows',
      async (keys) => keys.map((id) => ({ id })),
      'must return a Map or an iterable',
    ],
    ['returns nothing', () => {}, 'must return a Map or an iterable'],
    ['hangs', () => new Promise(() => {}), TimeoutError],
  ])(
    'a loader that %s fails each caller, and leaves no key waiting',
    async (_name, loader, error) => {
      const cache = create({ loadTimeout: 5 }).put('hit', 1);
      const load = cache.batched(loader);
      const hit = load('hit');
      await Promise.all([...'aab'].map((key) => expect(load(key)).rejects.toThrow(error)));
      expect([await hit, cache.loadStats.pending]).toEqual([1, 0]);
      expect(await cache.batched(upper())('a')).toBe('A');
    },
  );

  test.each([
    ['its batch returns', (calls) => calls[0].resolve([])],
    ['50 ms have passed', () => vi.advanceTimersByTime(1)],
  ])('a hit waits until %s', async (_name, release) => {
    fakeTimeouts();
    const { loader, calls } = manualLoader();
    const load = create().put('hit', 1).batched(loader);
    const onHit = vi.fn();
    load('hit').then(onHit);
    load('miss');
    await nextTurn();
    vi.advanceTimersByTime(49);
    await nextTurn();
    expect(onHit).not.toHaveBeenCalled();
    release(calls);
    await nextTurn();
    expect([onHit.mock.calls, vi.getTimerCount()]).toEqual([[[1]], 0]);
  });

  test('a stale value does not wait for its reload', async () => {
    fakeTimeouts();
    const { cache } = expiredCache(Cache, { staleWhileRevalidate: 5 });
    const { loader, calls } = manualLoader();
    expect(await cache.batched(loader)('k')).toBe('old');
    expect(calls).toHaveLength(1);
  });

  test('a key whose caller aborts before the batch is not asked for, and a held hit rejects', async () => {
    const loader = upper();
    const load = create().put('hit', 1).batched(loader);
    const controller = new AbortController();
    const { signal } = controller;
    const results = Promise.allSettled([load('a', { signal }), load('hit', { signal }), load('b')]);
    controller.abort('gone');
    expect((await results).map(({ reason, value }) => reason ?? value)).toEqual([
      'gone',
      'gone',
      'B',
    ]);
    expect([batchesOf(loader), getEventListeners(signal, 'abort')]).toEqual([[['b']], []]);
  });

  test('a key is asked for once, whatever happens to it within the turn', async () => {
    const loader = upper();
    const cache = create();
    const load = cache.batched(loader);
    const results = [load('a'), load('b')];
    cache.delete('a');
    cache.put('b', 'put');
    results.push(load('a'), load('a', { refresh: true }));
    expect(await Promise.all(results)).toEqual(['A', 'B', 'A', 'A']);
    expect([batchesOf(loader), cache.get('a'), cache.get('b')]).toEqual([[['a', 'b']], 'A', 'put']);
  });

  test("a batch runs in its first caller's async context", async () => {
    const storage = new AsyncLocalStorage();
    const load = create().batched((keys) => keys.map((key) => [key, storage.getStore()]));
    expect(await Promise.all([storage.run(1, load, 'a'), storage.run(2, load, 'b')])).toEqual([
      1, 1,
    ]);
  });

  test('bad arguments get clear errors', async () => {
    expect(() => create().batched()).toThrow('loader must be a function');
    expect(() => create().batched(upper(), { maxBatchSize: 0 })).toThrow(RangeError);
    await expect(create().batched(upper())('a', { ttl: 1 })).rejects.toThrow(
      'only have signal, refresh',
    );
  });
});
