import { checkRoom } from '#common/array-limit.js';
import { checkFunction, checkIterable, checkNumber, checkOptions } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import type { Comparator } from '#common/comparing.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { refuseType } from '#common/errors.js';
import { ascending } from '@ordkit/heap';
import { Ladder } from './ladder/ladder.js';
import { SMALL_LIMIT, SmallHeap } from './small-heap.js';
import { StableHeap } from './stable-heap.js';

/** A ladder this small becomes a heap again. Far below `SMALL_LIMIT`, so that changing is rare. */
const LADDER_FLOOR = 16;

/** Options of {@link PriorityQueue}. They are for a queue whose `enqueue` takes a value alone. */
export interface PriorityQueueOptions<T> {
  /** The order of the values, smallest first. A queue with a comparator takes no priorities. */
  comparator?: Comparator<T>;
  /** Gives a value's priority. It is called once, as the value is added. Excludes `comparator`. */
  priority?: (value: T) => number;
  /** The first contents, in arrival order, copied in O(n). */
  initial?: Iterable<T>;
}

/**
 * A queue ordered by a number given with each value, or by the values themselves. The lowest
 * leaves first, and equals leave in arrival order. Every change is amortised O(log n).
 */
export class PriorityQueue<T> extends Collection<T> {
  #comparator: Comparator<T> | undefined;
  #priorityOf: ((value: T) => number) | undefined;
  // Exactly one of these three is set. A field each keeps every call to them direct.
  #small: SmallHeap<T> | undefined;
  #large: Ladder<T> | undefined;
  #byValue: StableHeap<T> | undefined;

  /** Builds the queue from `initial` in O(n). */
  constructor(options?: PriorityQueueOptions<T>) {
    super();
    if (options === undefined) this.#small = new SmallHeap();
    else this.#configure(options);
  }

