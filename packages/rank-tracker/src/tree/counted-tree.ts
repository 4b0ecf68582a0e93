import { Finger } from './finger.js';
import {
  BRANCH_CAPACITY,
  emptyKeys,
  firstSlot,
  locate,
  restOf,
  SHARED_FOR_GOOD,
  sizeOf,
  TreeNode,
  type Position,
} from './tree-node.js';

/** Shifting this many keys is one short memory move, and a million keys are four levels deep. */
export const LEAF_CAPACITY = 256;
/** A node merges below a quarter full, far enough from a split's half that the two never alternate. */
const MERGE_DIVISOR = 4;

/** What a tree's nodes hold. */
export interface Shape {
  hasValues: boolean;
  /** Whether each entry carries an integer, and branches repeat values as well as keys. */
  hasIds: boolean;
  leafCapacity: number;
  /** At most BRANCH_CAPACITY. */
  branchCapacity: number;
}

export const KEYS_ALONE: Shape = {
  hasValues: false,
  hasIds: false,
  leafCapacity: LEAF_CAPACITY,
  branchCapacity: BRANCH_CAPACITY,
};

export const KEYS_AND_VALUES: Shape = {
  hasValues: true,
  hasIds: false,
  leafCapacity: LEAF_CAPACITY,
  branchCapacity: BRANCH_CAPACITY,
};

/**
 * A B+ tree that counts the keys under each child. It never compares: the caller finds a position
 * and then asks for the change, so a comparator that throws cannot leave one half done.
 *
 * A snapshot is the root with its `sharers` raised. A change copies the shared nodes on its route,
 * and nothing in the tree points back at the originals, so they go when their readers go.
 */
export class CountedTree<K, V = unknown> {
  root: TreeNode<K, V>;
  size = 0;
  /** Grows with every change, so that a search can tell that its position is stale. */
  version = 0;
  readonly shape: Shape;
  readonly finger: Finger<K, V> = new Finger();

  constructor(shape: Shape) {
    this.shape = shape;
    this.root = emptyLeaf(shape);
  }

  /** Removes every key. O(1). */
  clear(): void {
    this.root = emptyLeaf(this.shape);
    this.size = 0;
    this.finger.lift();
    this.version++;
  }

  /**
   * Inserts before the key at a position. Only the last leaf may be appended to, which is where
   * every search lands anyway, so an insertion never changes a key in a branch. O(log n).
   */
  insert({ route, offset }: Position<K, V>, key: K, value?: V, id = 0): void {
    const leaf = this.#claimLeaf(route, offset, 1);
    leaf.keys.splice(offset, 0, key);
    leaf.values?.splice(offset, 0, value!);
    if (leaf.ids) {
      leaf.ids.splice(offset, 0, id);
      this.noteId?.(id, leaf);
    }
    if (leaf.keys.length > this.shape.leafCapacity) this.#rebalance(route);
  }

  /** Changes the value at a position, in a tree without ids. O(log n). */
  replaceValue({ route, offset }: Position<K, V>, value: V): void {
    this.#claimLeaf(route, offset, 0).values![offset] = value;
  }

  /** Removes `count` keys of one leaf, from a position on. O(log n). */
  remove({ route, offset }: Position<K, V>, count = 1): void {
    const leaf = this.#claimLeaf(route, offset, -count);
    leaf.keys.splice(offset, count);
    leaf.values?.splice(offset, count);
    leaf.ids?.splice(offset, count);
    const { length } = leaf.keys;
    const isSparse = length * MERGE_DIVISOR < this.shape.leafCapacity;
    if (leaf !== this.root && (isSparse || offset === length)) this.#rebalance(route);
  }

  /** Removes the keys from `start` up to `end`, within 0 to `size`. O(log n) for each leaf. */
  removeRange(start: number, end: number): void {
    for (let left = end - start; left > 0;) {
      const position = locate(this.root, start);
      const count = Math.min(left, position.leaf.keys.length - position.offset);
      this.remove(position, count);
      left -= count;
    }
  }

  /** Makes several changes, and takes them all back if one throws. Not for a tree with ids. */
  allOrNothing(change: () => void): void {
    const { root, size } = this;
    root.sharers++;
    try {
      change();
    } catch (error) {
      this.root = root;
      this.size = size;
      this.finger.lift();
      throw error;
    } finally {
      root.sharers--;
    }
  }

  /** Tells a tree with ids where a new id lies. */
  protected noteId?(id: number, leaf: TreeNode<K, V>): void;

  /** Tells a tree with ids that a node has taken in entries or children, or moved its children. */
  protected noteContents?(node: TreeNode<K, V>): void;

