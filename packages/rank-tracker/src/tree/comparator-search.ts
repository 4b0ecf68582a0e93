import { compare, type Comparator } from '#common/comparing.js';
import { refuseType } from '#common/errors.js';
import type { CountedTree } from './counted-tree.js';
import { BRANCH_CAPACITY, type Position, type TreeNode } from './tree-node.js';

/** Which end of a run of equal keys a search stops at. */
export type Side = 'left' | 'right';

/** The position before (`'left'`) or after (`'right'`) all keys that tie with `key`. O(log n). */
export function seekByComparator<K, V>(
  tree: CountedTree<K, V>,
  comparator: Comparator<K>,
  key: K,
  side: Side,
): Position<K, V> {
  const passesTies = side === 'right';
  const { version } = tree;
  let node = tree.root;
  let route = 0;
  for (let digit = 1; ; digit *= BRANCH_CAPACITY) {
    const { keys } = node;
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = compare(comparator, key, keys[middle]);
      if (tree.version !== version) refuseChange(tree.shape.hasValues, comparator);
      if (passesTies ? order < 0 : !(order > 0)) high = middle;
      else low = middle + 1;
    }
    if (!node.children) return { leaf: node, offset: low, route };
    route += low * digit;
    node = node.children[low];
  }
}

/** The same for strings in the default order, with one string comparison a step. O(log n). */
export function seekString<V>(
  root: TreeNode<string, V>,
  key: string,
  side: Side,
): Position<string, V> {
  const passesTies = side === 'right';
  let node = root;
  let route = 0;
  for (let digit = 1; ; digit *= BRANCH_CAPACITY) {
    const { keys } = node;
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (passesTies ? key < keys[middle] : key <= keys[middle]) high = middle;
      else low = middle + 1;
    }
    if (!node.children) return { leaf: node, offset: low, route };
    route += low * digit;
    node = node.children[low];
  }
}

/** A comparator that changed the tree would leave the search holding a stale node. */
export function compareGuarded<K, V>(
  tree: CountedTree<K, V>,
  comparator: Comparator<K>,
  a: K,
  b: K,
): number {
  const { version } = tree;
  const order = compare(comparator, a, b);
  if (tree.version !== version) refuseChange(tree.shape.hasValues, comparator);
  return order;
}

function refuseChange(isMap: boolean, comparator: unknown): never {
  const [name, noun] = isMap ? ['SortedMap', 'map'] : ['SortedList', 'list'];
  refuseType(`search ${name}`, `the comparator must not change the ${noun}`, comparator);
}
