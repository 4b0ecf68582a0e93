import { checkFunction } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { Heap } from '../heap.js';
import { comparatorOf, type Predicate } from './predicate.js';

/**
 * A queue ordered by a function that returns a boolean. Equal values come out in arrival order.
 * `push` and `pop` take O(log n).
 */
export class PriorityQueue<T> extends Collection<T> {
  readonly #heap: Heap<{ value: T; arrival: number }>;
  #arrivals = 0;

  /**
   * Creates an empty queue. `comesFirst(a, b)` returns true if `a` must come out before `b`. The
   * default is `a < b`. O(1).
   */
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

  /** @internal */
  override ordkitContents(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'PriorityQueue';
  }

  /** Adds a value and returns the new size. O(log n). */
  push(value: T): number {
    return this.#heap.push({ value, arrival: this.#arrivals++ });
  }

  /** Removes and returns the next value, or `undefined` if the queue is empty. O(log n). */
  pop(): T | undefined {
    return this.#heap.pop()?.value;
  }

  /** Returns the next value, or `undefined` if the queue is empty. O(1). */
  peek(): T | undefined {
    return this.#heap.peek()?.value;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#heap.clear();
  }

  /** Returns the values in heap order. O(n). */
  toArray(): T[] {
    return this.#heap.toArray().map(({ value }) => value);
  }

  /** Returns the values in the order in which they will come out. O(n log n). */
  toJSON(): T[] {
    return this.#heap.toSortedArray().map(({ value }) => value);
  }
}
