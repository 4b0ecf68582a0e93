/** How a value that was appended to a binary heap finds its place, and how that is undone. */
import { type Comparator, compare } from '#common/comparing.js';

/** A heap that is told how far a climb has come, in case the comparator cuts it short. */
interface Climbed<T> {
  readonly items: T[];
  readonly comparator: Comparator<T>;
  climbedTo: number;
}

/**
 * Swaps `value`, the last item, with its parents until it is in order, and returns where it landed.
 * Every item is in the array at each step, so the loop needs no `try`, which would slow it.
 */
export function climb<T>(heap: Climbed<T>, value: T): number {
  const { items, comparator } = heap;
  let index = items.length - 1;
  while (index > 0) {
    const parent = (index - 1) >> 1;
    const above = items[parent];
    if (!(compare(comparator, value, above) < 0)) break;
    items[index] = above;
    items[parent] = value;
    heap.climbedTo = index = parent;
  }
  return index;
}

/** Removes the value that climbed to `landed`, and puts back those it passed, without comparing. */
export function unclimb<T>(items: T[], landed: number): void {
  const last = items.length - 1;
  for (let index = last; index > landed;) {
    index = (index - 1) >> 1;
    [items[last], items[index]] = [items[index], items[last]];
  }
  items.pop();
}
