import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseType } from '#common/errors.js';
import { checkNoSecondComparator, OrderOptions } from '#common/order-options.js';
import { ascending, type Comparator } from '@ordkit/heap';
import { checkInteger } from './checks.js';
import { deleteRange, walkRange, type RangeOptions } from './ranges.js';
import { KEYS_AND_VALUES } from './tree/counted-tree.js';
import { SortedTree } from './tree/sorted-tree.js';
import { keyAt, readAll, type Position, type Reader, type TreeNode } from './tree/tree-node.js';
import { Walk } from './tree/walk.js';

/** The options of a {@link SortedMap}. */
export interface SortedMapOptions<K, V> {
  /** As for `Array.prototype.sort`. The default orders numbers, bigints, strings and Dates. */
  comparator?: Comparator<K> | undefined;
  /** `[key, value]` pairs to start with, in any order. If keys tie, the last value is kept. */
  initial?: Iterable<readonly [K, V]> | undefined;
}

/** The type of a `Map`'s iterators, whichever version of TypeScript and its library is in use. */
export type SortedMapIterator<T> = ReturnType<ReadonlyMap<T, unknown>['keys']>;

const CREATE = 'create SortedMap';

const OPTIONS = /* @__PURE__ */ new OrderOptions();

/** A `Map` in the order of its keys, with access by position. Keys that tie are one key. */
export class SortedMap<K, V> extends Collection<[K, V]> implements ReadonlyMap<K, V> {
  readonly #tree: SortedTree<K, V>;

