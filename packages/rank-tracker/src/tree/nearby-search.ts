import type { Comparator } from '#common/comparing.js';
import { compareGuarded, type Side } from './comparator-search.js';
import type { CountedTree } from './counted-tree.js';
import type { Position } from './tree-node.js';

/** How far from the finger a position counts as nearby. Trying them all takes three comparisons. */
const REACH = 1;

/** Whether `seekNearby` would look at this position. */
export function isNearby<K, V>({ finger }: CountedTree<K, V>, position: Position<K, V>): boolean {
  return position.leaf === finger.leaf && Math.abs(position.offset - finger.offset) <= REACH;
}

/** What `seekByComparator` gives, if that is beside the tree's finger. O(1) comparisons. */
export function seekNearby<K, V>(
  tree: CountedTree<K, V>,
  comparator: Comparator<K>,
  key: K,
  side: Side,
): Position<K, V> | undefined {
  // Read once, because a comparator that reads the tree moves the finger.
  const { leaf, route, offset: origin } = tree.finger;
  if (!leaf) return undefined;
  const { keys } = leaf;
  // The answer lies from `low` to `high`, and each comparison moves one of them.
  let low = 0;
  let high = keys.length;
  for (let at = Math.min(origin, high - 1); low < high;) {
    if (high < origin - REACH || low > origin + REACH) return undefined;
    const order = compareGuarded(tree, comparator, key, keys[at]);
    if (side === 'right' ? order < 0 : !(order > 0)) high = at--;
    else low = ++at;
  }
  const position = { leaf, offset: low, route };
  // At an end of the leaf, the answer may lie in another leaf.
  if (low === 0 && route !== 0) return undefined;
  if (low === keys.length && tree.finger.indexOf(tree.root, position) < tree.size) return undefined;
  return position;
}
