import { KeyMap } from '#common/key-map.js';
import { IdTree } from './tree/id-tree.js';
import { countBelow, countUpTo, isAt, seekAfter, seekFrom } from './tree/number-search.js';
import {
  BRANCH_CAPACITY,
  indexOf,
  readAll,
  type Position,
  type Reader,
  type TreeNode,
} from './tree/tree-node.js';
import { ResumableWalk } from './tree/walk.js';

type Node = TreeNode<number, string>;

/**
 * Names in the order of their numeric keys, smallest first, with no object per entry.
 *
 * Entries have the ids 0 to size - 1, and the tree finds an entry by its id. So only placing an
 * entry takes a search: finding, ranking and removing one compare nothing, however many keys tie,
 * and arrival order needs no stamp.
 */
export class Standings {
  #ids = new KeyMap<string, number>('names');
  readonly #tree = new IdTree<string>();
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
    return this.#tree.keyOf(id);
  }

  /** How many entries come before this one. */
  indexOf(id: number): number {
    return this.#tree.indexOfId(id);
  }

  hasKey(key: number): boolean {
    return isAt(seekFrom(this.#tree.root, key), key);
  }

  countBelow(key: number): number {
    const { root } = this.#tree;
    return indexOf(root, seekFrom(root, key));
  }

  countUpTo(key: number): number {
    const { root } = this.#tree;
    return indexOf(root, seekAfter(root, key));
  }

  /** Adds a new name. If the Map is full, its error comes before any change. */
  add(action: string, name: string, key: number): void {
    const id = this.size;
    this.#ids.add(action, name, id);
    this.#place(id, name, key);
  }

  /**
   * Adds or moves each name in turn, and reports each one's old and new key. If the Map is full,
   * its error comes before any change.
   */
  storeAll(
    action: string,
    names: string[],
    keys: number[],
    report: (oldKey: number | undefined, key: number) => void,
  ): void {
    this.#registerAll(action, names).forEach((id, at) => {
      let oldKey: number | undefined;
      if (id === this.size) this.#place(id, names[at], keys[at]);
      else oldKey = this.move(id, keys[at]);
      report(oldKey, keys[at]);
    });
  }

  /** Gives an entry a new key and returns the old one. With the same key it keeps its place. */
  move(id: number, key: number): number {
    const position = this.#tree.positionOf(id);
    const { leaf, offset } = position;
    const oldKey = leaf.keys[offset];
    if (key !== oldKey) {
      const name = leaf.values![offset];
      this.#tree.remove(position);
      this.#place(id, name, key);
    }
    return oldKey;
  }

  /** Removes an entry and returns its key. The last id fills the gap, so that the ids can shrink. */
  remove(id: number): number {
    const tree = this.#tree;
    const position = tree.positionOf(id);
    const { leaf, offset } = position;
    const key = leaf.keys[offset];
    this.#ids.delete(leaf.values![offset]);
    tree.remove(position);
    const lastId = tree.size;
    if (id !== lastId) this.#ids.replace(tree.changeId(lastId, id), id);
    tree.dropSpareIds();
    return key;
  }

  /** The id of the entry that comes last. There must be one. */
  lastId(): number {
    return this.read(this.size - 1, this.size, (leaf, offset) => leaf.ids![offset])[0];
  }

  clear(): void {
    this.#ids = new KeyMap('names');
    this.#tree.clear();
  }

  /** Reads the entries from index `start` up to `end`, or up to the last. */
  read<Result>(start: number, end: number, read: Reader<number, string, Result>): Result[] {
    return readAll(this.#tree.root, start, Math.min(end, this.size), read);
  }

  /** Iterates over the entries as they are now. */
  walk<Result>(read: Reader<number, string, Result>): IterableIterator<Result> {
    return new ResumableWalk(this.#tree, read);
  }

  /** The id of each name. New names get the next ids in the order in which they first occur. */
  #registerAll(action: string, names: string[]): number[] {
    const added: string[] = [];
    const register = (name: string): number => {
      const id = this.size + added.length;
      this.#ids.add(action, name, id);
      added.push(name);
      return id;
    };
    try {
      return names.map((name) => this.#ids.get(name) ?? register(name));
    } catch (error) {
      for (const name of added) this.#ids.delete(name);
      throw error;
    }
  }

  #place(id: number, name: string, key: number): void {
    const { root } = this.#tree;
    const position = this.#tiesByName ? seekByName(root, key, name) : seekAfter(root, key);
    this.#tree.insert(position, key, name, id);
  }
}

function seekByName(root: Node, key: number, name: string): Position<number, string> {
  let node = root;
  let route = 0;
  for (let digit = 1; ; digit *= BRANCH_CAPACITY) {
    const slot = countAhead(node, key, name);
    if (!node.children) return { leaf: node, offset: slot, route };
    route += slot * digit;
    node = node.children[slot];
  }
}

/** How many of a node's keys rank ahead. Names are read only among the keys that tie. */
function countAhead({ keys, values: names }: Node, key: number, name: string): number {
  let low = countBelow(keys, key);
  if (low === keys.length || keys[low] !== key) return low;
  let high = countUpTo(keys, key);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (names![middle] < name) low = middle + 1;
    else high = middle;
  }
  return low;
}
