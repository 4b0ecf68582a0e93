import { checkCount, checkFunction, checkIterable } from '#common/checks.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { ascending } from './comparators.js';
import { sift, siftUp } from './sift.js';

interface Candidate<T> {
  value: T;
  arrival: number;
}

function select<T>(n: number, values: Iterable<T>, comparator: Comparator<T>, sign: 1 | -1): T[] {
  const action = 'select';
  checkCount(action, 'n', n);
  checkIterable(action, 'values', values);
  checkFunction(action, 'comparator', comparator);
  if (n === 0) return [];

  const worstFirst: Comparator<Candidate<T>> = (a, b) =>
    sign * compare(comparator, b.value, a.value) || b.arrival - a.arrival;
  const best: Candidate<T>[] = [];
  let arrival = 0;
  for (const value of values) {
    if (arrival++ === 0) checkAlone(comparator, value);
    if (best.length < n) siftUp(best, best.length, { value, arrival }, worstFirst, 0);
    else if (sign * compare(comparator, value, best[0].value) < 0) {
      sift(best, 0, { value, arrival }, worstFirst, 0, n);
    }
  }
  return best.sort((a, b) => worstFirst(b, a)).map(({ value }) => value);
}

/**
 * Returns the `n` smallest of m values, smallest first. Ties keep their input order. O(m log n)
 * time, and O(n) memory.
 */
export function nSmallest<T>(
  n: number,
  values: Iterable<T>,
  comparator: Comparator<T> = ascending,
): T[] {
  return select(n, values, comparator, 1);
}

/**
 * Returns the `n` largest of m values, largest first. Ties keep their input order. O(m log n) time,
 * and O(n) memory.
 */
export function nLargest<T>(
  n: number,
  values: Iterable<T>,
  comparator: Comparator<T> = ascending,
): T[] {
  return select(n, values, comparator, -1);
}
