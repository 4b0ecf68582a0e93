import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache, TimeoutError } from '../index.js';
import { manualLoader, settle } from '../testing/loading.js';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

const hanging = () => vi.fn(() => new Promise(() => {}));
const signalOf = (loader) => loader.mock.calls[0][1].signal;

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test.each(['constructor', 'then'])('a promise whose %s throws frees its key', async (name) => {
    const cache = new Cache({ capacity: 2 });
    const get = () => {
      throw new Error('faulty');
    };
    const faulty = () => Object.defineProperty(Promise.resolve(1), name, { get });
    await expect(cache.getOrLoad('k', faulty)).rejects.toThrow('faulty');
    await expect(cache.getOrLoad('k', () => 2)).resolves.toBe(2);
  });

  test('a hung reload is given up when the stale window ends', async () => {
    const cache = new Cache({ capacity: 2, ttl: 10, staleWhileRevalidate: 10 }).put('k', 'old');
    const hang = hanging();
    vi.advanceTimersByTime(10);
    expect(await cache.getOrLoad('k', hang)).toBe('old');
    vi.advanceTimersByTime(10);
    expect(await cache.getOrLoad('k', () => 'new')).toBe('new');
    expect(signalOf(hang).aborted).toBe(true);
  });

  test('loadTimeout frees a key for which someone always waits', async () => {
    const cache = new Cache({ capacity: 2, loadTimeout: 100 });
    const hang = hanging();
    const first = cache.getOrLoad('k', hang).catch((error) => error);
    vi.advanceTimersByTime(99);
    const second = cache.getOrLoad('k', hang).catch((error) => error);
    vi.advanceTimersByTime(1);
    const error = await first;
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error).toMatchObject({ name: 'TimeoutError', key: 'k', timeout: 100 });
    expect(await second).toBe(error);
    expect(signalOf(hang).reason).toBe(error);
    expect(await cache.getOrLoad('k', () => 'new')).toBe('new');
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a loadTimeout beyond the longest timer does not fire early', async () => {
    const cache = new Cache({ capacity: 2, loadTimeout: 2 ** 32 });
    const hang = hanging();
    const load = cache.getOrLoad('k', hang);
    vi.advanceTimersByTime(2 ** 32 - 1);
    expect(signalOf(hang).aborted).toBe(false);
    vi.advanceTimersByTime(1);
    await expect(load).rejects.toThrow(TimeoutError);
  });

  test.each([
    ['first', [0, 1], ['slow', 'fresh']],
    ['last', [1, 0], ['fresh', 'fresh']],
  ])('a load is shared for one minute, and may then finish %s', async (_name, order, stored) => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const results = [0, 59_999, 1].map((time) => {
      vi.advanceTimersByTime(time);
      return cache.getOrLoad('k', loader);
    });
    for (const [step, at] of order.entries()) {
      calls[at].resolve(['slow', 'fresh'][at]);
      await settle();
      expect(cache.get('k')).toBe(stored[step]);
    }
    expect(await Promise.all(results)).toEqual(['slow', 'slow', 'fresh']);
  });

  test('a deletion reaches a load that is no longer shared', async () => {
    const cache = new Cache({ capacity: 2 });
    const { loader, calls } = manualLoader();
    const slow = cache.getOrLoad('k', loader);
    vi.advanceTimersByTime(60_000);
    cache.getOrLoad('k', loader);
    cache.delete('k');
    calls[0].resolve('old');
    expect([await slow, cache.size]).toEqual(['old', 0]);
  });

  test('a longer loadTimeout shares a load for longer', () => {
    const cache = new Cache({ capacity: 2, loadTimeout: 120_000 });
    const hang = hanging();
    cache.getOrLoad('k', hang);
    vi.advanceTimersByTime(119_999);
    cache.getOrLoad('k', hang);
    expect(hang).toHaveBeenCalledOnce();
  });

  test('no other option starts a timer', () => {
    new Cache({ capacity: 2, ttl: 5, staleIfError: 5 }).getOrLoad('k', hanging());
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a loader that at once waits for its own key gets an error that names it', async () => {
    const cache = new Cache({ capacity: 2 });
    const viaOther = (key) => cache.getOrLoad(key === 'a' ? 'b' : 'a', viaOther);
    await expect(cache.getOrLoad('a', viaOther)).rejects.toThrow('its own key, received "a"');
    expect(await cache.getOrLoad('a', () => 1)).toBe(1);
  });

  test('one that does so later ends through loadTimeout', async () => {
    const cache = new Cache({ capacity: 2, loadTimeout: 100 });
    const loader = async (key) => cache.getOrLoad(await key, loader);
    const outcome = cache.getOrLoad('k', loader).catch((error) => error.name);
    await vi.advanceTimersByTimeAsync(100);
    expect(await outcome).toBe('TimeoutError');
  });

  test.each([
    [{ refresh: 1 }, 'refresh must be a boolean'],
    [{ refresh: true, ttl: () => NaN }, 'the result of ttl must be a number'],
    [{ refresh: true, ttl: () => JSON.parse('?') }, SyntaxError],
  ])('bad options %# reject and keep the old value', async (options, error) => {
    const cache = new Cache({ capacity: 2 }).put('k', 'old');
    await expect(cache.getOrLoad('k', () => 'new', options)).rejects.toThrow(error);
    expect(cache.get('k')).toBe('old');
  });
});
