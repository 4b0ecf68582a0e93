import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { checkNoSecondComparator, OrderOptions } from '#common/order-options.js';
import { unlessIndex } from '#common/unless-index.js';
import { ascending, type Comparator } from '@ordkit/heap';
import { checkInteger } from './checks.js';
import { deleteRange, walkRange, type RangeOptions } from './ranges.js';
import { KEYS_ALONE } from './tree/counted-tree.js';
import { SortedTree } from './tree/sorted-tree.js';
import { keyAt, readAll, type Position } from './tree/tree-node.js';
import { ResumableWalk, Walk } from './tree/walk.js';

/** The options of a {@link SortedList}. */
export interface SortedListOptions<T> {
  /** As for `Array.prototype.sort`. The default orders numbers, bigints, strings and Dates. */
  comparator?: Comparator<T> | undefined;
  /** Values to start with, in any order. */
  initial?: Iterable<T> | undefined;
}

const CREATE = 'create SortedList';

const OPTIONS = /* @__PURE__ */ new OrderOptions();

/** A list that stays sorted, with access by position. Values that tie stay in arrival order. */
export class SortedList<T> extends Collection<T> {
  readonly #tree: SortedTree<T>;

  /** Creates a list. O(n log n) in the initial values. */
  constructor(options: SortedListOptions<T> = {}) {
    super();
    // eslint-disable-next-line prefer-rest-params -- It is no parameter, only a common mistake.
    if (isOwnClass(new.target)) checkNoSecondComparator(CREATE, options, arguments[1]);
    OPTIONS.check(CREATE, options);
    const { comparator = ascending as Comparator<T>, initial = [] } = options;
    checkFunction(CREATE, 'comparator', comparator);
    checkIterable(CREATE, 'initial', initial);
    this.#tree = new SortedTree(KEYS_ALONE, comparator);
    // Not `add`: a subclass's version would run before its fields exist.
    for (const value of initial) store(this.#tree, value);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#tree.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'SortedList';
  }

  /** Adds a value after those that it ties with. O(log n). */
  add(value: T): void {
    store(this.#tree, value);
  }

  /** Adds every value, or none if one is invalid. O(k log n). */
  addAll(values: Iterable<T>): void {
    checkIterable('add to SortedList', 'values', values);
    const collected = collect(values);
    const tree = this.#tree;
    tree.allOrNothing(() => {
      for (const value of collected) store(tree, value);
    });
  }

  /** Removes this exact value, once, and returns whether it was there. Same cost as `indexOf`. */
  delete(value: T): boolean {
    const position = this.#tree.findIdentical(value);
    if (position) this.#tree.delete(position);
    return position !== undefined;
  }

  /** Removes and returns the value that `at(index)` gives. O(log n). */
  deleteAt(index: number): T | undefined {
    checkInteger('delete from SortedList', 'index', index);
    const position = this.#tree.at(index);
    const value = valueAt(position);
    if (position) this.#tree.delete(position);
    return value;
  }

  /** Removes the values that `range` would give, and returns their number. O(log n + k). */
  deleteRange(min?: T, max?: T, options?: RangeOptions): number {
    return deleteRange('delete from SortedList', this.#tree, min, max, options);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#tree.clear();
  }

  /** Whether this exact value is in the list. Same cost as `indexOf`. */
  has(value: T): boolean {
    return this.#tree.findIdentical(value) !== undefined;
  }

  /** The value at an index, from the end if negative, or `undefined` out of range. O(log n). */
  at(index: number): T | undefined {
    checkInteger('read SortedList', 'index', index);
    return valueAt(this.#tree.at(index));
  }

  /** The last value that comes before `value` or ties with it, or `undefined`. O(log n). */
  floor(value: T): T | undefined {
    return valueAt(this.#tree.before(value, 'right'));
  }

  /** The first value that ties with `value` or comes after it, or `undefined`. O(log n). */
  ceiling(value: T): T | undefined {
    return valueAt(this.#tree.after(value, 'left'));
  }

  /** The last value that comes before `value`, or `undefined`. O(log n). */
  lower(value: T): T | undefined {
    return valueAt(this.#tree.before(value, 'left'));
  }

  /** The first value that comes after `value`, or `undefined`. O(log n). */
  higher(value: T): T | undefined {
    return valueAt(this.#tree.after(value, 'right'));
  }

  /**
   * The first index of this exact value (SameValueZero), or -1. O(log n), plus a scan of the other
   * values that tie with it.
   */
  indexOf(value: T): number {
    const position = this.#tree.findIdentical(value);
    return position ? this.#tree.indexOf(position) : -1;
  }

  /** How many values come before `value`: the index of its first tie. O(log n). */
  bisectLeft(value: T): number {
    return this.#tree.bisect(value, 'left');
  }

  /** How many values come before `value` or tie with it: where `add` would put it. O(log n). */
  bisectRight(value: T): number {
    return this.#tree.bisect(value, 'right');
  }

  /** How many values tie with `value`, identical to it or not. O(log n). */
  count(value: T): number {
    return this.#tree.couldHold(value) ? this.bisectRight(value) - this.bisectLeft(value) : 0;
  }

  /** The values from `start` up to `end`, with indexes as an array takes them. O(log n + k). */
  slice(start = 0, end: number = this.size): T[] {
    checkInteger('slice SortedList', 'start', start);
    checkInteger('slice SortedList', 'end', end);
    const { root, size } = this.#tree;
    return readAll(root, clampIndex(start, size), clampIndex(end, size), keyAt);
  }

  /**
   * Yields the values from `min` to `max` as they are now. An undefined bound means no limit.
   * O(log n) to start and O(1) a value.
   */
  range(min?: T, max?: T, options?: RangeOptions): IterableIterator<T>;
  /** The same with both bounds included, for use as a callback of `map`. O(log n) to start. */
  range(min?: T, max?: T): IterableIterator<T>;
  range(min?: T, max?: T, options?: RangeOptions): IterableIterator<T> {
    return walkRange('read SortedList', this.#tree, min, max, unlessIndex(options), keyAt);
  }

  /** Yields the values as they are now, so the loop may change the list. Same cost as `range`. */
  override [Symbol.iterator](): IterableIterator<T> {
    return new ResumableWalk(this.#tree, keyAt);
  }

  /** Yields the values as they are now, last first. Same cost as `range`. */
  reverseIterator(): IterableIterator<T> {
    const { root, size } = this.#tree;
    return new Walk(root, 0, size, true, keyAt);
  }

  /** The values in order, in a new array. O(n). */
  toArray(): T[] {
    const { root, size } = this.#tree;
    return readAll(root, 0, size, keyAt);
  }

  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** An independent list of the same values. O(1): each list copies a part when it changes it. */
  clone(): SortedList<T> {
    const copy = emptyList(this.#tree.comparator);
    copy.#tree.share(this.#tree);
    return copy;
  }
}

function store<T>(tree: SortedTree<T>, value: T): void {
  tree.add(tree.seek(value, 'right'), value);
}

/** A subclass may pass on a callback of its own as a second argument. */
function isOwnClass(constructor: unknown): boolean {
  return constructor === SortedList;
}

function emptyList<T>(comparator: Comparator<T>): SortedList<T> {
  return new SortedList({ comparator });
}

function valueAt<T>(position: Position<T> | undefined): T | undefined {
  return position && keyAt(position.leaf, position.offset);
}

function clampIndex(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}
