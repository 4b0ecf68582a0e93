import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { OrderOptions } from '#common/order-options.js';
import { ascending } from './comparators.js';
import { HeapStore } from './heap-store.js';
import { buildHeap } from './sift.js';

/** Options of `Heap` and `IndexedHeap`. */
export interface HeapOptions<T> {
  /** The order, smallest first. Defaults to `ascending`. */
  comparator?: Comparator<T>;
  /** The first contents, copied in O(n). */
  initial?: Iterable<T>;
}

const OPTIONS = /* @__PURE__ */ new OrderOptions();

/** A binary heap, smallest first. Ties leave in no promised order. Push and pop are O(log n). */
export class Heap<T> extends Collection<T> {
  readonly #store: HeapStore<T>;

  /** Builds the heap from `initial` in O(n). */
  constructor(options?: HeapOptions<T>);
  /** @internal */
  constructor(options: HeapOptions<T>, Store: typeof HeapStore<T>);
  constructor(options: HeapOptions<T> = {}, Store: typeof HeapStore<T> = HeapStore) {
    super();
    const action = Store === HeapStore ? 'create Heap' : 'create IndexedHeap';
    OPTIONS.check(action, options);
    const { comparator = ascending, initial } = options;
    checkFunction(action, 'comparator', comparator);
    this.#store = new Store(comparator);
    if (initial !== undefined) {
      checkIterable(action, 'initial', initial);
      const items = collect(initial);
      // The store's own array is better: the engine has learnt which kind of values it will hold.
      if (items.length > 0) this.#rebuild(items);
    }
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#store.items.length;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'Heap';
  }

  /** Adds a value and returns the new size. O(log n). */
  push(value: T): number {
    const store = this.#store;
    store.beginChange();
    try {
      store.push(value);
    } finally {
      store.endChange();
    }
    return store.items.length;
  }

  /** Adds all of the values or, on an error, none. Returns the new size. O(k log n) at most. */
  pushAll(values: Iterable<T>): number {
    checkIterable('push', 'values', values);
    const added = collect(values);
    this.#change((store) => {
      if (added.length > this.size) return this.#rebuild(store.items.concat(added));
      const landings: number[] = [];
      try {
        for (const value of added) landings.push(store.push(value));
      } catch (error) {
        while (landings.length) store.unpush(landings.pop()!);
        throw error;
      }
    });
    return this.size;
  }

  /** The smallest value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.#store.items[0];
  }

  /** Removes and returns the smallest value, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    const store = this.#store;
    store.beginChange();
    try {
      if (store.items.length === 0) return undefined;
      const smallest = store.items[0];
      store.remove(0);
      return smallest;
    } finally {
      store.endChange();
    }
  }

  /** `push` and then `pop`, in one step. O(log n). */
  pushPop(value: T): T {
    const staysIn = this.#change(({ items, comparator }) =>
      items.length ? compare(comparator, value, items[0]) > 0 : checkAlone(comparator, value),
    );
    return staysIn ? this.replace(value)! : value;
  }

  /** `pop` and then `push`, in one step. O(log n). */
  replace(value: T): T | undefined {
    const smallest = this.peek();
    this.#change((store) => store.replace(0, value));
    return smallest;
  }

  /** Whether this very value is present. O(n), and O(1) in an `IndexedHeap`. */
  has(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  /**
   * Restores the order after one value was changed, and tells whether it is present.
   * O(n), and O(log n) in an `IndexedHeap`.
   */
  update(value: T): boolean {
    return this.#change((store) => {
      const index = store.indexOf(value);
      if (index < 0) return false;
      // An object that was pushed twice is out of place twice, which one sift cannot mend.
      if (store.indexOf(value, index + 1) >= 0) this.#rebuild(this.toArray());
      else store.replace(index, value);
      return true;
    });
  }

  /** Removes one occurrence, if there is one. O(n), and O(log n) in an `IndexedHeap`. */
  remove(value: T): boolean {
    return this.#change((store) => {
      const index = store.indexOf(value);
      if (index < 0) return false;
      store.remove(index);
      return true;
    });
  }

  /** Removes the values that match, asking once about each, and returns how many. O(n). */
  removeWhere(predicate: (value: T) => unknown): number {
    checkFunction('remove', 'predicate', predicate);
    const { size } = this;
    this.#change((store) => this.#rebuild(store.items.filter((value) => !predicate(value))));
    return size - this.size;
  }

  /** A new heap with the values of both, in this heap's order. O(n + k log n) at most. */
  merge(other: Iterable<T>): this {
    return this.clone().meld(other);
  }

  /** Adds the values of `other`, which keeps them too, and returns this heap. Costs as `pushAll`. */
  meld(other: Iterable<T>): this {
    this.pushAll(other);
    return this;
  }

  /** An independent heap with the same values and order. O(n). */
  clone(): this {
    const copy = emptyHeap(this.#store.comparator) as this;
    copy.#store.adopt(this.toArray());
    return copy;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#change((store) => store.adopt([]));
  }

  /** The values in heap order: the smallest first, each before its children. O(n). */
  toArray(): T[] {
    return this.#store.items.slice();
  }

  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** The values, smallest first. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /** Pops until empty, including values pushed meanwhile. O(log n) a step. */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.pop()!;
  }

  /** The hot methods spell this out, which spares them a closure. */
  #change<Result>(work: (store: HeapStore<T>) => Result): Result {
    this.#store.beginChange();
    try {
      return work(this.#store);
    } finally {
      this.#store.endChange();
    }
  }

  #rebuild(items: T[]): void {
    this.#store.adopt(buildHeap(items, this.#store.comparator));
  }
}

function emptyHeap<T>(comparator: Comparator<T>): Heap<T> {
  return new Heap({ comparator });
}
