import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { LRUCache, LRUMap } from './index.js';

const ODD_KEYS = [-0, 0, NaN, undefined, null, '', '__proto__', '1', {}];

/** `LRUCache` is the model, and has a naive model of its own. */
function play(capacity, seed, phases) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(bound * random());
  const [actual, expected] = [LRUMap, LRUCache].map((Cache) => {
    const log = [];
    return { log, cache: new Cache({ capacity, onEvict: (...report) => log.push(report) }) };
  });
  for (const { methods, length, keyCount } of phases) {
    for (let step = 0; step < length; step++) {
      const id = below(keyCount);
      const key = id < ODD_KEYS.length ? ODD_KEYS[id] : id;
      const method = methods[below(methods.length)];
      const value = [undefined, 0, step][below(3)];
      for (const { cache, log } of [actual, expected]) {
        const result = cache[method](key, value);
        log.push(result === cache ? 'this' : result, cache.size);
      }
    }
    expect(actual.log.splice(0)).toEqual(expected.log.splice(0));
    expect([...actual.cache]).toEqual([...expected.cache]);
  }
}

const BASICS = ['get', 'set', 'set', 'set', 'peek', 'has', 'delete'];

test('behaves as LRUCache does', () => {
  const phase = fc.record({
    methods: fc.constantFrom(BASICS, ['delete'], [...BASICS, 'clear', 'keys', 'values', 'isEmpty']),
    length: fc.nat(100),
    keyCount: fc.constantFrom(3, 12, 60),
  });
  fc.assert(fc.property(fc.integer({ min: 1, max: 30 }), fc.integer(), fc.array(phase), play));
});

test('does so while its storage grows and shrinks', () => {
  const turn = [
    { methods: ['set'], length: 6000, keyCount: 3000 },
    { methods: ['delete'], length: 14_000, keyCount: 3000 },
    { methods: BASICS, length: 500, keyCount: 3000 },
  ];
  play(2000, 1, [...turn, ...turn]);
});

test('prints its entries, and gives JSON only its counts', () => {
  const map = new LRUMap({ capacity: 2 }).set('a', 1);
  expect(inspect(map)).toBe("LRUMap(1) [ [ 'a', 1 ] ]");
  expect(JSON.stringify(map)).toBe('{"size":1,"capacity":2}');
});

test('forEach passes what a Map passes, over a snapshot', () => {
  const map = new LRUMap({ capacity: 3 }).set('a', 1);
  const visit = vi.fn(() => map.set('b', 2));
  map.forEach(visit, 'context');
  expect(visit.mock.calls).toEqual([[1, 'a', map]]);
  expect(visit.mock.contexts).toEqual(['context']);
});

test('a long chain of onEvict calls needs no stack', () => {
  const map = new LRUMap({ capacity: 1, onEvict: (key) => key < 100_000 && map.set(key + 2, 0) });
  expect(map.set(0, 0).set(1, 0).keys()).toEqual([100_001]);
});

test('if onEvict throws, the change stands', () => {
  const map = new LRUMap({ capacity: 1, onEvict: () => JSON.parse('?') }).set('a', 1);
  expect(() => map.set('b', 2)).toThrow(SyntaxError);
  expect(map.entries()).toEqual([['b', 2]]);
});

test.each([
  ['delete', (map, key) => map.delete(key)],
  ['clear', (map) => map.clear()],
  ['eviction', (map) => map.set('b', 0)],
])('%s releases the key and the value', async (_name, remove) => {
  const map = new LRUMap({ capacity: 1 });
  expect(await isReleased((object) => void remove(map.set(object, object), object))).toBe(true);
  expect(map.size).toBeLessThan(2);
});

test('its memory follows its contents', () => {
  const before = usedBytes();
  const map = new LRUMap({ capacity: 8_000_000 });
  for (let key = 0; key < 200_000; key++) map.set(key, key);
  for (let key = 1; key < 200_000; key++) map.delete(key);
  expect(usedBytes() - before).toBeLessThan(500_000);
  expect(map.keys()).toEqual([0]);
});

test.each([
  [{ capacity: 0 }, RangeError, 'capacity must be a positive integer, received 0'],
  [{}, TypeError, 'capacity must be a positive integer, received undefined'],
  [{ capacity: 2 ** 23 + 1 }, RangeError, 'capacity must be at most 2^23, received 8388609'],
  [{ capacity: 1, onEvict: 1 }, TypeError, 'onEvict must be a function, received 1'],
  [3, TypeError, 'options must be an object, received 3'],
])('the options %j throw', (options, Type, rule) => {
  expect(() => new LRUMap(options)).toThrow(new Type(`Cannot create LRUMap: ${rule}`));
});
