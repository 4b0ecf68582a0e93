import { checkFunction, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseType } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { type JSONKey, toJSONKey } from '#common/json.js';
import { checkOrderOptions } from '#common/order-options.js';
import { ascending, type Comparator } from '@ordkit/heap';
import { checkInteger } from './checks.js';
import { deleteRange, walkRange, type RangeOptions } from './ranges.js';
import { KEYS_AND_VALUES } from './tree/counted-tree.js';
import { SortedTree } from './tree/sorted-tree.js';
import { keyAt, readAll, type Position, type Reader, type TreeNode } from './tree/tree-node.js';
import { Walk } from './tree/walk.js';

/** The options of a {@link SortedMap}. */
export interface SortedMapOptions<K, V> {
  /**
   * Compares two keys, as for `Array.prototype.sort`. The default comparator orders numbers,
   * bigints, strings and Dates, smallest first.
   */
  comparator?: Comparator<K> | undefined;
  /**
   * The `[key, value]` pairs to start with. They can be in any order. If several keys compare as
   * equal, the last value is kept.
   */
  initial?: Iterable<readonly [K, V]> | undefined;
}

/** The type of a `Map`'s iterators. It follows your TypeScript version and `lib` setting. */
export type SortedMapIterator<T> = ReturnType<ReadonlyMap<T, unknown>['keys']>;

const CREATE = 'create SortedMap';

/**
 * A map that keeps its keys sorted and can be read by index. Keys that compare as equal count as
 * the same key.
 *
 * A loop sees the contents as they were when it began. It takes O(log n) to start, then O(1) a step.
 *
 * In the costs, n is the size of the map, and k is the number of entries that a call removes.
 */
