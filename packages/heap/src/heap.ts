import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { type JSONKey, toJSONKey } from '#common/json.js';
import { NO_OPTIONS } from '#common/options.js';
import { checkOrderOptions } from '#common/order-options.js';
import { refuseReentry } from '#common/reentry.js';
import { ascending } from './comparators.js';
import { type HeapKind, HeapStore } from './heap-store.js';
import { buildHeap } from './sift.js';

/** Options of `Heap` and `IndexedHeap`. */
export interface HeapOptions<T> {
  /** Orders the values, as in `Array.prototype.sort`. The default is `ascending`. */
  comparator?: Comparator<T> | undefined;
  /** The values that the heap starts with. They are copied in O(n). */
  initial?: Iterable<T> | undefined;
}

const PLAIN: HeapKind = { action: 'create Heap', Store: HeapStore };

/**
 * A binary heap that returns its smallest value first. Equal values come out in any order.
 * `push` and `pop` take O(log n).
 */
export class Heap<T> extends Collection<T> {
  readonly #store: HeapStore<T>;
  /** True while a change runs, so that a comparator or predicate cannot start another one. */
  #isChanging = false;

  /** Creates a heap from `options.initial`. O(n). */
  constructor(options: HeapOptions<T> = NO_OPTIONS) {
    super();
    const { action, Store } = this.ordkitKind;
    checkOrderOptions(action, options, arguments[1]);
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

  /**
   * `IndexedHeap` overrides this. The prefix keeps it apart from the names in users' subclasses.
   * @internal
   */
  protected get ordkitKind(): HeapKind {
    return PLAIN;
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#store.items.length;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'Heap';
  }

  /** Adds a value and returns the new size. O(log n). */
  push(value: T): number {
    if (arguments.length > 1)
      refuseArguments('push', 'use pushAll for several values', arguments.length);
    const store = this.#store;
    this.#beginChange();
    try {
      store.push(value);
    } finally {
      this.#isChanging = false;
    }
    return store.items.length;
  }

  /** Adds k values and returns the new size. If it throws, it adds none. At most O(k log n). */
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

  /** Returns the smallest value, or `undefined` if the heap is empty. O(1). */
  peek(): T | undefined {
    return this.#store.items[0];
  }

  /** Removes and returns the smallest value, or `undefined` if the heap is empty. O(log n). */
  pop(): T | undefined {
    const store = this.#store;
    this.#beginChange();
    try {
      if (store.items.length === 0) return undefined;
      const smallest = store.items[0];
      store.remove(0);
      return smallest;
    } finally {
      this.#isChanging = false;
    }
  }

  /** Adds a value, then removes and returns the smallest, which may be that value. O(log n). */
  pushPop(value: T): T {
    const staysIn = this.#change(({ items, comparator }) =>
      items.length ? compare(comparator, value, items[0]) > 0 : checkAlone(comparator, value),
    );
    return staysIn ? this.replace(value)! : value;
  }

  /** Removes and returns the smallest value, if there is one, then adds `value`. O(log n). */
  replace(value: T): T | undefined {
    const smallest = this.peek();
    this.#change((store) => store.replaceRoot(value));
    return smallest;
  }

  /** Returns whether the heap contains the value. O(n), or O(1) in an `IndexedHeap`. */
  has(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  /**
   * Moves a value to its right place after you changed its key. Call it before you change another
   * key. Returns whether the heap contains the value. O(n), or O(log n) in an `IndexedHeap`.
   */
  update(value: T): boolean {
    return this.#change((store) => {
      const index = store.indexOf(value);
      if (index < 0) return false;
      // An object that was pushed twice is out of place twice, which one sift cannot fix.
      if (store.isRepeated(index)) this.#rebuild(this.toArray());
      else store.reposition(index);
      return true;
    });
  }

  /**
   * Removes one occurrence of the value, and returns whether there was one. O(n), or O(log n) in an
   * `IndexedHeap`.
   */
  remove(value: T): boolean {
    return this.#change((store) => {
      const index = store.indexOf(value);
      if (index < 0) return false;
      store.remove(index);
      return true;
    });
  }

  /** Removes the values that match and returns how many. It calls `predicate` once for each. O(n). */
  removeWhere(predicate: (value: T) => unknown): number {
    checkFunction('remove', 'predicate', predicate);
    const { size } = this;
    this.#change((store) => this.#rebuild(store.items.filter((value) => !predicate(value))));
    return size - this.size;
  }

  /** Returns a copy of this heap with the k values of `other` added. At most O(n + k log n). */
  merge(other: Iterable<T>): Heap<T> {
    return this.clone().meld(other);
  }

  /** Adds the k values of `other`, which is left unchanged. Returns this heap. At most O(k log n). */
  meld(other: Iterable<T>): this {
    this.pushAll(other);
    return this;
  }

  /** Returns an independent heap with the same values and comparator. O(n). */
  clone(): Heap<T> {
    const copy = emptyHeap(this.#store.comparator);
    copy.#store.adopt(this.toArray());
    return copy;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#change((store) => store.adopt([]));
  }

  /** Returns the values in heap order: the smallest is first, but the rest are not sorted. O(n). */
  toArray(): T[] {
    return this.#store.items.slice();
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite number as a string. O(n). */
  toJSON(): JSONKey<T>[] {
    return this.toArray().map(toJSONKey);
  }

  /** Returns the values sorted, smallest first, and leaves the heap unchanged. O(n log n). */
  toSortedArray(): T[] {
    return [...this.clone().drain()];
  }

  /** Pops and yields values until the heap is empty, including any pushed meanwhile. O(log n) each. */
  *drain(): IterableIterator<T> {
    while (this.size) yield this.pop()!;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.toSortedArray();
  }

  #beginChange(): void {
    if (this.#isChanging) refuseReentry();
    this.#isChanging = true;
  }

  /** `push` and `pop` repeat these lines, so that they need no closure. */
  #change<Result>(work: (store: HeapStore<T>) => Result): Result {
    this.#beginChange();
    try {
      return work(this.#store);
    } finally {
      this.#isChanging = false;
    }
  }

  #rebuild(items: T[]): void {
    this.#store.adopt(buildHeap(items, this.#store.comparator));
  }
}

function emptyHeap<T>(comparator: Comparator<T>): Heap<T> {
  return new Heap({ comparator });
}
