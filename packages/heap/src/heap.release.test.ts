import { expect, test } from 'vitest';
import { Heap, IndexedHeap, MinHeap } from './index.js';
import { countSorted, randomNumbers } from './testing/numbers.js';

test.each([
  [Heap, 1e7],
  [MinHeap, 1e7],
])('%o sorts %i values', (Class, count) => {
  const heap = new Class();
  for (const value of randomNumbers(count)) heap.push(value);
  expect(heap.toArray().length).toBe(count);
  expect(countSorted(heap.drain())).toBe(count);
});

test('a heap at its limit refuses one more and stays usable', () => {
  const heap = new Heap();
  for (let value = 0; value < 2 ** 26; value++) heap.push(value);
  expect(() => heap.push(-1)).toThrow(
    new RangeError('Cannot add: the size must stay within 2^26, received 67108865'),
  );
  expect([heap.pop(), heap.push(-1), heap.peek()]).toEqual([0, 2 ** 26, -1]);
});

test('an IndexedHeap refuses more values than a Map holds and stays usable', () => {
  const heap = new IndexedHeap();
  for (let value = 0; value < 2 ** 24; value++) heap.push(value);
  expect(() => heap.push(-1)).toThrow('what a Map can hold');
  expect([heap.size, heap.has(-1), heap.pop(), heap.pop()]).toEqual([2 ** 24, false, 0, 1]);
});
