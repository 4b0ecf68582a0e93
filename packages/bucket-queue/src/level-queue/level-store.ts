import { addKey } from '#common/map-limit.js';
import { DoublyLinkedList, type ListNode } from '@ordkit/linked-list';
import { stridesOf, Turns } from '../levels/turns.js';

/** The id and rank are kept apart from the item, which its holder could change. */
interface Entry<Item> {
  id: string;
  rank: number;
  item: Item;
}

/** The items of a level queue: a linked list for each level, and a node for each id. */
export class LevelStore<Item> {
  readonly #lists: DoublyLinkedList<Entry<Item>>[];
  readonly #nodes = new Map<string, ListNode<Entry<Item>>>();
  readonly #turns: Turns;

  constructor(levelCount: number, weights: number[] | undefined) {
    this.#lists = Array.from({ length: levelCount }, () => new DoublyLinkedList());
    this.#turns = new Turns(weights && stridesOf(weights));
  }

  get size(): number {
    return this.#nodes.size;
  }

  sizeOf(rank: number): number {
    return this.#lists[rank].size;
  }

  get(id: string): Item | undefined {
    return this.#nodes.get(id)?.value.item;
  }

  add(id: string, rank: number, item: Item): void {
    const node = this.#lists[rank].append({ id, rank, item });
    try {
      addKey('enqueue', 'items', this.#nodes, id, node);
    } catch (error) {
      this.#lists[rank].removeNode(node);
      throw error;
    }
  }

  peek(): Item | undefined {
    if (this.size === 0) return undefined;
    return this.#lists[this.#turns.peek(this.#lists)].firstNode!.value.item;
  }

  dequeue(): Item | undefined {
    if (this.size === 0) return undefined;
    const { id, item } = this.#lists[this.#turns.advance(this.#lists)].removeFirst();
    this.#nodes.delete(id);
    return item;
  }

  remove(id: string): boolean {
    const node = this.#nodes.get(id);
    if (node) this.#lists[node.value.rank].removeNode(node);
    return this.#nodes.delete(id);
  }

  /** Moves an item to the back of another level, as the item that `revise` makes of it. */
  changeRank(id: string, rank: number, revise: (item: Item) => Item): boolean {
    const node = this.#nodes.get(id);
    if (node && node.value.rank !== rank) {
      const item = revise(node.value.item);
      this.#lists[node.value.rank].removeNode(node);
      this.#nodes.set(id, this.#lists[rank].append({ id, rank, item }));
    }
    return node !== undefined;
  }

  moveBefore(id: string, beforeId: string): boolean {
    const node = this.#nodes.get(id);
    const anchor = this.#nodes.get(beforeId);
    if (!node || node.value.rank !== anchor?.value.rank) return false;
    this.#lists[node.value.rank].moveBefore(node, anchor);
    return true;
  }

  moveToEnd(id: string): boolean {
    const node = this.#nodes.get(id);
    if (node) this.#lists[node.value.rank].moveToBack(node);
    return node !== undefined;
  }

  clear(): void {
    for (const list of this.#lists) list.clear();
    this.#nodes.clear();
    this.#turns.reset();
  }

  /** Plays the coming turns on a copy. */
  toArray(): Item[] {
    const turns = this.#turns.clone();
    const cursors = this.#lists.map(({ size, firstNode }) => ({ size, node: firstNode }));
    return Array.from({ length: this.size }, () => {
      const cursor = cursors[turns.advance(cursors)];
      const { value, next } = cursor.node!;
      cursor.node = next;
      cursor.size--;
      return value.item;
    });
  }
}
