import { KeyMap } from '#common/key-map.js';
import { CountedTree } from './tree/counted-tree.js';
import {
  countBelow,
  countUpTo,
  leafAfter,
  leafFrom,
  offsetOf,
  totalBelow,
  totalUpTo,
} from './tree/number-search.js';
import { countBefore, type TreeNode } from './tree/tree-node.js';

/**
 * Names in the order of their numeric keys, smallest first, with no object per entry.
 *
 * Entries have the ids 0 to size - 1. The tree holds each key beside its id, and `#leafOf` leads
 * from an id straight to its leaf. So only placing an entry takes a search: finding, ranking and
 * removing one compare nothing, however many keys tie, and arrival order needs no stamp.
 */
export class Standings {
  #ids = new KeyMap<string, number>('names');
  readonly #names: string[] = [];
  readonly #leafOf: TreeNode<number>[] = [];
  readonly #tree = new CountedTree(this.#leafOf);
  readonly #tiesByName: boolean;

  constructor(tiesByName: boolean) {
    this.#tiesByName = tiesByName;
  }

  get size(): number {
    return this.#tree.size;
  }

  /** The entry's id, which holds until the next `remove`. */
  idOf(name: string): number | undefined {
    return this.#ids.get(name);
  }

  keyOf(id: number): number {
    const leaf = this.#leafOf[id];
    return leaf.keys[leaf.ids!.indexOf(id)];
  }

  /** How many entries come before this one. */
  indexOf(id: number): number {
    const leaf = this.#leafOf[id];
    return countBefore(leaf) + leaf.ids!.indexOf(id);
  }

  hasKey(key: number): boolean {
    return offsetOf(leafFrom(this.#tree.root, key), key) >= 0;
  }

  countBelow(key: number): number {
    return totalBelow(this.#tree.root, key);
  }

  countUpTo(key: number): number {
    return totalUpTo(this.#tree.root, key);
  }

  /** Adds a new name. If the Map is full, its error comes before any change. */
  add(action: string, name: string, key: number): void {
    const id = this.size;
    this.#ids.add(action, name, id);
    this.#names.push(name);
    this.#place(id, key);
  }

  /** Gives an entry a new key and returns the old one. With the same key it keeps its place. */
  move(id: number, key: number): number {
    const leaf = this.#leafOf[id];
    const offset = leaf.ids!.indexOf(id);
    const oldKey = leaf.keys[offset];
    if (key !== oldKey) {
      this.#tree.remove(leaf, offset);
      this.#place(id, key);
    }
    return oldKey;
  }

  /** Removes an entry and returns its key. The last id fills the gap, so the arrays can shrink. */
  remove(id: number): number {
    const leaf = this.#leafOf[id];
    const offset = leaf.ids!.indexOf(id);
    const key = leaf.keys[offset];
    this.#tree.remove(leaf, offset);
    const lastId = this.size;
    const names = this.#names;
    this.#ids.delete(names[id]);
    if (id !== lastId) {
      names[id] = names[lastId];
      this.#ids.replace(names[id], id);
      this.#tree.changeId(lastId, id);
    }
    // Unlike `pop`, setting the length always gives spare capacity back.
    names.length = this.#leafOf.length = lastId;
    return key;
  }

  clear(): void {
    this.#ids = new KeyMap('names');
    this.#names.length = this.#leafOf.length = 0;
    this.#tree.clear();
  }

  /** Visits the entries from index `start` up to `end`, or up to the last. */
  forEach(start: number, end: number, visit: (name: string, key: number) => void): void {
    const stop = Math.min(end, this.size);
    if (start >= stop) return;
    let { leaf, offset } = this.#tree.locate(start);
    for (let index = start; index < stop; index++, offset++) {
      if (offset === leaf.keys.length) {
        leaf = leaf.next!;
        offset = 0;
      }
      visit(this.#names[leaf.ids![offset]], leaf.keys[offset]);
    }
  }

  #place(id: number, key: number): void {
    const tree = this.#tree;
    if (this.#tiesByName) {
      const name = this.#names[id];
      let node = tree.root;
      while (node.children) node = node.children[this.#countAhead(node, key, name)];
      tree.insert(node, this.#countAhead(node, key, name), key, id);
    } else {
      const leaf = leafAfter(tree.root, key);
      tree.insert(leaf, countUpTo(leaf.keys, key), key, id);
    }
  }

  /** How many of a node's keys rank ahead. Names are read only among the keys that tie. */
  #countAhead({ keys, ids }: TreeNode<number>, key: number, name: string): number {
    let low = countBelow(keys, key);
    if (low === keys.length || keys[low] !== key) return low;
    let high = countUpTo(keys, key);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#names[ids![middle]] < name) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
