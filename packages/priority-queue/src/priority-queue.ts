import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import type { Comparator } from '#common/comparing.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { refuseType } from '#common/errors.js';
import { OrderOptions } from '#common/order-options.js';
import { ascending } from '@ordkit/heap';
import { moveOver } from './move-over.js';
import { NumberTournament } from './tournament/number-tournament.js';
import { ComparatorTournament } from './tournament/comparator-tournament.js';
import type { Store } from './store.js';

const CREATE = 'create PriorityQueue';

/** What a queue is ordered by. Only `given` and `values` change, into each other, while it is empty. */
type Order = 'given' | 'function' | 'values' | 'comparator';

/** Options of {@link PriorityQueue}. They are for a queue whose `enqueue` takes a value alone. */
export interface PriorityQueueOptions<T> {
  /** The order of the values, smallest first. A queue with a comparator takes no priorities. */
  comparator?: Comparator<T>;
  /** Gives a value's priority. It is called once, as the value is added. Excludes `comparator`. */
  priority?: (value: T) => number;
  /** The first contents, in arrival order, copied in O(n). */
  initial?: Iterable<T>;
}

const OPTIONS = /* @__PURE__ */ new OrderOptions({ priority: 'function' });

/**
 * A queue ordered by a number given with each value, or by the values themselves. The lowest
 * leaves first, and equals leave in arrival order. Every change is amortised O(log n).
 */
export class PriorityQueue<T> extends Collection<T> {
  #order: Order = 'given';
  #priorityOf: ((value: T) => number) | undefined;
  /** The hot methods only forward to it, so that the engine can inline them into their callers. */
  #store: Store<T>;
  /** `tryPeek` honours a subclass's `peek`, which may in turn be built on `tryPeek`. */
  #isPeeking = false;

