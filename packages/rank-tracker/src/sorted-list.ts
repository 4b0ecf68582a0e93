import { collect } from '#common/array-limit.js';
import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { type JSONKey, toJSONKey } from '#common/json.js';
import { checkOrderOptions } from '#common/order-options.js';
import { ascending, type Comparator } from '@ordkit/heap';
import { checkInteger } from './checks.js';
import { deleteRange, walkRange, type RangeOptions } from './ranges.js';
import { KEYS_ALONE } from './tree/counted-tree.js';
import { SortedTree } from './tree/sorted-tree.js';
import { keyAt, readAll, type Position } from './tree/tree-node.js';
import { ResumableWalk, Walk } from './tree/walk.js';

/** The options of a {@link SortedList}. */
export interface SortedListOptions<T> {
  /**
   * Compares two values, as for `Array.prototype.sort`. The default comparator orders numbers,
   * bigints, strings and Dates, smallest first.
   */
  comparator?: Comparator<T> | undefined;
  /** The values to start with. They can be in any order. */
  initial?: Iterable<T> | undefined;
}

const CREATE = 'create SortedList';

/**
 * A list that keeps its values sorted and can be read by index. Values that compare as equal stay
 * in the order in which they were added.
 *
 * A loop sees the contents as they were when it began. It takes O(log n) to start, then O(1) a step.
 *
 * In the costs, n is the size of the list, and k is the number of values that a call adds, removes
 * or returns.
 */
export class SortedList<T> extends Collection<T> {
  readonly #tree: SortedTree<T>;

