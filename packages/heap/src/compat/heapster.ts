import { checkFunction } from '#common/checks.js';
import { type Comparator, compare } from '#common/comparing.js';
import { KnownOptions } from '#common/known-options.js';
import { printable } from '#common/printable.js';
import { Heap } from '../heap.js';
import { IndexedHeap } from '../indexed-heap.js';
import { heapify, heapSort } from '../sort.js';
import { looseAscending } from './predicate.js';

/** Options of {@link Heapster}. */
export interface HeapsterOptions {
  /** Makes `has` O(1), and `update` and `remove` O(log n), until a value is added twice. */
  indexed?: boolean;
}

const OPTIONS = /* @__PURE__ */ new KnownOptions<HeapsterOptions>({ indexed: 'boolean' });

function reversed<T>(comparator: Comparator<T>): Comparator<T> {
  return (a, b) => comparator(b, a);
}

/** The API of the heapster package: the greatest value leaves first. O(log n) a change. */
export class Heapster<T> {
  /** The order. The value it ranks last is the root. */
  readonly comparator: Comparator<T>;
  #heap: Heap<T> | IndexedHeap<T>;

  /** Every argument may be left out. O(n). */
  constructor(elements?: readonly T[], comparator?: Comparator<T>, options?: HeapsterOptions);
  constructor(elements: readonly T[], options: HeapsterOptions);
  constructor(comparator: Comparator<T>, options?: HeapsterOptions);
  constructor(options: HeapsterOptions);
  constructor(...args: (readonly T[] | Comparator<T> | HeapsterOptions | undefined)[]) {
    printable(this, 'Heapster');
    for (const arg of args) {
      // Anything else, such as a Set of elements, would pass for options and be dropped.
      if (arg != null && !Array.isArray(arg) && typeof arg !== 'function') {
        OPTIONS.check('create Heapster', arg);
      }
    }
    const elements: T[] = args.find(Array.isArray) ?? [];
    this.comparator = args.find((arg) => typeof arg === 'function') ?? looseAscending;
    const indexed = args.some((arg) => (arg as HeapsterOptions | undefined)?.indexed);
    this.#heap = new (indexed ? IndexedHeap : Heap)<T>({ comparator: reversed(this.comparator) });
    this.#allowRepeats(elements);
    this.#heap.pushAll(elements);
  }

  /** Rearranges `elements` in place, the greatest at the root, and returns it. O(n). */
  static heapify<T>(elements: T[], comparator: Comparator<T> = looseAscending): T[] {
    checkFunction('heapify', 'comparator', comparator);
    return heapify(elements, reversed(comparator));
  }

  /** A sorted copy, the greatest last. O(n log n). */
  static sort<T>(elements: readonly T[], comparator: Comparator<T> = looseAscending): T[] {
    return heapSort(elements, comparator);
  }

  /** Returns `element`. Nothing is ever written to it, so there is nothing to clean. O(1). */
  static clean<T>(element: T): T {
    return element;
  }

  /** A copy of the values in heap order. O(n). */
  get elements(): T[] {
    return this.toArray();
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'Heapster';
  }

  /** The number of values. O(1). */
  size(): number {
    return this.#heap.size;
  }

  /** Whether there are no values. O(1). */
  isEmpty(): boolean {
    return this.#heap.isEmpty();
  }

  /** Adds the arguments and returns the new size. O(log n) each. */
  push(...elements: T[]): number {
    return this.#addAll(elements);
  }

  /** Adds one value and returns this heap. O(log n). */
  add(element: T): this {
    this.#addAll([element]);
    return this;
  }

  /** Removes and returns the root, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    return this.#heap.pop();
  }

  /** The root, in O(1). Given a value, pushes it and pops the root, in O(log n). */
  root(element?: T): T | undefined {
    const root = this.#heap.peek();
    if (element === undefined) return root;
    // Unlike in `Heap.pushPop`, an element that ties with the root takes its place.
    if (this.isEmpty() || compare(this.comparator, root as T, element) < 0) return element;
    this.#allowRepeats([element]);
    return this.#heap.replace(element);
  }

  /** Whether this very value is present. O(n) unless indexed. */
  has(element: T): boolean {
    return this.#heap.has(element);
  }

  /** Restores the order after `element` was changed. O(n) unless indexed. */
  update(element: T): this {
    this.#heap.update(element);
    return this;
  }

  /** Removes one occurrence, if there is one. O(n) unless indexed. */
  remove(element: T): boolean {
    return this.#heap.remove(element);
  }

  /** The values in a new array, the root last. O(n log n). */
  sort(): T[] {
    return sorted(this.toArray(), this.comparator);
  }

  /** A new heap with the values of both. O(n + m log n). */
  merge(other: Heapster<T>): Heapster<T> {
    return this.clone().meld(other);
  }

  /** Adds the values of `other` and returns this heap. O(m log n). */
  meld(other: Heapster<T>): this {
    this.#addAll(other.toArray());
    return this;
  }

  /** An independent heap with the same values. O(n). */
  clone(): Heapster<T> {
    const copy = emptyHeapster(this.comparator);
    copy.#heap = this.#heap.clone();
    return copy;
  }

  /** The values in heap order. O(n). */
  toArray(): T[] {
    return this.#heap.toArray();
  }

  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Walks a snapshot in heap order. O(n). */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }

  /** The same as the static `clean`. O(1). */
  clean(element: T): T {
    return element;
  }

  /** One at a time, because heapster documents the layout that this gives. */
  #addAll(elements: T[]): number {
    this.#allowRepeats(elements);
    for (const element of elements) this.#heap.push(element);
    return this.size();
  }

  /** An index holds each value once, but heapster takes repeats, so a repeat ends the indexing. */
  #allowRepeats(elements: T[]): void {
    const heap = this.#heap;
    if (!(heap instanceof IndexedHeap)) return;
    if (new Set(elements).size < elements.length || elements.some((value) => heap.has(value))) {
      this.#heap = new Heap({ comparator: reversed(this.comparator), initial: heap });
    }
  }
}

function emptyHeapster<T>(comparator: Comparator<T>): Heapster<T> {
  return new Heapster(comparator);
}

function sorted<T>(elements: T[], comparator: Comparator<T>): T[] {
  return Heapster.sort(elements, comparator);
}
