import { expect, test } from 'vitest';
import { BinaryHeap, Heapster } from './compat/index.js';
import { Heap, heapSort, IndexedHeap, mergeSorted } from './index.js';
import { countSorted, randomNumbers } from './testing/numbers.js';

test.each([[IndexedHeap, 1e6]])('%o sorts %i values', (Class, count) => {
  const heap = new Class();
  for (const value of randomNumbers(count)) heap.push(value);
  expect(heap.toArray().length).toBe(count);
  expect(countSorted(heap.drain())).toBe(count);
});

test('no bulk operation spreads its input', () => {
  const values = randomNumbers(1e6);
  expect(countSorted(heapSort(values))).toBe(1e6);
  expect(countSorted(mergeSorted(values.map((value) => [value])))).toBe(1e6);
  expect(new Heap({ initial: values }).merge(values).size).toBe(2e6);
  expect(new Heapster(values).merge(new Heapster(values)).size()).toBe(2e6);
  expect(BinaryHeap(values).insert(values)).toBe(2e6);
});
