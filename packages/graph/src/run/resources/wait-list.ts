import { earlier, type Lane } from './lane.js';

interface Node {
  readonly lane: Lane;
  readonly weight: number;
  left: Node | undefined;
  right: Node | undefined;
  /** The lane of this subtree that has its turn first. */
  first: Lane;
}

/**
 * Lanes that wait, each under an amount. It finds the first lane that needs at most a given amount
 * in O(log n), which a heap cannot. It is a treap sorted by amount, so its depth, and that of the
 * recursion, is O(log n).
 */
export class WaitList {
  #root: Node | undefined;

  /** The lane that has its turn first. */
  get first(): Lane | undefined {
    return this.#root?.first;
  }

  /** The first of the lanes that are listed under at most this amount. */
  firstWithin(amount: number): Lane | undefined {
    let first: Lane | undefined;
    for (let node = this.#root; node;) {
      if (node.lane.listedAmount > amount) {
        node = node.left;
      } else {
        first = earlier(first, earlier(node.lane, node.left?.first));
        node = node.right;
      }
    }
    return first;
  }

  add(lane: Lane): void {
    const node = {
      lane,
      weight: scramble(lane.id),
      left: undefined,
      right: undefined,
      first: lane,
    };
    this.#root = insert(this.#root, node);
  }

  delete(lane: Lane): void {
    this.#root = remove(this.#root!, lane);
  }
}

/** A number that is unrelated to the order of the ids. As a weight, it keeps the tree balanced. */
export function scramble(id: number): number {
  let hash = Math.imul(id + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0x9e3779b1);
}

function sideFor(lane: Lane, node: Node): 'left' | 'right' {
  const difference = lane.listedAmount - node.lane.listedAmount || lane.id - node.lane.id;
  return difference < 0 ? 'left' : 'right';
}

function refreshed(node: Node): Node {
  node.first = earlier(node.lane, earlier(node.left?.first, node.right?.first))!;
  return node;
}

function insert(root: Node | undefined, node: Node): Node {
  if (!root) return node;
  const side = sideFor(node.lane, root);
  const child = (root[side] = insert(root[side], node));
  if (child.weight <= root.weight) return refreshed(root);
  const otherSide = side === 'left' ? 'right' : 'left';
  root[side] = child[otherSide];
  child[otherSide] = refreshed(root);
  return refreshed(child);
}

function remove(root: Node, lane: Lane): Node | undefined {
  if (root.lane === lane) return join(root.left, root.right);
  const side = sideFor(lane, root);
  root[side] = remove(root[side]!, lane);
  return refreshed(root);
}

function join(left: Node | undefined, right: Node | undefined): Node | undefined {
  if (!left || !right) return left ?? right;
  if (left.weight > right.weight) {
    left.right = join(left.right, right);
    return refreshed(left);
  }
  right.left = join(left, right.left);
  return refreshed(right);
}