  /** The number of values. O(1). */
  get size(): number {
    if (this.#small !== undefined) return this.#small.size;
    return this.#large !== undefined ? this.#large.size : this.#byValue!.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** Adds a value, ordered by `priority` or, without one, by the value. Amortised O(log n). */
  enqueue(value: T, priority?: number): void {
    if (priority === undefined) return this.#enqueueAlone(value);
    if (this.#byValue !== undefined || this.#priorityOf !== undefined)
      this.#allowPriority(priority);
    this.#add(value, priority);
  }

  /** Removes and returns the next value, or throws `EmptyStructureError`. Amortised O(log n). */
  dequeue(): T {
    if (this.size === 0) throw new EmptyStructureError('dequeue from PriorityQueue');
    return this.#pop();
  }

  /** Like `dequeue`, but `undefined` when empty. Amortised O(log n). */
  tryDequeue(): T | undefined {
    return this.size === 0 ? undefined : this.dequeue();
  }

  /** The next value, or throws `EmptyStructureError`. Amortised O(1). */
  peek(): T {
    if (this.size === 0) throw new EmptyStructureError('peek into PriorityQueue');
    return this.#next();
  }

  /** Like `peek`, but `undefined` when empty. Amortised O(1). */
  tryPeek(): T | undefined {
    return this.size === 0 ? undefined : this.#next();
  }

  /** The next value's priority: `undefined` when empty or ordered by value. Amortised O(1). */
  peekPriority(): number | undefined {
    const small = this.#small;
    if (small === undefined) return this.#large?.peekPriority();
    return small.size === 0 ? undefined : small.peekPriority();
  }

  /** Whether this very value is queued. O(n). */
  contains(value: T): boolean {
    return this.toArray().includes(value);
  }

  /** Removes every value. O(1). */
  clear(): void {
    if (this.#large !== undefined) this.#useSmall(new SmallHeap());
    else if (this.#small !== undefined) this.#small.clear();
    else this.#byValue!.clear();
  }

  /** The values: the next one first, the rest in any order. O(n). */
  toArray(): T[] {
    if (this.#byValue !== undefined) return this.#byValue.toArray();
    const values: T[] = [];
    (this.#small ?? this.#large!).forEach((value) => values.push(value));
    return values;
  }

  /** The values in the order they will leave. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /** The values with their priorities, in the order they will leave. O(n log n). */
  entries(): [value: T, priority: number][] {
    if (this.#byValue?.size) {
      throw new TypeError('Cannot list entries: a queue ordered by its values has no priorities');
    }
    const copy = this.#copy();
    const entries: [T, number][] = [];
    while (copy.size > 0) {
      const priority = copy.peekPriority()!;
      entries.push([copy.#pop(), priority]);
    }
    return entries;
  }

  /** An independent queue whose values leave in the same order. O(n). */
  clone(): PriorityQueue<T> {
    return this.#copy();
  }

  /** Dequeues until empty, including values added meanwhile. Amortised O(log n) a step. */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.dequeue();
  }

  #configure(options: PriorityQueueOptions<T>): void {
    const action = 'create PriorityQueue';
    checkOptions(action, options);
    const { comparator, priority, initial } = options;
    if (comparator !== undefined) checkFunction(action, 'comparator', comparator);
    if (initial !== undefined) checkIterable(action, 'initial', initial);
    this.#comparator = comparator;
    if (priority !== undefined) {
      checkFunction(action, 'priority', priority);
      if (comparator) refuseType(action, 'priority excludes a comparator', comparator);
      this.#priorityOf = priority;
      this.#small = new SmallHeap();
      for (const value of initial ?? []) this.#add(value, priority(value));
    } else if (comparator !== undefined || initial !== undefined) {
      this.#byValue = new StableHeap(comparator ?? ascending, initial ? [...initial] : []);
    } else this.#small = new SmallHeap();
  }

  #add(value: T, priority: number): void {
    checkNumber('enqueue', 'priority', priority);
    const small = this.#small;
    if (small !== undefined && small.size < SMALL_LIMIT) small.push(value, priority);
    else this.#addToLarge(value, priority);
  }

  #addToLarge(value: T, priority: number): void {
    if (this.#large === undefined) {
      this.#large = new Ladder(this.#small!);
      this.#small = undefined;
    }
    checkRoom(this.#large.size);
    this.#large.push(value, priority);
  }

  #next(): T {
    if (this.#small !== undefined) return this.#small.peek();
    return this.#large !== undefined ? this.#large.peek() : this.#byValue!.peek();
  }

  #pop(): T {
    if (this.#small !== undefined) return this.#small.pop();
    const large = this.#large;
    if (large === undefined) return this.#byValue!.pop();
    const value = large.pop();
    if (large.size === LADDER_FLOOR) this.#useSmall(large.dissolve());
    return value;
  }

  #enqueueAlone(value: T): void {
    if (this.#byValue !== undefined) return this.#byValue.push(value);
    const priorityOf = this.#priorityOf;
    if (priorityOf !== undefined) return this.#add(value, priorityOf(value));
    if (this.size > 0) {
      refuseType('enqueue', 'a queue that holds priorities needs a priority', undefined);
    }
    this.#byValue = new StableHeap(ascending, [value]);
    this.#small = undefined;
  }

  /** An empty queue with the default order goes over to priorities. Any other refuses. */
  #allowPriority(priority: number): void {
    checkNumber('enqueue', 'priority', priority);
    if (this.#priorityOf !== undefined) {
      refuseType('enqueue', 'a queue with a priority function takes no other priority', priority);
    }
    if (this.#comparator !== undefined || this.size > 0) {
      refuseType('enqueue', 'a queue ordered by its values takes no priority', priority);
    }
    this.#useSmall(new SmallHeap());
  }

  #useSmall(heap: SmallHeap<T>): void {
    this.#small = heap;
    this.#large = undefined;
    this.#byValue = undefined;
  }

  #copy(): PriorityQueue<T> {
    const copy = emptyQueue<T>();
    copy.#comparator = this.#comparator;
    copy.#priorityOf = this.#priorityOf;
    if (this.#byValue === undefined) {
      (this.#small ?? this.#large!).forEach((value, priority) => copy.#add(value, priority));
    } else {
      copy.#byValue = this.#byValue.clone();
      copy.#small = undefined;
    }
    return copy;
  }
}

function emptyQueue<T>(): PriorityQueue<T> {
  return new PriorityQueue();
}
