/**
 * A binary heap of slots in one array. Three more arrays give each slot's priority, its arrival
 * number and its position in the heap.
 */
import { checkSlot } from '#common/array-limit.js';
import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';

/**
 * A heap of small integers that you choose, such as positions in your own arrays, each with a
 * priority that can change. The lowest leaves first, and equals in the order they were last set.
 */
export class SlotHeap extends Collection<number> {
  #slots: number[] = [];
  #priorities: number[] = [];
  #arrivals: number[] = [];
  #positions: number[] = [];
  #nextArrival = 0;

  /** The number of slots in the heap. O(1). */
  get size(): number {
    return this.#slots.length;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'SlotHeap';
  }

  /** Whether the slot is in the heap. O(1). */
  has(slot: number): boolean {
    return this.#slots[this.#positions[slot] ?? 0] === slot && this.size > 0;
  }

  /** The slot's priority, or `undefined` if it is not in the heap. O(1). */
  get(slot: number): number | undefined {
    return this.has(slot) ? this.#priorities[slot] : undefined;
  }

  /** Adds or moves a slot. O(log n). */
  set(slot: number, priority: number): this {
    checkSlot(slot);
    checkNumber('set', 'priority', priority);
    this.#priorities[slot] = priority;
    this.#arrivals[slot] = this.#nextArrival++;
    // Turns -0 into 0.
    this.#settle(slot | 0, this.has(slot) ? this.#positions[slot] : this.size);
    return this;
  }

  /** The slot with the lowest priority, or `undefined` when empty. O(1). */
  peek(): number | undefined {
    return this.#slots[0];
  }

  /** Removes and returns that slot. O(log n). */
  pop(): number | undefined {
    const lowest = this.peek()!;
    this.delete(lowest);
    return lowest;
  }

  /** Removes the slot, and tells whether it was in the heap. O(log n). */
  delete(slot: number): boolean {
    if (!this.has(slot)) return false;
    const last = this.#slots.pop()!;
    if (last !== slot) this.#settle(last, this.#positions[slot]);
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

  /** An independent heap whose slots leave in the same order. O(the highest slot). */
  clone(): SlotHeap {
    const copy = emptyHeap();
    copy.#slots = this.#slots.slice();
    copy.#priorities = this.#priorities.slice();
    copy.#arrivals = this.#arrivals.slice();
    copy.#positions = this.#positions.slice();
    copy.#nextArrival = this.#nextArrival;
    return copy;
  }

  /** The slots in heap order: the lowest first, each before its children. O(n). */
  toArray(): number[] {
    return this.#slots.slice();
  }

  /** The slots with their priorities, in the order they will leave. O(n log n). */
  toJSON(): [slot: number, priority: number][] {
    const copy = this.clone();
    return Array.from({ length: copy.size }, () => {
      const slot = copy.pop()!;
      return [slot, this.#priorities[slot]];
    });
  }

  /** Moves `slot` from the position `hole` up or down to where it belongs. */
  #settle(slot: number, hole: number): void {
    const slots = this.#slots;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.#leavesBefore(slot, slots[parent])) break;
      this.#place(slots[parent], hole);
      hole = parent;
    }
    for (let child = 2 * hole + 1; child < slots.length; child = 2 * hole + 1) {
      if (child + 1 < slots.length) child += +this.#leavesBefore(slots[child + 1], slots[child]);
      if (!this.#leavesBefore(slots[child], slot)) break;
      this.#place(slots[child], hole);
      hole = child;
    }
    this.#place(slot, hole);
  }

  #leavesBefore(slot: number, other: number): boolean {
    const priorities = this.#priorities;
    if (priorities[slot] === priorities[other]) return this.#arrivals[slot] < this.#arrivals[other];
    return priorities[slot] < priorities[other];
  }

  #place(slot: number, position: number): void {
    this.#slots[position] = slot;
    this.#positions[slot] = position;
  }
}

function emptyHeap(): SlotHeap {
  return new SlotHeap();
}
