import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import type { Comparator } from '#common/comparing.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { refuseType } from '#common/errors.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { type JSONKey, type JSONNumber, toJSONKey, toJSONPair } from '#common/json.js';
import { NO_OPTIONS, type OptionNames } from '#common/options.js';
import { checkOrderOptions } from '#common/order-options.js';
import { ascending } from '@ordkit/heap';
import { chooseStore } from './choose-store.js';
import { NumberTournament } from './tournament/number-tournament.js';
import { ComparatorTournament } from './tournament/comparator-tournament.js';
import type { NumberStore, Store } from './store.js';
import { THRESHOLDS } from './thresholds.js';

const CREATE = 'create PriorityQueue';

/** What a queue is ordered by. Only `given` and `values` change, into each other, while it is empty. */
type Order = 'given' | 'function' | 'values' | 'comparator';

/** Options of {@link PriorityQueue}. They are for a queue whose `enqueue` is given only a value. */
export interface PriorityQueueOptions<T> {
  /** Orders the values, as in `Array.prototype.sort`. Such a queue takes no priorities. */
  comparator?: Comparator<T> | undefined;
  /**
   * Returns a value's priority. It is called once, when the value is added. It cannot be combined
   * with `comparator`.
   */
  priority?: ((value: T) => number) | undefined;
  /** The values that the queue starts with, in arrival order. They are copied in O(n). */
  initial?: Iterable<T> | undefined;
}

const OPTIONS: OptionNames<PriorityQueueOptions<unknown>> = {
  comparator: true,
  priority: true,
  initial: true,
};

/**
 * A queue that returns the value with the lowest priority first. Equal priorities come out in
 * arrival order. Without priorities, it orders the values themselves. `enqueue` and `dequeue` take
 * amortised O(log n).
 */
export class PriorityQueue<T> extends Collection<T> {
  #order: Order = 'given';
  #priorityOf: ((value: T) => number) | undefined;
  /** The hot methods only forward to it, so that the engine can inline them into their callers. */
  #store: Store<T>;
  /** How many more entries may arrive before the choice of store is reconsidered. */
  #untilReview = THRESHOLDS.reviewInterval;

  /** Creates a queue from `options.initial`. O(n). */
  constructor(options: PriorityQueueOptions<T> = NO_OPTIONS) {
    super();
    checkOrderOptions(CREATE, options, arguments[1], OPTIONS);
    const { comparator, priority, initial } = options;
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

  /** @internal */
  protected get ordkitName(): string {
    return 'PriorityQueue';
  }

  /**
   * Adds a value with a priority. If you omit the priority, the queue uses its `priority` option,
   * or else compares the values. Amortised O(log n).
   */
  enqueue(value: T, priority?: number): void {
    if (arguments.length > 2)
      refuseArguments('enqueue', 'it takes one value and its priority', arguments.length);
    if (priority === undefined) return this.#enqueueAlone(value);
    const isFit = typeof priority === 'number' && priority === priority && this.#order === 'given';
    if (!isFit) this.#allowPriority(priority);
    this.#push(value, priority);
  }

  /**
   * Removes and returns the next value. Throws `EmptyStructureError` if the queue is empty.
   * Amortised O(log n).
   */
  dequeue(): T {
    if (this.#store.size === 0) throw new EmptyStructureError('dequeue from PriorityQueue');
    return this.#store.pop() as T;
  }

  /**
   * Removes and returns the next value, or `undefined` if the queue is empty. Amortised O(log n).
   */
  tryDequeue(): T | undefined {
    return this.size === 0 ? undefined : this.dequeue();
  }

  /** Returns the next value. Throws `EmptyStructureError` if the queue is empty. Amortised O(1). */
  peek(): T {
    if (this.#store.size === 0) throw new EmptyStructureError('peek into PriorityQueue');
    return this.#store.peek() as T;
  }

  /** Returns the next value, or `undefined` if the queue is empty. Amortised O(1). */
  tryPeek(): T | undefined {
    return this.#store.peek();
  }

  /**
   * Returns the next value's priority, or `undefined` if the queue is empty or is ordered by value.
   * Amortised O(1).
   */
  peekPriority(): number | undefined {
    return this.#store.peekPriority();
  }

  /** Returns whether the queue contains the value. O(n). */
  contains(value: T): boolean {
    return this.toArray().includes(value);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#store = this.#store.clear();
  }

  /** Returns the values. The next one is first, and the rest are in any order. O(n). */
  toArray(): T[] {
    return this.#store.toArray();
  }

  /** Returns the values in the order in which they will come out. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /**
   * Returns `[value, priority]` pairs in the order in which they will come out. Throws a TypeError
   * if the queue is ordered by value. O(n log n).
   */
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

  /**
   * Returns `entries()`, or `toSortedArray()` if the queue is ordered by value. An infinite priority
   * is a string. O(n log n).
   */
  toJSON(): [value: T, priority: JSONNumber][] | JSONKey<T>[] {
    const isByValue = this.peekPriority() === undefined;
    return isByValue ? this.toSortedArray().map(toJSONKey) : this.entries().map(toJSONPair);
  }

  /** Returns an independent queue whose values come out in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = emptyQueue<T>();
    copy.#order = this.#order;
    copy.#untilReview = this.#untilReview;
    copy.#priorityOf = this.#priorityOf;
    copy.#store = this.#store.clone();
    return copy;
  }

  /**
   * Dequeues and yields values until the queue is empty, including any added meanwhile. Amortised
   * O(log n) each.
   */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.dequeue();
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.peekPriority() === undefined ? this.toSortedArray() : this.entries();
  }

  #push(value: T, priority: number): void {
    if (--this.#untilReview === 0) this.#reviewStore();
    this.#store.push(value, priority);
  }

  #reviewStore(): void {
    this.#untilReview = THRESHOLDS.reviewInterval;
    this.#store = chooseStore(this.#store as NumberStore<T>);
  }

  #enqueueAlone(value: T): void {
    const priorityOf = this.#priorityOf;
    if (priorityOf !== undefined) {
      const priority = priorityOf(value);
      checkNumber('enqueue', 'priority', priority);
      this.#push(value, priority);
    } else if (this.#order === 'given') this.#orderByValue(value);
    else this.#store.push(value, undefined);
  }

  #orderByValue(first: T): void {
    if (this.#store.size > 0) {
      refuseType('enqueue', 'a queue that holds priorities needs a priority', undefined);
    }
    const store = new ComparatorTournament<T>(ascending);
    store.push(first);
    this.#store = store;
    this.#order = 'values';
  }

  /** An empty queue with the default order switches to priorities. Any other queue throws. */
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

function emptyQueue<T>(): PriorityQueue<T> {
  return new PriorityQueue();
}
