import { checkRoom } from '#common/array-limit.js';
import { checkFunction, checkIterable, checkNumber, checkOptions } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import type { Comparator } from '#common/comparing.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { refuseType } from '#common/errors.js';
import { ascending } from '@ordkit/heap';
import { Ladder } from './ladder/ladder.js';
import { StableHeap } from './stable-heap.js';

/** Options of {@link PriorityQueue}. Both are for a queue that orders by its values. */
export interface PriorityQueueOptions<T> {
  /** The order of the values, smallest first. A queue with a comparator takes no priorities. */
  comparator?: Comparator<T>;
  /** The first contents, in arrival order, copied in O(n). */
  initial?: Iterable<T>;
}

/**
 * A queue ordered by a number given with each value, or by the values themselves. The lowest
 * leaves first, and equals leave in arrival order. Every change is amortised O(log n).
 */
export class PriorityQueue<T> extends Collection<T> {
  readonly #comparator: Comparator<T> | undefined;
  #numeric = new Ladder<T>();
  /** Set while the queue orders by its values. Then `#numeric` is empty. */
  #byValue: StableHeap<T> | undefined;

  /** Builds the queue from `initial` in O(n). */
  constructor(options: PriorityQueueOptions<T> = {}) {
    super();
    const action = 'create PriorityQueue';
    checkOptions(action, options);
    const { comparator, initial } = options;
    if (comparator !== undefined) checkFunction(action, 'comparator', comparator);
    if (initial !== undefined) checkIterable(action, 'initial', initial);
    this.#comparator = comparator;
    if (comparator || initial) this.#byValue = new StableHeap(comparator ?? ascending, initial);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#byValue ? this.#byValue.size : this.#numeric.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** Adds a value, ordered by `priority` or, without one, by the value. Amortised O(log n). */
  enqueue(value: T, priority?: number): void {
    if (priority === undefined) return this.#enqueueByValue(value);
    checkNumber('enqueue', 'priority', priority);
    if (this.#byValue) this.#switchToPriorities(priority);
    checkRoom(this.#numeric.size);
    this.#numeric.push(value, priority);
  }

  /** Removes and returns the next value, or throws `EmptyStructureError`. Amortised O(log n). */
  dequeue(): T {
    if (this.size === 0) throw new EmptyStructureError('dequeue from PriorityQueue');
    return this.#byValue ? this.#byValue.pop() : this.#numeric.pop();
  }

  /** Like `dequeue`, but `undefined` when empty. Amortised O(log n). */
  tryDequeue(): T | undefined {
    return this.size === 0 ? undefined : this.dequeue();
  }

  /** The next value, or throws `EmptyStructureError`. Amortised O(1). */
  peek(): T {
    if (this.size === 0) throw new EmptyStructureError('peek into PriorityQueue');
    return (this.#byValue ?? this.#numeric).peek();
  }

  /** Like `peek`, but `undefined` when empty. Amortised O(1). */
  tryPeek(): T | undefined {
    return this.size === 0 ? undefined : this.peek();
  }

  /** The next value's priority: `undefined` when empty or ordered by value. Amortised O(1). */
  peekPriority(): number | undefined {
    return this.#numeric.size === 0 ? undefined : this.#numeric.peekPriority();
  }

  /** Whether this very value is queued. O(n). */
  contains(value: T): boolean {
    return this.toArray().includes(value);
  }

  /** Removes every value. O(1). */
  clear(): void {
    if (this.#byValue) this.#byValue.clear();
    else this.#numeric = new Ladder();
  }

  /** The values: the next one first, the rest in any order. O(n). */
  toArray(): T[] {
    const values: T[] = [];
    (this.#byValue ?? this.#numeric).forEach((value) => values.push(value));
    return values;
  }

  /** The values in the order they will leave. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /** An independent queue whose values leave in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = emptyQueue(this.#comparator);
    this.#numeric.forEach((value, priority) => copy.#numeric.push(value, priority));
    copy.#byValue = this.#byValue?.clone();
    return copy;
  }

  /** Dequeues until empty, including values added meanwhile. Amortised O(log n) a step. */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.dequeue();
  }

  #enqueueByValue(value: T): void {
    if (this.#numeric.size) {
      refuseType('enqueue', 'a queue that holds priorities needs a priority', undefined);
    }
    (this.#byValue ??= new StableHeap<T>(ascending)).push(value);
  }

  #switchToPriorities(priority: number): void {
    if (this.#comparator || this.size) {
      refuseType('enqueue', 'a queue ordered by its values takes no priority', priority);
    }
    this.#byValue = undefined;
  }
}

function emptyQueue<T>(comparator?: Comparator<T>): PriorityQueue<T> {
  return new PriorityQueue({ comparator });
}