  /** Builds the queue from `initial` in O(n). */
  constructor(options?: PriorityQueueOptions<T>) {
    super();
    if (options === undefined) {
      this.#store = new NumberTournament();
      return;
    }
    OPTIONS.check(CREATE, options);
    const { comparator, initial } = options;
    // Beside a comparator, anything but a function is a field of a wider object.
    const isUnrelated = comparator !== undefined && typeof options.priority !== 'function';
    const priority = isUnrelated ? undefined : options.priority;
    if (comparator !== undefined) checkFunction(CREATE, 'comparator', comparator);
    if (priority !== undefined) checkFunction(CREATE, 'priority', priority);
    if (initial !== undefined) checkIterable(CREATE, 'initial', initial);
    if (comparator && priority) refuseType(CREATE, 'priority excludes a comparator', comparator);

    this.#order = comparator ? 'comparator' : priority ? 'function' : initial ? 'values' : 'given';
    this.#priorityOf = priority;
    const isByValue = this.#order === 'comparator' || this.#order === 'values';
    this.#store = isByValue
      ? new ComparatorTournament(comparator ?? ascending)
      : new NumberTournament();
    if (initial !== undefined) for (const value of collect(initial)) this.#enqueueAlone(value);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** Adds a value, ordered by `priority` or, without one, by the value. Amortised O(log n). */
  enqueue(value: T, priority?: number): void {
    if (priority === undefined) return this.#enqueueAlone(value);
    const isFit = typeof priority === 'number' && priority === priority && this.#order === 'given';
    if (!isFit) this.#allowPriority(priority);
    if (!this.#store.tryPush(value, priority)) this.#store = moveOver(this.#store, value, priority);
  }

  /** Removes and returns the next value, or throws `EmptyStructureError`. Amortised O(log n). */
  dequeue(): T {
    if (this.#store.size === 0) throw new EmptyStructureError('dequeue from PriorityQueue');
    return this.#store.pop() as T;
  }

  /** Like `dequeue`, but `undefined` when empty. Amortised O(log n). */
  tryDequeue(): T | undefined {
    return this.size === 0 ? undefined : this.dequeue();
  }

  /** The next value, or throws `EmptyStructureError`. Amortised O(1). */
  peek(): T {
    if (this.#store.size === 0) throw new EmptyStructureError('peek into PriorityQueue');
    return this.#store.peek() as T;
  }

  /** Like `peek`, but `undefined` when empty. Amortised O(1). */
  tryPeek(): T | undefined {
    return overridesPeek(this) ? this.#peekAsSubclass() : this.#store.peek();
  }

  /** The next value's priority: `undefined` when empty or ordered by value. Amortised O(1). */
  peekPriority(): number | undefined {
    return this.#store.peekPriority();
  }

  /** Whether this very value is queued. O(n). */
  contains(value: T): boolean {
    return this.toArray().includes(value);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#store = this.#store.clear();
  }

  /** The values: the next one first, the rest in any order. O(n). */
  toArray(): T[] {
    return this.#store.toArray();
  }

  /** The values in the order they will leave. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /** The values with their priorities, in the order they will leave. O(n log n). */
  entries(): [value: T, priority: number][] {
    const store = this.#store.clone();
    const entries: [T, number][] = [];
    while (store.size > 0) {
      const priority = store.peekPriority();
      if (priority === undefined) {
        throw new TypeError('Cannot list entries: a queue ordered by its values has no priorities');
      }
      entries.push([store.pop() as T, priority]);
    }
    return entries;
  }

  /** What `entries` gives or, ordered by value, what `toSortedArray` gives. O(n log n). */
  toJSON(): [value: T, priority: number][] | T[] {
    return this.peekPriority() === undefined ? this.toSortedArray() : this.entries();
  }

  /** An independent queue whose values leave in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = emptyQueue<T>();
    copy.#order = this.#order;
    copy.#priorityOf = this.#priorityOf;
    copy.#store = this.#store.clone();
    return copy;
  }

  /** Dequeues until empty, including values added meanwhile. Amortised O(log n) a step. */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.dequeue();
  }

  #peekAsSubclass(): T | undefined {
    if (this.#store.size === 0 || this.#isPeeking) return this.#store.peek();
    this.#isPeeking = true;
    try {
      return this.peek();
    } finally {
      this.#isPeeking = false;
    }
  }

  #enqueueAlone(value: T): void {
    const priorityOf = this.#priorityOf;
    if (priorityOf !== undefined) {
      const priority = priorityOf(value);
      checkNumber('enqueue', 'priority', priority);
      if (!this.#store.tryPush(value, priority))
        this.#store = moveOver(this.#store, value, priority);
    } else if (this.#order === 'given') this.#orderByValue(value);
    else this.#store.tryPush(value, undefined);
  }

  #orderByValue(first: T): void {
    if (this.#store.size > 0) {
      refuseType('enqueue', 'a queue that holds priorities needs a priority', undefined);
    }
    const store = new ComparatorTournament<T>(ascending);
    store.tryPush(first);
    this.#store = store;
    this.#order = 'values';
  }

  /** An empty queue with the default order goes over to priorities. Any other refuses. */
  #allowPriority(priority: number): void {
    checkNumber('enqueue', 'priority', priority);
    if (this.#order === 'function') {
      refuseType('enqueue', 'a queue with a priority function takes no other priority', priority);
    }
    if (this.#order === 'comparator' || this.#store.size > 0) {
      const cause =
        this.#order === 'comparator'
          ? 'it was given a comparator'
          : 'its first value came without one, from enqueue or initial';
      refuseType('enqueue', `a queue ordered by its values takes no priority (${cause})`, priority);
    }
    this.#store = new NumberTournament();
    this.#order = 'given';
  }
}

function overridesPeek<T>(queue: PriorityQueue<T>): boolean {
  return queue.peek !== PriorityQueue.prototype.peek;
}

function emptyQueue<T>(): PriorityQueue<T> {
  return new PriorityQueue();
}
