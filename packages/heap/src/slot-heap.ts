/**
 * A binary heap in two parallel arrays, `#slots` and `#priorities`, so that a sift reads priorities
 * directly. Two more arrays are indexed by slot: its position in the heap, and its arrival number,
 * which is read only on a tie.
 */
import { checkSlot } from '#common/array-limit.js';
import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { type JSONNumber, toJSONKey } from '#common/json.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';

/**
 * A heap of slots, each with a priority that can change. A slot is a small integer that you choose,
 * such as an index into your own arrays. The lowest priority comes out first. Equal priorities come
 * out in the order in which they were set. Every change takes O(log n).
 */
export class SlotHeap extends Collection<number> {
  #slots: number[] = [];
  #priorities: number[] = [];
  #arrivals: number[] = [];
  #positions: number[] = [];
  #nextArrival = 0;

  /** Creates an empty heap. O(1). */
  constructor() {
    super();
    checkNoExtra('create SlotHeap', 'it takes no arguments', arguments[0]);
  }

  /** The number of slots in the heap. O(1). */
  get size(): number {
    return this.#slots.length;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'SlotHeap';
  }

  /** Returns whether the slot is in the heap. O(1). */
  has(slot: number): boolean {
    // Only within bounds, because one read beyond an array's end slows all later ones.
    if (typeof slot !== 'number' || slot >= this.#positions.length) return false;
    const position = this.#positions[slot];
    return position < this.#slots.length && this.#slots[position] === slot;
  }

  /** Returns the slot's priority, or `undefined` if it is not in the heap. O(1). */
  get(slot: number): number | undefined {
    return this.has(slot) ? this.#priorities[this.#positions[slot]] : undefined;
  }

  /** Adds a slot or changes its priority, and returns this heap. O(log n). */
  set(slot: number, priority: number): this {
    checkSlot(slot);
    checkNumber('set', 'priority', priority);
    this.#arrivals[slot] = this.#nextArrival++;
    // `| 0` turns -0 into 0.
    if (this.has(slot)) this.#settle(slot | 0, priority, this.#positions[slot]);
    else this.#rise(slot | 0, priority, this.#slots.length);
    return this;
  }

  /** Returns the slot with the lowest priority, or `undefined` if the heap is empty. O(1). */
  peek(): number | undefined {
    return this.#slots[0];
  }

  /** Removes and returns the slot with the lowest priority, or `undefined` if there is none. O(log n). */
  pop(): number | undefined {
    const lowest = this.peek();
    if (lowest !== undefined) this.delete(lowest);
    return lowest;
  }

  /** Removes the slot, and returns whether it was in the heap. O(log n). */
  delete(slot: number): boolean {
    if (!this.has(slot)) return false;
    const last = this.#slots.pop()!;
    const priority = this.#priorities.pop()!;
    if (last !== slot) this.#settle(last, priority, this.#positions[slot]);
    if (this.size === 0 && this.#positions.length > SHRINK_FLOOR) this.clear();
    return true;
  }

  /** Removes every slot and frees the storage. O(1). */
  clear(): void {
    this.#slots = [];
    this.#priorities = [];
    this.#arrivals = [];
    this.#positions = [];
  }

  /** Returns an independent heap whose slots come out in the same order. O(the highest slot). */
  clone(): SlotHeap {
    const copy = emptyHeap();
    copy.#slots = this.#slots.slice();
    copy.#priorities = this.#priorities.slice();
    copy.#arrivals = this.#arrivals.slice();
    copy.#positions = this.#positions.slice();
    copy.#nextArrival = this.#nextArrival;
    return copy;
  }

  /** Returns the slots in heap order: the next one is first, but the rest are not sorted. O(n). */
  toArray(): number[] {
    return this.#slots.slice();
  }

  /**
   * Returns `[slot, priority]` pairs in the order in which they will come out. An infinite priority
   * is a string. O(n log n).
   */
  toJSON(): [slot: number, priority: JSONNumber][] {
    const copy = this.clone();
    return Array.from({ length: copy.size }, () => {
      const slot = copy.pop()!;
      return [slot, toJSONKey(this.#priorities[this.#positions[slot]])];
    });
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.toJSON();
  }

  /** Fills the position `hole`. Most slots belong near the bottom, so the hole sinks there first. */
  #settle(slot: number, priority: number, hole: number): void {
    const slots = this.#slots;
    const priorities = this.#priorities;
    const positions = this.#positions;
    const last = slots.length - 1;
    for (let child = 2 * hole + 1; child <= last; child = 2 * hole + 1) {
      if (child < last) {
        const left = priorities[child];
        const right = priorities[child + 1];
        // Adding the comparison avoids a branch that the processor would often mispredict.
        child += left === right ? +this.#isOlder(slots[child + 1], slots[child]) : +(right < left);
      }
      const moved = slots[child];
      slots[hole] = moved;
      priorities[hole] = priorities[child];
      positions[moved] = hole;
      hole = child;
    }
    this.#rise(slot, priority, hole);
  }

  /** Puts the slot at the position `hole`, which may be one past the end, or above it. */
  #rise(slot: number, priority: number, hole: number): void {
    const slots = this.#slots;
    const priorities = this.#priorities;
    const positions = this.#positions;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const above = priorities[parent];
      const moved = slots[parent];
      if (above < priority || (above === priority && this.#isOlder(moved, slot))) break;
      slots[hole] = moved;
      priorities[hole] = above;
      positions[moved] = hole;
      hole = parent;
    }
    slots[hole] = slot;
    priorities[hole] = priority;
    positions[slot] = hole;
  }

  #isOlder(slot: number, other: number): boolean {
    return this.#arrivals[slot] < this.#arrivals[other];
  }
}

function emptyHeap(): SlotHeap {
  return new SlotHeap();
}