  /** Makes every node on a route this tree's own, and adds `change` to the counts along it. */
  #claimLeaf(route: number, offset: number, change: number): TreeNode<K, V> {
    if (this.root.sharers > 0) this.root = this.#copy(this.root);
    let node = this.root;
    for (let rest = route; node.children; rest = restOf(rest)) {
      const slot = firstSlot(rest);
      node.counts![slot] += change;
      node = this.#claimChild(node, slot);
    }
    this.size += change;
    this.version++;
    this.finger.moveTo(node, route, offset);
    return node;
  }

  #claimChild(branch: TreeNode<K, V>, slot: number): TreeNode<K, V> {
    const children = branch.children!;
    if (children[slot].sharers > 0) children[slot] = this.#copy(children[slot]);
    return children[slot];
  }

  #copy(original: TreeNode<K, V>): TreeNode<K, V> {
    const { keys, values, ids, children, counts, parent, slot } = original;
    // The ids go along uncopied, because no snapshot reads them.
    const copy = new TreeNode(
      keys.slice(),
      values?.slice(),
      ids,
      children?.slice(),
      counts?.slice(),
    );
    copy.parent = parent;
    copy.slot = slot;
    // Through its parent, an old snapshot would reach every later one and keep it alive.
    original.parent = undefined;
    // Both branches lead to these now, and nobody will say when the original is gone.
    if (children) for (const child of children) child.sharers = SHARED_FOR_GOOD;
    this.noteContents?.(copy);
    return copy;
  }

  /** How full a node is, as a fraction of its capacity. */
  #load({ keys, children }: TreeNode<K, V>): number {
    const { branchCapacity, leafCapacity } = this.shape;
    return children ? children.length / branchCapacity : keys.length / leafCapacity;
  }

  /** Restores the sizes and the branches' keys along a route that has been claimed. */
  #rebalance(route: number): void {
    const { root } = this;
    if (root.children) this.#rebalanceBelow(root, route);
    if (this.#load(root) > 1) {
      const values = this.shape.hasIds ? [] : undefined;
      this.root = new TreeNode<K, V>(emptyKeys(), values, undefined, [root], [this.size]);
      this.#split(this.root, 0);
    } else if (root.children?.length === 1) {
      this.root = root.children[0];
      this.root.parent = undefined;
    }
  }

  /** Recurses once for each level, of which there are at most ten. */
  #rebalanceBelow(branch: TreeNode<K, V>, route: number): void {
    const slot = firstSlot(route);
    const child = branch.children![slot];
    if (child.children) this.#rebalanceBelow(child, restOf(route));
    const load = this.#load(child);
    if (load > 1) return this.#split(branch, slot);
    if (load * MERGE_DIVISOR >= 1) return publishLastKey(branch, slot);
    const left = Math.max(slot - 1, 0);
    this.#mergeWithNext(branch, left);
    // Splitting again shares the keys evenly, so no separate borrowing step is needed.
    if (this.#load(branch.children![left]) > 1) this.#split(branch, left);
  }

  #split(parent: TreeNode<K, V>, slot: number): void {
    this.finger.lift();
    const left = parent.children![slot];
    const { keys, values, ids, children, counts } = left;
    const half = (children ?? keys).length >> 1;
    const right = new TreeNode(
      keys.slice(half),
      values?.slice(half),
      ids?.slice(half),
      children?.splice(half),
      counts?.splice(half),
    );
    // A leaf lends its last key to the parent; a branch gives it away. Copying the left half,
    // unlike truncating it, frees the spare capacity.
    const kept = children ? half - 1 : half;
    left.keys = keys.slice(0, kept);
    left.values = values?.slice(0, kept);
    left.ids = ids?.slice(0, kept);
    parent.keys.splice(slot, 0, keys.at(half - 1)!);
    parent.values?.splice(slot, 0, values!.at(half - 1)!);
    parent.children!.splice(slot + 1, 0, right);
    parent.counts!.splice(slot, 1, sizeOf(left), sizeOf(right));
    this.noteContents?.(right);
    this.noteContents?.(parent);
  }

  #mergeWithNext(parent: TreeNode<K, V>, slot: number): void {
    this.finger.lift();
    const left = this.#claimChild(parent, slot);
    const right = this.#claimChild(parent, slot + 1);
    if (left.children) {
      const last = lastLeaf(left);
      left.keys.push(last.keys.at(-1)!);
      left.values?.push(last.values!.at(-1)!);
    }
    left.keys = left.keys.concat(right.keys);
    left.values = left.values?.concat(right.values!);
    left.ids = left.ids?.concat(right.ids!);
    left.children = left.children?.concat(right.children!);
    left.counts = left.counts?.concat(right.counts!);
    parent.keys.splice(slot, 1);
    parent.values?.splice(slot, 1);
    parent.children!.splice(slot + 1, 1);
    parent.counts!.splice(slot, 2, sizeOf(left));
    publishLastKey(parent, slot);
    this.noteContents?.(left);
    this.noteContents?.(parent);
  }
}

function emptyLeaf<K, V>({ hasValues, hasIds }: Shape): TreeNode<K, V> {
  const values = hasValues ? [] : undefined;
  return new TreeNode<K, V>(emptyKeys(), values, hasIds ? [] : undefined, undefined, undefined);
}

function lastLeaf<K, V>(top: TreeNode<K, V>): TreeNode<K, V> {
  let node = top;
  while (node.children) node = node.children[node.children.length - 1];
  return node;
}

/** Copies the last key under a child to its branch, which keeps none for its last child. */
function publishLastKey<K, V>(branch: TreeNode<K, V>, slot: number): void {
  if (slot === branch.keys.length) return;
  const { keys, values } = lastLeaf(branch.children![slot]);
  branch.keys.splice(slot, 1, keys.at(-1)!);
  branch.values?.splice(slot, 1, values!.at(-1)!);
}
