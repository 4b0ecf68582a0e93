import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countLookups } from '#testing/lookups.js';
import { isReleased, usedBytes } from '#testing/memory.js';
import { EmptyStructureError, KeyedPriorityQueue } from './index.js';

test('matches a Map kept in arrival order', () => {
  const key = fc.oneof(fc.nat(60), fc.constantFrom(undefined, null, NaN, '', '__proto__'));
  const step = fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'delete', 'dequeue'),
    key,
    fc.constantFrom(-Infinity, -1, 0, 0.5, 1, 2, Infinity),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
      const queue = new KeyedPriorityQueue();
      const model = new Map();
      const order = () => [...model].sort((a, b) => a[1] - b[1]).map(([key]) => key);
      for (const [action, key, priority] of steps) {
        if (action === 'set') {
          queue.set(key, priority);
          if (model.get(key) !== priority) model.delete(key);
          model.set(key, priority);
        } else if (action === 'delete') {
          expect(queue.delete(key)).toBe(model.delete(key));
        } else {
          const [next] = order();
          expect(queue.peekPriority()).toBe(model.get(next));
          expect([queue.tryPeek(), queue.tryDequeue()]).toEqual([next, next]);
          model.delete(next);
        }
        expect([queue.has(key), queue.get(key)]).toEqual([model.has(key), model.get(key)]);
      }
      expect(queue.toSortedArray()).toEqual(order());
      expect([...queue.drain()]).toEqual(order());
    }),
  );
});

test('a key whose priority changes leaves once, behind its new equals', () => {
  const queue = new KeyedPriorityQueue().set('a', 1).set('b', 5).set('a', 5).set('b', 5);
  expect([...queue.drain()]).toEqual(['b', 'a']);
  expect(() => queue.dequeue()).toThrow(EmptyStructureError);
  expect(() => queue.peek()).toThrow(EmptyStructureError);
});

test('NaN is refused and the key keeps its place', () => {
  const queue = new KeyedPriorityQueue().set('a', 1);
  expect(() => queue.set('a', NaN)).toThrow(RangeError);
  expect(() => queue.set('b', '2')).toThrow(TypeError);
  expect([queue.toArray(), queue.get('a')]).toEqual([['a'], 1]);
});

test.each(['dequeue', 'delete', 'clear'])('%s releases the key', async (remove) => {
  const queue = new KeyedPriorityQueue();
  expect(await isReleased((key) => queue.set(key, 0).set('other', 1)[remove](key))).toBe(true);
  expect(queue.has('other')).toBe(remove !== 'clear');
});

test('storage shrinks after a drain', () => {
  const fillAndDrain = (queue) => {
    for (let key = 0; key < 200_000; key++) queue.set(key, key);
    while (queue.size > 1) queue.dequeue();
  };
  // What the engine keeps about the code that it has compiled must not count.
  fillAndDrain(new KeyedPriorityQueue());
  const queue = new KeyedPriorityQueue();
  const before = usedBytes();
  fillAndDrain(queue);
  expect(usedBytes() - before).toBeLessThan(300_000);
  expect(queue.peek()).toBe(199_999);
});

test('-0 is the key 0', () => {
  expect(new KeyedPriorityQueue().set(-0, 1).peek()).toBe(0);
});

test('entries and clones keep the order of ties, also after the storage has shrunk', () => {
  const queue = new KeyedPriorityQueue();
  for (let key = 0; key < 5000; key++) queue.set(key, key % 2);
  for (let key = 4; key < 5000; key++) queue.delete(key);
  const copy = queue.clone().set('new', 0).set(0, 1);
  expect(queue.entries().flat()).toEqual([0, 0, 2, 0, 1, 1, 3, 1]);
  expect([...copy.drain()]).toEqual([2, 'new', 1, 3, 0]);
  expect(queue.size).toBe(4);
});

test('a key is looked up a fixed number of times, however far it moves', () => {
  const keys = Array.from({ length: 4000 }, () => ({}));
  const queue = new KeyedPriorityQueue();
  keys.forEach((key, priority) => queue.set(key, priority));
  expect(countLookups(() => queue.set(keys[3999], -1))).toBe(1);
  expect(countLookups(() => queue.dequeue())).toBe(1);
  expect(countLookups(() => queue.set({}, -2))).toBeLessThanOrEqual(3);
  expect(countLookups(() => queue.delete(keys[1]))).toBe(2);
});
