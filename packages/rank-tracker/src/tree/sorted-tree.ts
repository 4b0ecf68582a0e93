import { checkAlone, defaultOrderOf, type Comparator } from '#common/comparing.js';
import { compareGuarded, seekByComparator, seekString, type Side } from './comparator-search.js';
import { CountedTree, type Shape } from './counted-tree.js';
import { isNearby, seekNearby } from './nearby-search.js';
import { isAt, seekAfter, seekFrom } from './number-search.js';
import { keyAt, SHARED_FOR_GOOD, type Position, type TreeNode } from './tree-node.js';

/** Numbers alone or strings alone, in the default order, are searched without the comparator. */
type KeyKind = 'numbers' | 'strings' | 'other';

/**
 * A look beside the finger wastes about three comparisons when it fails, and saves about twice that
 * when it succeeds. So searches look there while at least a third of the recent ones ended there.
 */
const CREDIT_FOR_NEARBY = 2;
const MOST_CREDIT = 8;
/** One search that ends nearby by chance does not start the looking. */
const CREDIT_TO_LOOK = 3;
/** Among fewer keys, random searches often end nearby too, and a full search costs little more. */
const SIZE_TO_LOOK = 24;

/** A counted tree whose keys are in a comparator's order. Every search is O(log n). */
export class SortedTree<K, V = unknown> extends CountedTree<K, V> {
  readonly comparator: Comparator<K>;
  #kind: KeyKind = 'other';
  #credit = 0;

  constructor(shape: Shape, comparator: Comparator<K>) {
    super(shape);
    this.comparator = comparator;
  }

  /** Takes on the contents of a tree of the same shape and order, by sharing its nodes. O(1). */
  share(source: SortedTree<K, V>): void {
    source.root.sharers = SHARED_FOR_GOOD;
    this.root = source.root;
    this.size = source.size;
    this.finger.lift();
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

  /** The position before or after all keys that tie with `key`. Throws if it cannot be ordered. */
  seek(key: K, side: Side): Position<K, V> {
    if (this.#isAmongNumbers(key)) {
      const root = this.root as TreeNode<number, V>;
      return (side === 'left' ? seekFrom(root, key) : seekAfter(root, key)) as Position<K, V>;
    }
    if (this.size === 0) checkAlone(this.comparator, key);
    else if (this.#isAmongStrings(key)) {
      return seekString(this.root as TreeNode<string, V>, key, side) as Position<K, V>;
    }
    return this.#seekByComparator(key, side);
  }

  /** How many keys come before a position. O(1) in the leaf that was last used. */
  indexOf(position: Position<K, V>): number {
    return this.finger.indexOf(this.root, position);
  }

  /** The index of the position that `seek` gives. */
  bisect(key: K, side: Side): number {
    return this.indexOf(this.seek(key, side));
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

  /** The first position of this exact key (SameValueZero) among its ties. O(log n + ties). */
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
      const next = this.indexOf({ leaf, offset: keys.length, route });
      if (next === this.size) return undefined;
      position = this.at(next)!;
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
    return route === 0 ? undefined : this.at(this.indexOf(position) - 1);
  }

  /** The position of an index, which counts from the end if negative. */
  at(index: number): Position<K, V> | undefined {
    const fromStart = index < 0 ? index + this.size : index;
    if (!(fromStart >= 0 && fromStart < this.size)) return undefined;
    return this.finger.locate(this.root, fromStart);
  }

  /** What the default order cannot add is simply absent, as it would be from a Set. O(1). */
  couldHold(key: K): boolean {
    if (this.size === 0) return false;
    if (this.#isAmongNumbers(key) || this.#isAmongStrings(key)) return true;
    return defaultOrderOf(this.comparator) === undefined || this.#isComparable(key);
  }

  #seekByComparator(key: K, side: Side): Position<K, V> {
    const { comparator } = this;
    const credit = this.#credit;
    const isWorthALook = credit >= CREDIT_TO_LOOK && this.size >= SIZE_TO_LOOK;
    const nearby = isWorthALook ? seekNearby(this, comparator, key, side) : undefined;
    const position = nearby ?? seekByComparator(this, comparator, key, side);
    this.#credit = isNearby(this, position)
      ? Math.min(credit + CREDIT_FOR_NEARBY, MOST_CREDIT)
      : Math.max(credit - 1, 0);
    this.finger.moveTo(position.leaf, position.route, position.offset);
    return position;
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
