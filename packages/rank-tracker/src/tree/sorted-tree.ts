import { checkAlone, defaultOrderOf, type Comparator } from '#common/comparing.js';
import { compareGuarded, seekByComparator, seekString, type Side } from './comparator-search.js';
import { CountedTree, type Shape } from './counted-tree.js';
import { isAt, seekAfter, seekFrom } from './number-search.js';
import {
  indexOf,
  keyAt,
  locate,
  SHARED_FOR_GOOD,
  type Position,
  type TreeNode,
} from './tree-node.js';

/** Numbers alone or strings alone, in the default order, are searched without the comparator. */
type KeyKind = 'numbers' | 'strings' | 'other';

/** A counted tree whose keys are in a comparator's order. Every search is O(log n). */
export class SortedTree<K, V = unknown> extends CountedTree<K, V> {
  readonly comparator: Comparator<K>;
  #kind: KeyKind = 'other';

  constructor(shape: Shape, comparator: Comparator<K>) {
    super(shape);
    this.comparator = comparator;
  }

  /** Takes on the contents of a tree of the same shape and order, by sharing its nodes. O(1). */
  share(source: SortedTree<K, V>): void {
    source.root.sharers = SHARED_FOR_GOOD;
    this.root = source.root;
    this.size = source.size;
    this.#kind = source.#kind;
  }

  /** Inserts a key at the position that a search for it gave. */
  add(position: Position<K, V>, key: K, value?: V): void {
    if (this.size === 0) this.#kind = kindOf(key, this.comparator);
    else if (this.#kind === 'numbers' && typeof key !== 'number') this.#kind = 'other';
    this.insert(position, key, value);
  }

  /** Removes the key at a position. The last one takes its array along, which may be boxed. */
  delete(position: Position<K, V>): void {
    if (this.size === 1) this.clear();
    else this.remove(position);
  }

  /** The position before or after all keys that tie with `key`. Refuses what the order refuses. */
  seek(key: K, side: Side): Position<K, V> {
    if (this.#isAmongNumbers(key)) {
      const root = this.root as TreeNode<number, V>;
      return (side === 'left' ? seekFrom(root, key) : seekAfter(root, key)) as Position<K, V>;
    }
    if (this.size === 0) checkAlone(this.comparator, key);
    else if (this.#isAmongStrings(key)) {
      return seekString(this.root as TreeNode<string, V>, key, side) as Position<K, V>;
    }
    return seekByComparator(this, this.comparator, key, side);
  }

  /** The index of the position that `seek` gives. */
  bisect(key: K, side: Side): number {
    const position = this.seek(key, side);
    return indexOf(this.root, position);
  }

  /** Whether `key` ties with the key at the position to its left side. O(1). */
  tiesAt(position: Position<K, V>, key: K): boolean {
    if (this.#isAmongNumbers(key)) return isAt(position as Position<number>, key);
    const { leaf, offset } = position;
    if (offset === leaf.keys.length) return false;
    const other = keyAt(leaf, offset);
    if (this.#isAmongStrings(key)) return key === other;
    return !(compareGuarded(this, this.comparator, key, other) < 0);
  }

  /** The position of the first key that ties with `key`. */
  findTie(key: K): Position<K, V> | undefined {
    if (!this.couldHold(key)) return undefined;
    const position = this.seek(key, 'left');
    return this.tiesAt(position, key) ? position : undefined;
  }

  /** The first position of that very key (SameValueZero) among its ties. O(log n + ties). */
  findIdentical(key: K): Position<K, V> | undefined {
    if (this.#isAmongNumbers(key) || this.#isAmongStrings(key)) return this.findTie(key);
    if (!this.couldHold(key)) return undefined;
    for (let position = this.seek(key, 'left'); ;) {
      const { leaf, offset, route } = position;
      const { keys } = leaf;
      if (offset < keys.length && keys[offset] === key) return position;
      const found = key === key ? keys.indexOf(key, offset) : keys.findIndex(Number.isNaN);
      if (found >= 0) return { leaf, offset: found, route };
      if (offset === keys.length) return undefined;
      if (compareGuarded(this, this.comparator, key, keys[keys.length - 1]) < 0) return undefined;
      const next = indexOf(this.root, { leaf, offset: keys.length, route });
      if (next === this.size) return undefined;
      position = locate(this.root, next);
    }
  }

  /** The position of the key just after that side of `key`. */
  after(key: K, side: Side): Position<K, V> | undefined {
    const position = this.seek(key, side);
    return position.offset < position.leaf.keys.length ? position : undefined;
  }

  /** The position of the key just before that side of `key`. */
  before(key: K, side: Side): Position<K, V> | undefined {
    const position = this.seek(key, side);
    const { leaf, offset, route } = position;
    if (offset > 0) return { leaf, offset: offset - 1, route };
    return route === 0 ? undefined : locate(this.root, indexOf(this.root, position) - 1);
  }

  /** The position of an index, which counts from the end if negative. */
  at(index: number): Position<K, V> | undefined {
    const fromStart = index < 0 ? index + this.size : index;
    return fromStart >= 0 && fromStart < this.size ? locate(this.root, fromStart) : undefined;
  }

  /** What the default order would refuse to add is simply absent, as it would be from a Set. O(1). */
  couldHold(key: K): boolean {
    if (this.size === 0) return false;
    if (this.#isAmongNumbers(key) || this.#isAmongStrings(key)) return true;
    return defaultOrderOf(this.comparator) === undefined || this.#isComparable(key);
  }

  #isComparable(key: K): boolean {
    try {
      this.comparator(key, keyAt(this.root, 0));
      return true;
    } catch {
      return false;
    }
  }

  #isAmongNumbers(key: K): key is K & number {
    return this.#kind === 'numbers' && typeof key === 'number' && key === key;
  }

  #isAmongStrings(key: K): key is K & string {
    return this.#kind === 'strings' && typeof key === 'string';
  }
}

function kindOf<K>(key: K, comparator: Comparator<K>): KeyKind {
  if (defaultOrderOf(comparator) !== 'ascending') return 'other';
  if (typeof key === 'number') return 'numbers';
  return typeof key === 'string' ? 'strings' : 'other';
}
