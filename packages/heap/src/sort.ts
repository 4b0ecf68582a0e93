import { checkFunction, checkIterable } from '#common/checks.js';
import type { Comparator } from '#common/comparing.js';
import { refuseType } from '#common/errors.js';
import { ascending } from './comparators.js';
import { buildHeap, sift } from './sift.js';

/**
 * Rearranges `array` in place as a binary heap, and returns it. If the comparator throws, the array
 * is unchanged. O(n) time and memory.
 */
export function heapify<T>(array: T[], comparator: Comparator<T> = ascending): T[] {
  if (!Array.isArray(array)) refuseType('heapify', 'the first argument must be an array', array);
  checkFunction('heapify', 'comparator', comparator);
  buildHeap([...array], comparator).forEach((value, index) => (array[index] = value));
  return array;
}

/** Returns the values in a new array, smallest first. The sort is not stable. O(n log n). */
export function heapSort<T>(values: Iterable<T>, comparator: Comparator<T> = ascending): T[] {
  checkIterable('sort', 'values', values);
  checkFunction('sort', 'comparator', comparator);
  const items = buildHeap([...values], comparator);
  for (let size = items.length - 1; size > 0; size--) {
    const smallest = items[0];
    sift(items, 0, items[size], comparator, 0, size);
    items[size] = smallest;
  }
  return items.reverse();
}
