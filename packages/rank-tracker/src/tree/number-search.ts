import { BRANCH_CAPACITY, type Position, type TreeNode } from './tree-node.js';

/*
 * Searches in a tree of numbers, with no comparator. Each step of a binary search is a coin toss
 * that a processor cannot predict, so these add comparisons up instead of branching on them. Long
 * ranges are cut in four, so that three cache lines are fetched at once, and short ones are counted.
 */

/** How many of the sorted `keys` are less than `key`. */
export function countBelow(keys: number[], key: number): number {
  let base = 0;
  let { length } = keys;
  while (length > 7) {
    const quarter = length >> 2;
    const passed =
      +(keys[base + quarter] < key) +
      +(keys[base + 2 * quarter] < key) +
      +(keys[base + 3 * quarter] < key);
    base += passed * quarter;
    length -= 3 * quarter;
  }
  let count = base;
  for (let at = base; at < base + length; at++) count += +(keys[at] < key);
  return count;
}

/** How many of the sorted `keys` are less than or equal to `key`. */
export function countUpTo(keys: number[], key: number): number {
  let base = 0;
  let { length } = keys;
  while (length > 7) {
    const quarter = length >> 2;
    const passed =
      +(keys[base + quarter] <= key) +
      +(keys[base + 2 * quarter] <= key) +
      +(keys[base + 3 * quarter] <= key);
    base += passed * quarter;
    length -= 3 * quarter;
  }
  let count = base;
  for (let at = base; at < base + length; at++) count += +(keys[at] <= key);
  return count;
}

/** The position of the first key that is at least `key`. */
export function seekFrom<V>(root: TreeNode<number, V>, key: number): Position<number, V> {
  let node = root;
  let route = 0;
  for (let digit = 1; ; digit *= BRANCH_CAPACITY) {
    const slot = countBelow(node.keys, key);
    if (!node.children) return { leaf: node, offset: slot, route };
    route += slot * digit;
    node = node.children[slot];
  }
}

/** The position of the first key that is greater than `key`. */
export function seekAfter<V>(root: TreeNode<number, V>, key: number): Position<number, V> {
  let node = root;
  let route = 0;
  for (let digit = 1; ; digit *= BRANCH_CAPACITY) {
    const slot = countUpTo(node.keys, key);
    if (!node.children) return { leaf: node, offset: slot, route };
    route += slot * digit;
    node = node.children[slot];
  }
}

/** Whether the key at a position is this one. */
export function isAt({ leaf: { keys }, offset }: Position<number>, key: number): boolean {
  return offset < keys.length && keys[offset] === key;
}
