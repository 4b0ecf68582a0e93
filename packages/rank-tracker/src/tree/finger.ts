import { indexOf, locate, type Position, type TreeNode } from './tree-node.js';

const UNKNOWN = -1;

/**
 * The place where a tree was last used, so that work beside it need not start from the root.
 *
 * Its leaf is always one that is in the tree now, so it keeps no removed value alive. The tree moves
 * it with every change, and lifts it whenever nodes split, merge or are replaced.
 */
export class Finger<K, V> {
  leaf: TreeNode<K, V> | undefined = undefined;
  route = UNKNOWN;
  offset = 0;
  /** The index of the leaf's first key. It is worked out only when an index is asked for. */
  #start = UNKNOWN;

  /** O(1). The leaf may be a copy that has replaced the one at the same route. */
  moveTo(leaf: TreeNode<K, V>, route: number, offset: number): void {
    if (route !== this.route) this.#start = UNKNOWN;
    this.leaf = leaf;
    this.route = route;
    this.offset = offset;
  }

  lift(): void {
    this.leaf = undefined;
    this.route = UNKNOWN;
    this.#start = UNKNOWN;
  }

  /** Moves to an index from 0 to `size - 1`. O(1) within the same leaf, and otherwise O(log n). */
  locate(root: TreeNode<K, V>, index: number): Position<K, V> {
    const offset = index - this.#start;
    if (this.#start !== UNKNOWN && offset >= 0 && offset < this.leaf!.keys.length) {
      this.offset = offset;
    } else {
      const found = locate(root, index);
      this.moveTo(found.leaf, found.route, found.offset);
      this.#start = index - found.offset;
    }
    // One result object for both cases lets the engine leave it out altogether.
    return { leaf: this.leaf!, offset: this.offset, route: this.route };
  }

  /** Moves to a position, and gives its index. O(1) within the same leaf, and otherwise O(log n). */
  indexOf(root: TreeNode<K, V>, position: Position<K, V>): number {
    const { leaf, route, offset } = position;
    this.moveTo(leaf, route, offset);
    if (this.#start === UNKNOWN) this.#start = indexOf(root, position) - offset;
    return this.#start + offset;
  }
}
