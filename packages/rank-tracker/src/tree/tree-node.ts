/*
 * A leaf holds its keys in order. A branch with n children holds their n sizes in `counts` and
 * n - 1 keys: `keys[i]` is the last key under `children[i]`. That copy is always exact, so a
 * removed value never lingers in a branch.
 *
 * Code that serves both numbers and objects reaches `keys` and `values` only through built-in
 * methods (`at`, `splice`, `slice`, `concat`). Once a `keys[i]` has seen both kinds of array, V8
 * converts the arrays of raw doubles that pass through it to arrays of boxed ones.
 */

/** The most children of a branch. Few, because an index adds up a branch's counts one by one. */
export const BRANCH_CAPACITY = 32;

/** More sharers than there can be loops, so that their ends never bring the number down to 0. */
export const SHARED_FOR_GOOD = 0x20000000;

/** A leaf or a branch. One class for both keeps every property access monomorphic. */
export class TreeNode<K, V = unknown> {
  /** Above 0 while a loop or a clone may read this node. It and all below must then stay as they are. */
  sharers = 0;
  /** Only in a tree with ids: the branch above, and this node's index among its children. */
  parent: TreeNode<K, V> | undefined = undefined;
  slot = 0;

  constructor(
    public keys: K[],
    /** Parallel to `keys`, if the tree has values. Branches have them only in a tree with ids. */
    public values: V[] | undefined,
    /** Parallel to `keys`, in the leaves of a tree with ids. */
    public ids: number[] | undefined,
    public children: TreeNode<K, V>[] | undefined,
    public counts: number[] | undefined,
  ) {}
}

/** A place in a leaf: at the key with this offset, or after the very last key. */
export interface Position<K, V = unknown> {
  leaf: TreeNode<K, V>;
  offset: number;
  /**
   * The way to the leaf, since a shared node has no one parent. Each digit in base BRANCH_CAPACITY
   * is the slot taken at one branch, and the root's is the lowest.
   */
  route: number;
}

/** Makes what a caller gets to see of the entry at an offset, which has this index in the tree. */
export type Reader<K, V, Result> = (leaf: TreeNode<K, V>, offset: number, index: number) => Result;

export function keyAt<K>(leaf: TreeNode<K>, offset: number): K {
  return leaf.keys.at(offset)!;
}

export function firstSlot(route: number): number {
  return route % BRANCH_CAPACITY;
}

export function restOf(route: number): number {
  return (route - firstSlot(route)) / BRANCH_CAPACITY;
}

/**
 * An empty array that stores numbers as raw doubles. A plain `[]` would be born boxed after any
 * array from the same line had held an object.
 */
export function emptyKeys<K>(): K[] {
  return [0.5].slice(1) as K[];
}

/** The number of keys in the leaves under a node. */
export function sizeOf<K>({ keys, counts }: TreeNode<K>): number {
  return counts ? sumBefore(counts, counts.length) : keys.length;
}

export function sumBefore(counts: number[], slot: number): number {
  let total = 0;
  for (let earlier = 0; earlier < slot; earlier++) total += counts[earlier];
  return total;
}

/** The position of an index from 0 to `size - 1`. O(log n). */
export function locate<K, V>(root: TreeNode<K, V>, index: number): Position<K, V> {
  let node = root;
  let offset = index;
  let route = 0;
  for (let digit = 1; node.children; digit *= BRANCH_CAPACITY) {
    const counts = node.counts!;
    let slot = 0;
    for (; offset >= counts[slot]; slot++) offset -= counts[slot];
    route += slot * digit;
    node = node.children[slot];
  }
  return { leaf: node, offset, route };
}

/** How many keys come before a position. O(log n). */
export function indexOf<K>(root: TreeNode<K>, { offset, route }: Position<K>): number {
  let index = offset;
  for (let node = root, rest = route; node.children; rest = restOf(rest)) {
    const slot = firstSlot(rest);
    index += sumBefore(node.counts!, slot);
    node = node.children[slot];
  }
  return index;
}

/** What `read` makes of the entries from `start` up to `end`, within 0 to `size`. O(log n + k). */
export function readAll<K, V, Result>(
  root: TreeNode<K, V>,
  start: number,
  end: number,
  read: Reader<K, V, Result>,
): Result[] {
  const results: Result[] = [];
  for (let index = start; index < end;) {
    const { leaf, offset } = locate(root, index);
    const stop = Math.min(leaf.keys.length, offset + end - index);
    for (let at = offset; at < stop; at++, index++) results.push(read(leaf, at, index));
  }
  return results;
}
