import { inspect } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { AdaptiveCache, LRUCache } from './index.js';

afterEach(() => vi.useRealTimers());

test('LRUCache lists and evicts by recency, which has and peek leave alone', () => {
  const cache = new LRUCache({ capacity: 3 }).put('a', 1).put('b', 2).set('c', 3);
  expect([cache.get('a'), cache.has('b'), cache.peek('b')]).toEqual([1, true, 2]);
  expect(cache.keys()).toEqual(['a', 'c', 'b']);
  cache.put('d', 4);
  expect([...cache].join(' ')).toBe('d,4 a,1 c,3');
  expect(cache.values()).toEqual([4, 1, 3]);
  expect([cache.get('b'), cache.delete('b')]).toEqual([undefined, false]);
  expect(cache.stats).toEqual({ hits: 1, misses: 1, evictions: 1 });
});

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  function setUp(options) {
    const clock = { now: 0 };
    const events = [];
    const onEvict = (...event) => events.push(event.join(' '));
    return { clock, events, cache: new Cache({ now: () => clock.now, onEvict, ...options }) };
  }

  test('keys follow Map', () => {
    const cache = new Cache({ capacity: 9 });
    for (const key of [-0, 0, '0', NaN, NaN, 0.5, 2 ** 32]) cache.put(key, undefined);
    expect(new Set(cache.keys())).toEqual(new Set([0, '0', NaN, 0.5, 2 ** 32]));
    expect([cache.size, cache.has(-0), cache.has(undefined)]).toEqual([5, true, false]);
    expect(new Cache({ capacity: 1 }).put(-0, 1).keys()).toEqual([0]);
  });

  test('prints its entries', () => {
    const cache = new Cache({ capacity: 2 }).put('a', 1);
    expect(inspect(cache)).toBe(`${Cache.name}(1) [ [ 'a', 1 ] ]`);
  });

  test('a loop may get and delete, and meets no entry twice', () => {
    const cache = new Cache({ capacity: 3 }).put('a', 1).put('b', 2).put('c', 3);
    const met = [];
    for (const [key] of cache) {
      met.push(key);
      cache.get(key);
      cache.delete('b');
    }
    expect(met.sort()).toEqual(['a', 'b', 'c']);
  });

  describe('expiry', () => {
    test('an expired entry gives up its room before the oldest', () => {
      const { cache, clock, events } = setUp({ capacity: 2 });
      cache.put('a', 1).put('b', 2, 10);
      clock.now = 10;
      expect(cache.put('c', 3).keys().sort()).toEqual(['a', 'c']);
      expect(events).toEqual(['b 2 expired']);
    });

    test('follows fake timers that come after the cache, from a clock at 0', () => {
      const cache = new Cache({ capacity: 2, ttl: 100 });
      vi.useFakeTimers({ now: 0 });
      cache.put('a', 1);
      vi.advanceTimersByTime(99);
      expect(cache.get('a')).toBe(1);
      vi.advanceTimersByTime(1);
      expect([cache.size, cache.get('a'), vi.getTimerCount()]).toEqual([0, undefined, 0]);
    });

    test('constant reads do not keep a value past its ttl', () => {
      const { cache, clock } = setUp({ capacity: 2, ttl: 10, idleTtl: 3 });
      cache.put('a', 1);
      while (clock.now < 99 && cache.get('a')) clock.now += 2;
      expect(clock.now).toBe(10);
    });

    test('looking reports nothing, and purge counts', () => {
      const { cache, clock, events } = setUp({ capacity: 2, ttl: 10 });
      cache.put('a', 1);
      clock.now = 10;
      expect([cache.has('a'), cache.isEmpty(), [...cache], events]).toEqual([false, true, [], []]);
      expect([cache.purge(), events]).toEqual([1, ['a 1 expired']]);
    });

    test('lengthens no life when the clock is set back', () => {
      const { cache, clock } = setUp({ capacity: 3, ttl: 10 });
      clock.now = 100;
      cache.put('late', 1);
      clock.now = 0;
      cache.put('early', 2);
      clock.now = 9;
      expect(cache.keys()).toEqual(['early']);
      clock.now = 10;
      expect(cache.keys()).toEqual([]);
    });

    test('a cache with no ttl and no load never reads the clock', () => {
      const now = vi.fn();
      const cache = new Cache({ capacity: 1, now }).put('a', 1).put('b', 2, Infinity).put('c', 3);
      cache.load(cache.dump());
      expect([cache.get('c'), cache.size, cache.purge()]).toEqual([3, 1, 0]);
      expect(now).not.toHaveBeenCalled();
    });
  });

  describe('weights', () => {
    test('an entry that is too heavy evicts only its own older value', () => {
      const { cache, events } = setUp({ maxWeight: 5, weigh: (value) => value });
      cache.put('a', 2).put('b', 3).put('c', 6).put('a', 6);
      expect([cache.entries(), cache.weight, events]).toEqual([[['b', 3]], 3, ['a 2 replaced']]);
    });

    test('fractions leave nothing behind', () => {
      const cache = new Cache({ maxWeight: 1, weigh: (value) => value });
      for (let key = 0; key < 1000; key++) cache.put(key, (key % 7) / 10);
      expect([cache.put('all', 1).weight, cache.get('all')]).toEqual([1, 1]);
    });
  });

  describe('onEvict', () => {
    test('is not told of a value that is put again', () => {
      const { cache, events } = setUp({ capacity: 2 });
      cache.put('a', 1).put('a', 1).put('a', 2);
      expect(events).toEqual(['a 1 replaced']);
    });

    test('may put its key back', () => {
      const left = [];
      const onEvict = (key, value) => left.push(key) === 1 && cache.put(key, value);
      const cache = new Cache({ capacity: 2, onEvict });
      cache.put('a', 1).put('b', 2).put('c', 3);
      expect([...cache.keys(), left[1]].sort()).toEqual(['a', 'b', 'c']);
      expect([cache.size, left.length]).toEqual([2, 2]);
    });

    test('a long chain of callbacks needs no stack', () => {
      const onEvict = (key) => key < 100_000 && cache.put(key + 2, 0);
      const cache = new Cache({ capacity: 1, onEvict });
      expect(cache.put(0, 0).put(1, 0).keys()).toEqual([100_001]);
    });

    test('one that throws still hears of every value', () => {
      const onEvict = vi.fn(() => {
        throw new Error('failed');
      });
      const cache = new Cache({ capacity: 2, onEvict }).put('a', 1).put('b', 2);
      expect(() => cache.put('c', 3)).toThrow('failed');
      expect(cache.get('c')).toBe(3);
      expect(() => cache.clear()).toThrow(AggregateError);
      expect([onEvict.mock.calls.length, cache.put('d', 4).size]).toEqual([3, 1]);
    });
  });

  describe('memory', () => {
    test.each([
      ['delete', (cache) => cache.delete('a')],
      ['clear', (cache) => cache.clear()],
      ['replacement', (cache) => cache.put('a', 0)],
      ['eviction', (cache) => cache.put('b', 0)],
    ])('%s releases the value', async (_name, remove) => {
      const cache = new Cache({ capacity: 1, ttl: 1e9, onEvict() {} });
      expect(await isReleased((value) => remove(cache.put('a', value)))).toBe(true);
      expect(cache.size).toBeLessThan(2);
    });

    test.each([
      ['delete', (cache) => cache.keys().forEach((key) => cache.delete(key))],
      ['resize', (cache) => cache.resize(1)],
    ])('%s releases keys that were evicted earlier', async (_name, shrink) => {
      const cache = new Cache({ capacity: 50 });
      const released = await isReleased((key) => {
        for (let other = 0; other < 120; other++) cache.put(other === 60 ? key : other, 0);
        shrink(cache);
      });
      expect([released, cache.size < 2]).toEqual([true, true]);
    });

    test('a load that fails still removes the expired entries', async () => {
      const { cache, clock } = setUp({ capacity: 2, ttl: 5 });
      cache.put('a', 1);
      clock.now += 9;
      await expect(cache.getOrLoad('a', () => JSON.parse('?'))).rejects.toThrow(SyntaxError);
      expect(cache.purge()).toBe(0);
    });

    test('a large capacity with ten entries takes kilobytes', () => {
      const before = usedBytes();
      const caches = Array.from({ length: 200 }, () => new Cache({ capacity: 5e6, ttl: 1e9 }));
      for (const cache of caches) for (let key = 0; key < 10; key++) cache.put(key, key);
      expect((usedBytes() - before) / caches.length).toBeLessThan(10_000);
    });

    test.each([
      ['deletes', (cache) => cache.keys().forEach((key) => cache.delete(key))],
      ['resize', (cache) => cache.resize(1)],
      [
        'expiry',
        (cache, clock) => {
          clock.now = 10;
          cache.put('new', 0);
        },
      ],
    ])('storage shrinks after %s', (_name, drain) => {
      const { cache, clock } = setUp({ capacity: 200_000, ttl: 10, onEvict: undefined });
      const before = usedBytes();
      for (let key = 0; key < 200_000; key++) cache.put(key, key);
      drain(cache, clock);
      expect(usedBytes() - before).toBeLessThan(500_000);
      expect(cache.size).toBeLessThan(2);
    });
  });

  describe('bad input', () => {
    test.each([
      [{ capacity: -1 }, RangeError, 'capacity must be a positive integer, received -1'],
      [{ capacity: 0 }, RangeError, 'capacity must be a positive integer, received 0'],
      [{ capacity: 1.5 }, RangeError, 'capacity must be a positive integer, received 1.5'],
      [{ capacity: '3' }, TypeError, 'capacity must be a positive integer, received "3"'],
      [{}, TypeError, 'capacity must be a positive integer, received undefined'],
      [{ capacity: 2 ** 24 + 1 }, RangeError, 'capacity must be at most 2^24, received 16777217'],
      [{ capacity: 1, ttl: 0 }, RangeError, 'ttl must be a positive number, received 0'],
      [
        { capacity: 1, idleTtl: NaN },
        RangeError,
        'idleTtl must be a positive number, received NaN',
      ],
      [{ maxWeight: 5 }, TypeError, 'weigh must be a function, received undefined'],
      [{ capacity: 1, onEvict: 1 }, TypeError, 'onEvict must be a function, received 1'],
      [3, TypeError, 'options must be an object, received 3'],
    ])('refuses the options %j', (options, Type, rule) => {
      expect(() => new Cache(options)).toThrow(new Type(`Cannot create ${Cache.name}: ${rule}`));
    });

    test('a failed call leaves the cache as it was', () => {
      const { cache, clock, events } = setUp({
        capacity: 1,
        ttl: 9,
        weigh: (value) => value.length,
      });
      cache.put('a', 'old');
      for (const ttl of [0, NaN]) expect(() => cache.put('a', 'new', ttl)).toThrow(RangeError);
      for (const length of [-1, NaN, Infinity]) {
        expect(() => cache.put('a', { length })).toThrow(RangeError);
      }
      expect(() => cache.put('a', 'new', '5')).toThrow(TypeError);
      expect(() => cache.put('b', null)).toThrow(TypeError);
      expect(() => cache.resize(0)).toThrow(RangeError);
      clock.now = NaN;
      expect(() => cache.put('b', 'new')).toThrow('Cannot read the clock');
      clock.now = 0;
      expect([cache.entries(), cache.capacity, events]).toEqual([[['a', 'old']], 1, []]);
    });
  });
});
