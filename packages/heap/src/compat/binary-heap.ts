import { checkFunction } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { selfChecking } from '#common/comparing.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { pathReader } from '../by.js';
import { Heap } from '../heap.js';
import { comparatorOf, type Predicate } from './predicate.js';

/**
 * The orders that `predicate()` offers. `fallback` is used for a missing property. Each call takes
 * O(n).
 */
export interface PresetOrders<T> {
  /** Puts the largest value first. */
  greater(path?: string, fallback?: unknown): BinaryHeap<T>;
  /** Puts the smallest value first. */
  lesser(path?: string, fallback?: unknown): BinaryHeap<T>;
}

/** What `predicate(fn)` returns. */
export interface CustomOrder<T> {
  /** Applies the predicate to the values, or to their property at `path`. O(n). */
  value(path?: string, fallback?: unknown): BinaryHeap<T>;
}

/** Creates a heap from a length or an array, with or without `new`. O(n). */
export interface BinaryHeapConstructor {
  <T = number>(lengthOrValues: number | readonly T[], predicate?: Predicate<T>): BinaryHeap<T>;
  new <T = number>(lengthOrValues: number | readonly T[], predicate?: Predicate<T>): BinaryHeap<T>;
}

const isGreater = <T>(a: T, b: T): boolean => a > b;
const isLesser = <T>(a: T, b: T): boolean => a < b;

function checkLength(action: string, length: number, least: number): void {
  if (!Number.isInteger(length) || length < least) {
    refuseNumber(action, `the length must be an integer of at least ${least}`, length);
  }
}

class ResizableHeap<T> extends Collection<T> {
  readonly #initialLength: number;
  #heap = new Heap<T>();
  #length: number;
  #factor = 2;

  /** @internal */
  constructor(lengthOrValues: number | readonly T[], predicate: Predicate<T> = isGreater) {
    super();
    const values: T[] = Array.isArray(lengthOrValues) ? lengthOrValues : [];
    const length = values === lengthOrValues ? values.length : (lengthOrValues as number);
    checkLength('create BinaryHeap', length, 0);
    this.#initialLength = this.#length = length;
    this.#order(predicate);
    this.#insert(values);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#heap.size;
  }

  /** The capacity that binaryheap-resizable would have. It reserves no memory here. O(1). */
  get length(): number {
    return this.#length;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.#heap.toSortedArray();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'BinaryHeap';
  }

  /** Returns an object whose methods change the order of the heap. O(1). */
  predicate(): PresetOrders<T>;
  predicate<Key = number>(comesFirst: Predicate<Key>): CustomOrder<T>;
  predicate<Key>(comesFirst?: Predicate<Key>): PresetOrders<T> | CustomOrder<T> {
    if (comesFirst) return { value: (path, fallback) => this.#order(comesFirst, path, fallback) };
    return {
      greater: (path, fallback) => this.maxHeap(path, fallback),
      lesser: (path, fallback) => this.minHeap(path, fallback),
    };
  }

  /** Puts the largest value first, or the one with the largest property at `path`. O(n). */
  maxHeap(path?: string, fallback?: unknown): this {
    return this.#order(isGreater, path, fallback);
  }

  /** Puts the smallest value first, or the one with the smallest property at `path`. O(n). */
  minHeap(path?: string, fallback?: unknown): this {
    return this.#order(isLesser, path, fallback);
  }

  /** Adds the arguments, or the elements of one array, and returns the new size. O(log n) each. */
  insert(...values: T[] | [readonly T[]]): number {
    const added = (values.length === 1 && Array.isArray(values[0]) ? values[0] : values) as T[];
    return this.#insert(added);
  }

  /** The same as `insert`. O(log n) each. */
  push(...values: T[] | [readonly T[]]): number {
    return this.insert(...values);
  }

  /** Returns the root, or `null` if the heap is empty. O(1). */
  peek(): T | null {
    return this.#heap.peek() ?? null;
  }

  /** Removes and returns the root, or `null` if the heap is empty. O(log n). */
  pull(): T | null {
    const root = this.#heap.pop() ?? null;
    if (2 * this.size > this.#initialLength && this.size < this.#length / this.#factor ** 2) {
      this.#length = Math.min(this.#length, 2 * this.size);
    }
    return root;
  }

  /** The same as `pull`. O(log n). */
  pop(): T | null {
    return this.pull();
  }

  /** Sets `length`. It throws for a length below `size`, because values would be lost. O(1). */
  resize(length: number): void {
    checkLength('resize BinaryHeap', length, this.size);
    this.#length = length;
  }

  /** Gets or sets the factor by which `length` grows and shrinks. The default is 2. O(1). */
  resizeFactor(factor?: number): number {
    if (factor != null) {
      if (!Number.isFinite(factor) || factor < 1) {
        refuseNumber('set resizeFactor', 'it must be a finite number of at least 1', factor);
      }
      this.#factor = factor;
    }
    return this.#factor;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#heap.clear();
    this.#length = this.#initialLength;
  }

  /** Returns the values in heap order. O(n). */
  toArray(): T[] {
    return this.#heap.toArray();
  }

  /** Returns the same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  #insert(added: T[]): number {
    for (const value of added) {
      // `pull` answers null for an empty heap, so null cannot be told from it.
      if (value == null) refuseType('insert', 'a value must not be null or undefined', value);
    }
    const size = this.#heap.pushAll(added);
    if (size > this.#length) {
      const grown = Math.round(this.#length * this.#factor);
      this.#length = grown > size ? grown : Math.round(size * this.#factor);
    }
    return size;
  }

  #order<Key>(comesFirst: Predicate<Key>, path?: string, fallback?: unknown): this {
    checkFunction('order BinaryHeap', 'the predicate', comesFirst);
    if (path != null && typeof path !== 'string') {
      refuseType('order BinaryHeap', 'the path must be a string', path);
    }
    const read = path ? pathReader(path) : (value: T) => value;
    const keyOf = (value: T): Key =>
      (read(value) ?? fallback ?? refuseType('compare', `"${path}" must be present`, value)) as Key;
    const order = comparatorOf(comesFirst);
    const comparator = selfChecking((a: T, b: T) => {
      const key = keyOf(a);
      return a === b ? 0 : order(key, keyOf(b));
    });
    this.#heap = new Heap({ comparator, initial: this.#heap });
    return this;
  }
}

/** A heap with the API of the binaryheap-resizable package. It is a max-heap by default. */
export type BinaryHeap<T> = ResizableHeap<T>;

/**
 * Creates a heap with the API of the binaryheap-resizable package. `new` is optional. Adding and
 * removing take O(log n).
 */
export const BinaryHeap = /* @__PURE__ */ new Proxy(ResizableHeap, {
  apply: (Class, _receiver, [lengthOrValues, predicate]) => new Class(lengthOrValues, predicate),
}) as unknown as BinaryHeapConstructor;
