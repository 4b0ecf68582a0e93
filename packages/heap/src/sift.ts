/**
 * The moves of a binary heap in an array: the children of `i` are at `2i + 1` and `2i + 2`.
 * Both sifts leave the array exactly as it was if the comparator throws.
 */
import { checkAlone, type Comparator, compare } from '#common/comparing.js';

/**
 * The elements under later parents are rarely in the CPU's cache. There a branch beats arithmetic,
 * because the processor guesses a child and starts to fetch it. Measured.
 */
const CACHED_PARENTS = 1024;

/**
 * Puts `value` at `hole` or above it, but no higher than `top`, and returns where. `hole` may be
 * one past the end.
 */
export function siftUp<T>(
  items: T[],
  hole: number,
  value: T,
  comparator: Comparator<T>,
  top: number,
): number {
  let target = hole;
  while (target > top && compare(comparator, value, items[(target - 1) >> 1]) < 0) {
    target = (target - 1) >> 1;
  }
  raiseHole(items, hole, target);
  items[target] = value;
  return target;
}

/** Moves the items between `hole` and its ancestor `target` one level down. */
function raiseHole<T>(items: T[], hole: number, target: number): void {
  while (hole > target) {
    const parent = (hole - 1) >> 1;
    items[hole] = items[parent];
    hole = parent;
  }
}

/**
 * Overwrites the item at `start` among the first `size`, and returns where `value` landed. Most
 * values belong near the bottom, so the hole sinks to a leaf and climbs back, no higher than `top`.
 */
export function sift<T>(
  items: T[],
  start: number,
  value: T,
  comparator: Comparator<T>,
  top: number,
  size: number,
): number {
  const replaced = items[start];
  let hole = start;
  try {
    // Two levels a step. Both pairs of grandchildren are compared before the child is known, so the
    // processor works on all six at once, and arithmetic picks with no branch to misguess.
    // Shifts, unlike products, need no overflow check.
    while ((hole << 2) + 6 < size && hole < CACHED_PARENTS) {
      const side = +(compare(comparator, items[(hole << 1) + 2], items[(hole << 1) + 1]) < 0);
      const left = +(compare(comparator, items[(hole << 2) + 4], items[(hole << 2) + 3]) < 0);
      const right = +(compare(comparator, items[(hole << 2) + 6], items[(hole << 2) + 5]) < 0);
      const child = (hole << 1) + 1 + side;
      const grandchild = (child << 1) + 1 + (((left ^ right) & side) ^ left);
      items[hole] = items[child];
      items[child] = items[grandchild];
      hole = grandchild;
    }
    for (let child = (hole << 1) + 1; child < size; child = (hole << 1) + 1) {
      if (child + 1 < size && compare(comparator, items[child + 1], items[child]) < 0) child++;
      items[hole] = items[child];
      hole = child;
    }
    return siftUp(items, hole, value, comparator, top);
  } catch (error) {
    raiseHole(items, hole, start);
    items[start] = replaced;
    throw error;
  }
}

/** Arranges `items` as a heap. Every item is compared at least once, which checks it. */
export function buildHeap<T>(items: T[], comparator: Comparator<T>): T[] {
  if (items.length === 1) checkAlone(comparator, items[0]);
  for (let index = items.length >> 1; index--;) {
    sift(items, index, items[index], comparator, index, items.length);
  }
  return items;
}