  /** Creates a list. O(n log n) for n initial values. */
  constructor(options: SortedListOptions<T> = {}) {
    super();
    checkOrderOptions(CREATE, options, arguments[1]);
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

  /** @internal */
  protected get ordkitName(): string {
    return 'SortedList';
  }

  /** Adds a value. It goes after any values that compare as equal to it. O(log n). */
  add(value: T): void {
    if (arguments.length > 1)
      refuseArguments('add to SortedList', 'use addAll for several values', arguments.length);
    store(this.#tree, value);
  }

  /** Adds all the values. If one is invalid, it throws and adds none of them. O(k log n). */
  addAll(values: Iterable<T>): void {
    checkIterable('add to SortedList', 'values', values);
    const collected = collect(values);
    const tree = this.#tree;
    tree.allOrNothing(() => {
      for (const value of collected) store(tree, value);
    });
  }

  /**
   * Removes the first occurrence of this exact value, and returns whether it was found. O(log n),
   * plus a scan of the values that compare as equal to it.
   */
  delete(value: T): boolean {
    const position = this.#tree.findIdentical(value);
    if (position) this.#tree.delete(position);
    return position !== undefined;
  }

  /**
   * Removes and returns the value at an index. A negative index counts from the end. Returns
   * `undefined` if the index is out of range. O(log n).
   */
  deleteAt(index: number): T | undefined {
    checkInteger('delete from SortedList', 'index', index);
    const position = this.#tree.at(index);
    const value = valueAt(position);
    if (position) this.#tree.delete(position);
    return value;
  }

  /**
   * Removes the values from `min` to `max`, and returns how many it removed. The bounds work as in
   * `range`. O(log n + k).
   */
  deleteRange(min?: T, max?: T, options?: RangeOptions): number {
    return deleteRange('delete from SortedList', this.#tree, min, max, options);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#tree.clear();
  }

  /**
   * Returns whether this exact value is in the list. O(log n), plus a scan of the values that
   * compare as equal to it.
   */
  has(value: T): boolean {
    return this.#tree.findIdentical(value) !== undefined;
  }

  /**
   * Returns the value at an index, or `undefined` if the index is out of range. A negative index
   * counts from the end. O(log n).
   */
  at(index: number): T | undefined {
    checkInteger('read SortedList', 'index', index);
    return valueAt(this.#tree.at(index));
  }

  /**
   * Returns the last value that is less than or equal to `value` in the list's order, or
   * `undefined` if there is none. O(log n).
   */
  floor(value: T): T | undefined {
    return valueAt(this.#tree.before(value, 'right'));
  }

  /**
   * Returns the first value that is greater than or equal to `value` in the list's order, or
   * `undefined` if there is none. O(log n).
   */
  ceiling(value: T): T | undefined {
    return valueAt(this.#tree.after(value, 'left'));
  }

  /**
   * Returns the last value that sorts before `value`, or `undefined` if there is none. O(log n).
   */
  lower(value: T): T | undefined {
    return valueAt(this.#tree.before(value, 'left'));
  }

  /**
   * Returns the first value that sorts after `value`, or `undefined` if there is none. O(log n).
   */
  higher(value: T): T | undefined {
    return valueAt(this.#tree.after(value, 'right'));
  }

  /**
   * Returns the first index of this exact value (by SameValueZero), or -1 if it is not in the list.
   * O(log n), plus a scan of the values that compare as equal to it.
   */
  indexOf(value: T): number {
    const position = this.#tree.findIdentical(value);
    return position ? this.#tree.indexOf(position) : -1;
  }

  /**
   * Returns the number of values that sort before `value`. If any values compare as equal to it,
   * this is the index of the first one. O(log n).
   */
  bisectLeft(value: T): number {
    return this.#tree.bisect(value, 'left');
  }

  /**
   * Returns the number of values that sort before `value` or compare as equal to it. This is the
   * index at which `add` would insert it. O(log n).
   */
  bisectRight(value: T): number {
    return this.#tree.bisect(value, 'right');
  }

  /**
   * Returns the number of values that compare as equal to `value`. They need not be identical to
   * it. O(log n).
   */
  count(value: T): number {
    return this.#tree.couldHold(value) ? this.bisectRight(value) - this.bisectLeft(value) : 0;
  }

  /**
   * Returns the values from index `start` up to, but not including, `end`. The indexes work as in
   * `Array.prototype.slice`. O(log n + k).
   */
  slice(start = 0, end: number = this.size): T[] {
    checkInteger('slice SortedList', 'start', start);
    checkInteger('slice SortedList', 'end', end);
    const { root, size } = this.#tree;
    return readAll(root, clampIndex(start, size), clampIndex(end, size), keyAt);
  }

  /**
   * Iterates over the values from `min` to `max`. Both bounds are included by default, and an
   * `undefined` bound means no limit. Later changes to the list do not affect the iterator.
   * O(log n) to start, then O(1) per value.
   */
  range(min?: T, max?: T, options?: RangeOptions): IterableIterator<T> {
    return walkRange('read SortedList', this.#tree, min, max, options, keyAt);
  }

  /** @internal */
  protected override ordkitIterator(): IterableIterator<T> {
    return new ResumableWalk(this.#tree, keyAt);
  }

  /**
   * Iterates over the values from last to first. Later changes to the list do not affect the
   * iterator. O(log n) to start, then O(1) per value.
   */
  reverseIterator(): IterableIterator<T> {
    const { root, size } = this.#tree;
    return new Walk(root, 0, size, true, keyAt);
  }

  /** Returns a new array of the values in order. O(n). */
  toArray(): T[] {
    const { root, size } = this.#tree;
    return readAll(root, 0, size, keyAt);
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite number as a string. O(n). */
  toJSON(): JSONKey<T>[] {
    return this.toArray().map(toJSONKey);
  }

  /**
   * Returns an independent copy of the list. O(1), because the two lists share their storage, and
   * each copies a part only when it changes that part.
   */
  clone(): SortedList<T> {
    const copy = emptyList(this.#tree.comparator);
    copy.#tree.share(this.#tree);
    return copy;
  }
}

function store<T>(tree: SortedTree<T>, value: T): void {
  tree.add(tree.seek(value, 'right'), value);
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
