import { checkFunction } from '#common/checks.js';
import { printCollection } from '#common/collection.js';
import { type Comparator, compare } from '#common/comparing.js';
import { checkRecord } from '#common/options.js';
import { type PrintArguments, Structure } from '#common/structure.js';
import { Heap } from '../heap.js';
import { IndexedHeap } from '../indexed-heap.js';
import { heapify, heapSort } from '../sort.js';
import { looseAscending } from './predicate.js';

/** Options of {@link Heapster}. */
export interface HeapsterOptions {
  /**
   * Makes `has` take O(1), and `update` and `remove` O(log n). Adding a value twice turns the index
   * off.
   */
  indexed?: boolean | undefined;
}

function reversed<T>(comparator: Comparator<T>): Comparator<T> {
  return (a, b) => comparator(b, a);
}

/** A max-heap with the API of the heapster package. Adding and removing take O(log n). */
export class Heapster<T> extends Structure {
  /** The comparator. The value that it sorts last is the root. */
  readonly comparator: Comparator<T>;
  #heap: Heap<T> | IndexedHeap<T>;

  /** Creates a heap. Every argument is optional. O(n). */
  constructor(elements?: readonly T[], comparator?: Comparator<T>, options?: HeapsterOptions);
  constructor(elements: readonly T[], options: HeapsterOptions);
  constructor(comparator: Comparator<T>, options?: HeapsterOptions);
  constructor(options: HeapsterOptions);
  constructor(...args: (readonly T[] | Comparator<T> | HeapsterOptions | undefined)[]) {
    super();
    for (const arg of args) {
      // Anything else, such as a Set of elements, would pass for options and be dropped.
      if (arg != null && !Array.isArray(arg) && typeof arg !== 'function') {
        checkRecord('create Heapster', 'options', arg);
      }
    }
    const elements: T[] = args.find(Array.isArray) ?? [];
    this.comparator = args.find((arg) => typeof arg === 'function') ?? looseAscending;
    const indexed = args.some((arg) => (arg as HeapsterOptions | undefined)?.indexed);
    this.#heap = new (indexed ? IndexedHeap : Heap)<T>({ comparator: reversed(this.comparator) });
    this.#allowRepeats(elements);
    this.#heap.pushAll(elements);
  }

  /** Rearranges `elements` in place as a max-heap, and returns the array. O(n). */
  static heapify<T>(elements: T[], comparator: Comparator<T> = looseAscending): T[] {
    checkFunction('heapify', 'comparator', comparator);
    return heapify(elements, reversed(comparator));
  }

  /** Returns a sorted copy, with the greatest value last. O(n log n). */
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

  /** @internal */
  ordkitContents(): unknown {
    return this.sort();
  }

  /** @internal */
  protected ordkitPrint(...args: PrintArguments): string {
    return printCollection(this, ...args);
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'Heapster';
  }

  /** Returns the number of values. O(1). */
  size(): number {
    return this.#heap.size;
  }

  /** Returns whether the heap has no values. O(1). */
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

  /** Removes and returns the root, or `undefined` if the heap is empty. O(log n). */
  pop(): T | undefined {
    return this.#heap.pop();
  }

  /**
   * Returns the root in O(1). If given a value, it pushes that value and pops the root in O(log n).
   */
  root(element?: T): T | undefined {
    const root = this.#heap.peek();
    if (element === undefined) return root;
    // Unlike in `Heap.pushPop`, an element that ties with the root takes its place.
    if (this.isEmpty() || compare(this.comparator, root as T, element) < 0) return element;
    this.#allowRepeats([element]);
    return this.#heap.replace(element);
  }

  /** Returns whether the heap contains the value. O(n), or O(1) if indexed. */
  has(element: T): boolean {
    return this.#heap.has(element);
  }

  /** Moves `element` to its right place after you changed it. O(n), or O(log n) if indexed. */
  update(element: T): this {
    this.#heap.update(element);
    return this;
  }

  /** Removes one occurrence, and returns whether there was one. O(n), or O(log n) if indexed. */
  remove(element: T): boolean {
    return this.#heap.remove(element);
  }

  /** Returns the values in a new sorted array, with the root last. O(n log n). */
  sort(): T[] {
    return sorted(this.toArray(), this.comparator);
  }

  /** Returns a new heap with the values of both heaps. O(n + m log n). */
  merge(other: Heapster<T>): Heapster<T> {
    return this.clone().meld(other);
  }

  /** Adds the values of `other` and returns this heap. O(m log n). */
  meld(other: Heapster<T>): this {
    this.#addAll(other.toArray());
    return this;
  }

  /** Returns an independent heap with the same values. O(n). */
  clone(): Heapster<T> {
    const copy = emptyHeapster(this.comparator);
    copy.#heap = this.#heap.clone();
    return copy;
  }

  /** Returns the values in heap order. O(n). */
  toArray(): T[] {
    return this.#heap.toArray();
  }

  /** Returns the same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Iterates over a snapshot of the values, in heap order. O(n). */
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