export class SortedMap<K, V>
  extends Collection<[K, V], SortedMapIterator<[K, V]>>
  implements ReadonlyMap<K, V>
{
  readonly #tree: SortedTree<K, V>;

  /** Creates a map. O(n log n) for n initial entries. */
  constructor(options: SortedMapOptions<K, V> = {}) {
    super();
    checkOrderOptions(CREATE, options, arguments[1]);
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

  /** @internal */
  protected get ordkitName(): string {
    return 'SortedMap';
  }

  /** Adds an entry, or replaces the value if an equal key exists. Returns the map. O(log n). */
  set(key: K, value: V): this {
    store(this.#tree, key, value);
    return this;
  }

  /** Returns the value for a key, or `undefined` if the key is not in the map. O(log n). */
  get(key: K): V | undefined {
    const position = this.#tree.findTie(key);
    return position && valueAt(position.leaf, position.offset);
  }

  /**
   * Returns the value for a key. If the key is not in the map, it adds the key with `value` first.
   * O(log n).
   */
  getOrInsert(key: K, value: V): V {
    const tree = this.#tree;
    const position = tree.seek(key, 'left');
    if (tree.tiesAt(position, key)) return valueAt(position.leaf, position.offset);
    tree.add(position, plainZero(key), value);
    return value;
  }

  /**
   * Returns the value for a key. If the key is not in the map, it adds the key with the result of
   * `compute(key)` first. O(log n).
   */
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

  /** Returns whether the map has a key that compares as equal to this one. O(log n). */
  has(key: K): boolean {
    return this.#tree.findTie(key) !== undefined;
  }

  /** Removes the entry for a key, and returns whether it was found. O(log n). */
  delete(key: K): boolean {
    const position = this.#tree.findTie(key);
    if (position) this.#tree.delete(position);
    return position !== undefined;
  }

  /**
   * Removes the entries with keys from `min` to `max`, and returns how many it removed. The bounds
   * work as in `range`. O(log n + k).
   */
  deleteRange(min?: K, max?: K, options?: RangeOptions): number {
    return deleteRange('delete from SortedMap', this.#tree, min, max, options);
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.#tree.clear();
  }

  /** Returns the entry with the smallest key, or `undefined` if the map is empty. O(log n). */
  first(): [K, V] | undefined {
    return entryOf(this.#tree.at(0));
  }

  /** Returns the entry with the largest key, or `undefined` if the map is empty. O(log n). */
  last(): [K, V] | undefined {
    return entryOf(this.#tree.at(-1));
  }

  /**
   * Returns the entry at an index, or `undefined` if the index is out of range. A negative index
   * counts from the end. O(log n).
   */
  at(index: number): [K, V] | undefined {
    checkInteger('read SortedMap', 'index', index);
    return entryOf(this.#tree.at(index));
  }

  /** Returns the index of a key, or -1 if the key is not in the map. O(log n). */
  indexOf(key: K): number {
    const position = this.#tree.findTie(key);
    return position ? this.#tree.indexOf(position) : -1;
  }

  /**
   * Returns the entry with the largest key that is less than or equal to `key`, or `undefined` if
   * there is none. O(log n).
   */
  floor(key: K): [K, V] | undefined {
    return entryOf(this.#tree.before(key, 'right'));
  }

  /**
   * Returns the entry with the smallest key that is greater than or equal to `key`, or `undefined`
   * if there is none. O(log n).
   */
  ceiling(key: K): [K, V] | undefined {
    return entryOf(this.#tree.after(key, 'left'));
  }

  /**
   * Returns the entry with the largest key that is less than `key`, or `undefined` if there is
   * none. O(log n).
   */
  lower(key: K): [K, V] | undefined {
    return entryOf(this.#tree.before(key, 'left'));
  }

  /**
   * Returns the entry with the smallest key that is greater than `key`, or `undefined` if there is
   * none. O(log n).
   */
  higher(key: K): [K, V] | undefined {
    return entryOf(this.#tree.after(key, 'right'));
  }

  /**
   * Iterates over the entries with keys from `min` to `max`. Both bounds are included by default,
   * and an `undefined` bound means no limit. Later changes to the map do not affect the iterator.
   * O(log n) to start, then O(1) per entry.
   */
  range(min?: K, max?: K, options?: RangeOptions): SortedMapIterator<[K, V]> {
    const walk = walkRange('read SortedMap', this.#tree, min, max, options, entryAt);
    return walk as SortedMapIterator<[K, V]>;
  }

  /**
   * Iterates over the keys in order. Later changes to the map do not affect the iterator. O(log n)
   * to start, then O(1) per key.
   */
  keys(): SortedMapIterator<K> {
    refuseOptions(arguments[0]);
    return this.#walk(keyAt);
  }

  /**
   * Iterates over the values in key order. Later changes to the map do not affect the iterator.
   * O(log n) to start, then O(1) per value.
   */
  values(): SortedMapIterator<V> {
    refuseOptions(arguments[0]);
    return this.#walk(valueAt);
  }

  /**
   * Iterates over the entries in key order. Later changes to the map do not affect the iterator.
   * O(log n) to start, then O(1) per entry.
   */
  entries(): SortedMapIterator<[K, V]> {
    refuseOptions(arguments[0]);
    return this.#walk(entryAt);
  }

  /** @internal */
  protected override ordkitIterator(): SortedMapIterator<[K, V]> {
    return this.#walk(entryAt);
  }

  /**
   * Calls `visit` for each entry in key order. It visits the entries as they were when the call
   * began. O(n).
   */
  forEach(visit: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction('read SortedMap', 'the callback', visit);
    for (const entry of this.#walk(entryAt)) visit.call(thisArg, entry[1], entry[0], this);
  }

  /** Returns a new array of the entries in key order. O(n). */
  toArray(): [K, V][] {
    const { root, size } = this.#tree;
    return readAll(root, 0, size, entryAt);
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite key as a string. O(n). */
  toJSON(): [JSONKey<K>, V][] {
    return this.toArray().map(([key, value]) => [toJSONKey(key), value]);
  }

  /**
   * Returns an independent copy of the map. O(1), because the two maps share their storage, and
   * each copies a part only when it changes that part.
   */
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

function refuseOptions(options: unknown): void {
  checkNoExtra('list SortedMap', 'only range takes bounds or options', options);
}
