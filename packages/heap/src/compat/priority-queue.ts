import { checkFunction } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { Heap } from '../heap.js';
import { comparatorOf, type Predicate } from './predicate.js';

/** A queue ordered by a boolean predicate, first in first out among equals. O(log n) a change. */
export class PriorityQueue<T> extends Collection<T> {
  readonly #heap: Heap<{ value: T; arrival: number }>;
  #arrivals = 0;

  /** `comesFirst(a, b)` is true when `a` leaves before `b`. It defaults to `a < b`. O(1). */
  constructor(comesFirst: Predicate<T> = (a, b) => a < b) {
    super();
    checkFunction('create PriorityQueue', 'the predicate', comesFirst);
    const comparator = comparatorOf(comesFirst);
    this.#heap = new Heap({
      comparator: (a, b) => comparator(a.value, b.value) || a.arrival - b.arrival,
    });
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#heap.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** Adds a value and returns the new size. O(log n). */
  push(value: T): number {
    return this.#heap.push({ value, arrival: this.#arrivals++ });
  }

  /** Removes and returns the next value, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    return this.#heap.pop()?.value;
  }

  /** The next value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.#heap.peek()?.value;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#heap.clear();
  }

  /** The values in heap order. O(n). */
  toArray(): T[] {
    return this.#heap.toArray().map(({ value }) => value);
  }

  /** The values in the order they will leave, for `JSON.stringify` and snapshots. O(n log n). */
  toJSON(): T[] {
    return this.#heap.toSortedArray().map(({ value }) => value);
  }
}