  /** Creates a map. O(n log n) in the initial entries. */
  constructor(options: SortedMapOptions<K, V> = {}) {
    super();
    // eslint-disable-next-line prefer-rest-params -- It is no parameter, only a common mistake.
    if (isOwnClass(new.target)) checkNoSecondComparator(CREATE, options, arguments[1]);
    OPTIONS.check(CREATE, options);
    const { comparator = ascending as Comparator<K>, initial = [] } = options;
    checkFunction(CREATE, 'comparator', comparator);
    checkIterable(CREATE, 'initial', initial);
    this.#tree = new SortedTree(KEYS_AND_VALUES, comparator);
    for (const entry of initial) {
      if (!Array.isArray(entry)) refuseType(CREATE, 'each entry must be [key, value]', entry);
      store(this.#tree, entry[0], entry[1]);
    }
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#tree.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'SortedMap';
  }

  /** Adds an entry, or replaces the value if an equal key exists. O(log n). */
  set(key: K, value: V): this {
    store(this.#tree, key, value);
    return this;
  }

  /** The key's value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    const position = this.#tree.findTie(key);
    return position && valueAt(position.leaf, position.offset);
  }

  /** The key's value, which is first set to `value` if the key is absent. O(log n). */
  getOrInsert(key: K, value: V): V {
    const tree = this.#tree;
    const position = tree.seek(key, 'left');
    if (tree.tiesAt(position, key)) return valueAt(position.leaf, position.offset);
    tree.add(position, plainZero(key), value);
    return value;
  }

  /** The key's value, which is first set to `compute(key)` if the key is absent. O(log n). */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('add to SortedMap', 'compute', compute);
    const tree = this.#tree;
    const position = tree.seek(key, 'left');
    if (tree.tiesAt(position, key)) return valueAt(position.leaf, position.offset);
    const { version } = tree;
    const value = compute(plainZero(key));
    if (tree.version === version) tree.add(position, plainZero(key), value);
    else store(tree, key, value);
    return value;
  }

  /** Whether the map has a key that compares as equal to this one. O(log n). */
  has(key: K): boolean {
    return this.#tree.findTie(key) !== undefined;
  }

  /** Removes an entry and returns whether it was there. O(log n). */
  delete(key: K): boolean {
    const position = this.#tree.findTie(key);
    if (position) this.#tree.delete(position);
    return position !== undefined;
  }

  /** Removes the entries that `range` would give, and returns their number. O(log n + k). */
  deleteRange(min?: K, max?: K, options?: RangeOptions): number {
    return deleteRange('delete from SortedMap', this.#tree, min, max, options);
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.#tree.clear();
  }

  /** The entry with the smallest key, or `undefined`. O(log n). */
  first(): [K, V] | undefined {
    return entryOf(this.#tree.at(0));
  }

  /** The entry with the largest key, or `undefined`. O(log n). */
  last(): [K, V] | undefined {
    return entryOf(this.#tree.at(-1));
  }

  /** The entry at an index, from the end if negative, or `undefined` out of range. O(log n). */
  at(index: number): [K, V] | undefined {
    checkInteger('read SortedMap', 'index', index);
    return entryOf(this.#tree.at(index));
  }

  /** The key's index, or -1. O(log n). */
  indexOf(key: K): number {
    const position = this.#tree.findTie(key);
    return position ? this.#tree.indexOf(position) : -1;
  }

  /** The entry with the largest key that is at most `key`, or `undefined`. O(log n). */
  floor(key: K): [K, V] | undefined {
    return entryOf(this.#tree.before(key, 'right'));
  }

  /** The entry with the smallest key that is at least `key`, or `undefined`. O(log n). */
  ceiling(key: K): [K, V] | undefined {
    return entryOf(this.#tree.after(key, 'left'));
  }

  /** The entry of the nearest key before this one, or `undefined`. O(log n). */
  lower(key: K): [K, V] | undefined {
    return entryOf(this.#tree.before(key, 'left'));
  }

  /** The entry of the nearest key after this one, or `undefined`. O(log n). */
  higher(key: K): [K, V] | undefined {
    return entryOf(this.#tree.after(key, 'right'));
  }

  /**
   * Yields the entries from `min` to `max` as they are now. An undefined bound means no limit.
   * O(log n) to start and O(1) an entry.
   */
  range(min?: K, max?: K, options?: RangeOptions): SortedMapIterator<[K, V]> {
    const walk = walkRange('read SortedMap', this.#tree, min, max, options, entryAt);
    return walk as SortedMapIterator<[K, V]>;
  }

  /** Yields the keys as they are now. Same cost as `range`. */
  keys(): SortedMapIterator<K> {
    return this.#walk(keyAt);
  }

  /** Yields the values as they are now, in the order of their keys. Same cost as `range`. */
  values(): SortedMapIterator<V> {
    return this.#walk(valueAt);
  }

  /** Yields the entries as they are now. Same cost as `range`. */
  entries(): SortedMapIterator<[K, V]> {
    return this.#walk(entryAt);
  }

  /** The same as `entries`, so the loop may change the map. */
  override [Symbol.iterator](): SortedMapIterator<[K, V]> {
    return this.#walk(entryAt);
  }

  /** Calls `visit` for each entry that is there now. O(n). */
  forEach(visit: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction('read SortedMap', 'the callback', visit);
    for (const entry of this.#walk(entryAt)) visit.call(thisArg, entry[1], entry[0], this);
  }

  /** The entries in order, in a new array. O(n). */
  toArray(): [K, V][] {
    const { root, size } = this.#tree;
    return readAll(root, 0, size, entryAt);
  }

  /** The entries in order, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): [K, V][] {
    return this.toArray();
  }

  /** An independent map of the same entries. O(1): each map copies a part when it changes it. */
  clone(): SortedMap<K, V> {
    const copy = emptyMap<K, V>(this.#tree.comparator);
    copy.#tree.share(this.#tree);
    return copy;
  }

  #walk<Result>(read: Reader<K, V, Result>): SortedMapIterator<Result> {
    const { root, size } = this.#tree;
    const walk: IterableIterator<Result> = new Walk(root, 0, size, false, read);
    return walk as SortedMapIterator<Result>;
  }
}

/** A subclass may pass on a callback of its own as a second argument. */
function isOwnClass(constructor: unknown): boolean {
  return constructor === SortedMap;
}

function emptyMap<K, V>(comparator: Comparator<K>): SortedMap<K, V> {
  return new SortedMap({ comparator });
}

function store<K, V>(tree: SortedTree<K, V>, key: K, value: V): void {
  const position = tree.seek(key, 'left');
  if (tree.tiesAt(position, key)) tree.replaceValue(position, value);
  else tree.add(position, plainZero(key), value);
}

/** A `Map` stores the key -0 as 0. */
function plainZero<K>(key: K): K {
  return (Object.is(key, -0) ? 0 : key) as K;
}

function valueAt<K, V>(leaf: TreeNode<K, V>, offset: number): V {
  return leaf.values![offset];
}

function entryAt<K, V>(leaf: TreeNode<K, V>, offset: number): [K, V] {
  return [keyAt(leaf, offset), valueAt(leaf, offset)];
}

function entryOf<K, V>(position: Position<K, V> | undefined): [K, V] | undefined {
  return position && entryAt(position.leaf, position.offset);
}
