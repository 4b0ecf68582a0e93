import { CountedTree } from './counted-tree.js';
import { BRANCH_CAPACITY, sumBefore, type Position, type TreeNode } from './tree-node.js';

export const ID_LEAF_CAPACITY = 128;

/**
 * A counted tree of numbers whose entries can be found by an integer id, with no search. Its nodes
 * know their parents, so it can be read by loops but not cloned.
 */
export class IdTree<V> extends CountedTree<number, V> {
  readonly #leafOf: TreeNode<number, V>[] = [];

  constructor(leafCapacity: number = ID_LEAF_CAPACITY, branchCapacity: number = BRANCH_CAPACITY) {
    super({ hasValues: true, hasIds: true, leafCapacity, branchCapacity });
  }

  override clear(): void {
    super.clear();
    this.#leafOf.length = 0;
  }

  /** O(1). */
  keyOf(id: number): number {
    const leaf = this.#leafOf[id];
    return leaf.keys[leaf.ids!.indexOf(id)];
  }

  /** O(log n). */
  positionOf(id: number): Position<number, V> {
    const leaf = this.#leafOf[id];
    let route = 0;
    for (let node = leaf; node.parent; node = node.parent) {
      route = route * BRANCH_CAPACITY + node.slot;
    }
    return { leaf, offset: leaf.ids!.indexOf(id), route };
  }

  /** How many entries come before this one. O(log n). */
  indexOfId(id: number): number {
    const leaf = this.#leafOf[id];
    let index = leaf.ids!.indexOf(id);
    for (let node = leaf; node.parent; node = node.parent) {
      index += sumBefore(node.parent.counts!, node.slot);
    }
    return index;
  }

  /** Gives the entry that has one id another, unused one, and returns its value. O(1). */
  changeId(from: number, to: number): V {
    const leaf = this.#leafOf[from];
    const offset = leaf.ids!.indexOf(from);
    leaf.ids![offset] = to;
    this.#leafOf[to] = leaf;
    return leaf.values![offset];
  }

  /** Frees the room of the ids from `size` on, none of which may be in use. O(1) amortised. */
  dropSpareIds(): void {
    // Unlike `pop`, setting the length always gives spare capacity back.
    this.#leafOf.length = this.size;
  }

  protected override noteId(id: number, leaf: TreeNode<number, V>): void {
    this.#leafOf[id] = leaf;
  }

  protected override noteContents(node: TreeNode<number, V>): void {
    if (node.ids) for (const id of node.ids) this.#leafOf[id] = node;
    node.children?.forEach((child, slot) => {
      child.parent = node;
      child.slot = slot;
    });
  }
}
