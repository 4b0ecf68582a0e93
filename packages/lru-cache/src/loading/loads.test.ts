import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from '../index.js';
import { manualLoader } from '../testing/loading.js';

const fail = () => Promise.reject(new Error('down'));

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('concurrent callers share one load, which is not an entry until it ends', async () => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const both = Promise.all([cache.getOrLoad('k', loader), cache.getOrLoad('k', loader)]);
    expect([calls.length, calls[0].key, cache.size, cache.has('k')]).toEqual([1, 'k', 0, false]);
    calls[0].resolve('v');
    expect([await both, await cache.getOrLoad('k', fail)]).toEqual([['v', 'v'], 'v']);
    expect(cache.stats).toMatchObject({ hits: 1, misses: 2 });
  });

  test('more loads than the capacity all arrive', async () => {
    const cache = new Cache({ capacity: 2 });
    const loads = [1, 2, 3].map((key) => cache.getOrLoad(key, async () => 10 * key));
    expect([await Promise.all(loads), cache.size]).toEqual([[10, 20, 30], 2]);
  });

  test('a stored undefined is not loaded', async () => {
    const cache = new Cache({ capacity: 2 }).put('k', undefined);
    expect([cache.has('k'), await cache.getOrLoad('k', fail)]).toEqual([true, undefined]);
  });

  test('a failure is not cached, whether it is thrown or rejected', async () => {
    const cache = new Cache({ capacity: 2 });
    await expect(cache.getOrLoad('k', fail)).rejects.toThrow('down');
    await expect(cache.getOrLoad('k', () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
    expect(await cache.getOrLoad('k', () => 1)).toBe(1);
  });

  test.each([
    ['put', (cache) => cache.put('k', 'put'), 'put'],
    ['delete', (cache) => cache.delete('k'), undefined],
    ['clear', (cache) => cache.clear(), undefined],
    ['load', (cache) => cache.load(cache.dump()), undefined],
  ])('a later %s wins, even from inside the loader', async (_name, change, expected) => {
    const cache = new Cache({ capacity: 2 });
    const loading = cache.getOrLoad('k', async () => 'loaded');
    change(cache);
    expect([await loading, cache.get('k')]).toEqual(['loaded', expected]);
    cache.clear();
    await cache.getOrLoad('k', () => (change(cache), 'loaded'));
    expect(cache.get('k')).toBe(expected);
  });

  test('a load that was overtaken does not disturb the next', async () => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const first = cache.getOrLoad('k', loader);
    cache.delete('k');
    const second = cache.getOrLoad('k', loader);
    calls[0].resolve('old');
    expect([await first, cache.has('k')]).toEqual(['old', false]);
    calls[1].resolve('new');
    expect([await second, cache.get('k')]).toEqual(['new', 'new']);
  });

  test('an abort rejects its caller alone, and no listener stays', async () => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const controllers = [new AbortController(), new AbortController()];
    const loads = controllers.map(({ signal }) => cache.getOrLoad('k', loader, { signal }));
    controllers[0].abort('gone');
    await expect(loads[0]).rejects.toBe('gone');
    expect(calls[0].signal.aborted).toBe(false);
    calls[0].resolve('v');
    expect(await loads[1]).toBe('v');
    expect(controllers.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([]);
  });

  test('the last abort ends the load, and the next caller starts anew', async () => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const controller = new AbortController();
    const load = cache.getOrLoad('k', loader, { signal: controller.signal });
    controller.abort('gone');
    await expect(load).rejects.toBe('gone');
    expect(calls[0].signal.reason).toBe('gone');
    calls[0].reject(new Error('aborted'));
    await expect(cache.getOrLoad('k', loader, { signal: controller.signal })).rejects.toBe('gone');
    expect([await cache.getOrLoad('k', () => 'new'), calls.length]).toEqual(['new', 1]);
  });

  test('bad arguments and bad weights reject', async () => {
    const cache = new Cache({ capacity: 2, weigh: () => -1 });
    await expect(cache.getOrLoad('k', 1)).rejects.toThrow(TypeError);
    await expect(cache.getOrLoad('k', fail, { signal: {} })).rejects.toThrow(TypeError);
    await expect(cache.getOrLoad('k', fail, { ttl: 0 })).rejects.toThrow(RangeError);
    await expect(cache.getOrLoad('k', () => 1)).rejects.toThrow('weigh must return');
    expect(cache.size).toBe(0);
  });

  function expiredCache(options) {
    const clock = { now: 0 };
    const onEvict = vi.fn();
    const cache = new Cache({ capacity: 2, ttl: 10, now: () => clock.now, onEvict, ...options });
    cache.put('k', 'old');
    clock.now = 10;
    return { cache, clock, onEvict };
  }

  test('a value that onEvict renews is not loaded', async () => {
    const { cache } = expiredCache({ onEvict: (key) => cache.put(key, 'renewed') });
    const loader = vi.fn();
    expect(await cache.getOrLoad('k', loader)).toBe('renewed');
    expect(loader).not.toHaveBeenCalled();
  });

  test('a loader may copy its context and replace its signal', async () => {
    const { signal } = new AbortController();
    const loader = (_key, context) => ({ ...Object.assign(context, { signal }) }).signal;
    expect(await new Cache({ capacity: 2 }).getOrLoad('k', loader)).toBe(signal);
  });

  test('a reload takes its own ttl and reports the expired value once', async () => {
    const { cache, clock, onEvict } = expiredCache();
    await cache.getOrLoad('k', () => 'new', { ttl: 50 });
    clock.now = 59;
    expect([cache.get('k'), onEvict.mock.calls]).toEqual(['new', [['k', 'old', 'expired']]]);
  });

  test('staleWhileRevalidate serves the old value to getOrLoad alone, and reloads once', async () => {
    const { cache, onEvict } = expiredCache({ staleWhileRevalidate: 5 });
    const { loader, calls } = manualLoader();
    expect([cache.get('k'), cache.has('k'), cache.size]).toEqual([undefined, false, 0]);
    const controller = new AbortController();
    expect(await cache.getOrLoad('k', loader, { signal: controller.signal })).toBe('old');
    controller.abort();
    expect([await cache.getOrLoad('k', loader), calls.length]).toEqual(['old', 1]);
    calls[0].resolve('new');
    await setImmediate();
    expect([cache.get('k'), onEvict.mock.calls]).toEqual(['new', [['k', 'old', 'expired']]]);
  });

  test.each(['staleWhileRevalidate', 'staleIfError'])('%s outlasts failures', async (option) => {
    const { cache, clock } = expiredCache({ [option]: 5 });
    clock.now = 14;
    expect(await cache.getOrLoad('k', fail)).toBe('old');
    await setImmediate();
    clock.now = 15;
    await expect(cache.getOrLoad('k', fail)).rejects.toThrow('down');
  });

  test('staleIfError prefers a fresh value, and never revives a deleted one', async () => {
    const { cache, clock } = expiredCache({ staleIfError: 5 });
    expect(await cache.getOrLoad('k', () => 'new')).toBe('new');
    clock.now = 20;
    const load = cache.getOrLoad('k', fail);
    expect(cache.delete('k')).toBe(false);
    await expect(load).rejects.toThrow('down');
  });
});
