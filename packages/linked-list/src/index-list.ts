/**
 * One Int32Array holds a ring of cells. Slot `s` has the cell `2s + 4`, with the next cell at that
 * offset and the previous cell just after it. The cell at 2 joins the two ends, so no step has a
 * special case, and a next cell of 0 means that the slot is not in the list.
 */
import { checkSlot } from '#common/array-limit.js';
import { Collection } from '#common/collection.js';
import { refuseNumber } from '#common/errors.js';
import { refuseArguments, checkNoExtra } from '#common/extra-arguments.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';
import { grown } from '#common/typed-arrays.js';

const ENDS = 2;
const FIRST_CELL = 4;

function emptyLinks(): Int32Array {
  return Int32Array.of(0, 0, ENDS, ENDS);
}

function slotOf(cell: number): number | undefined {
  return cell === ENDS ? undefined : (cell - FIRST_CELL) >> 1;
}

function unlink(links: Int32Array, cell: number): void {
  const next = links[cell];
  const prev = links[cell + 1];
  links[prev] = next;
  links[next + 1] = prev;
}

function linkAfter(links: Int32Array, cell: number, prev: number): void {
  const next = links[prev];
  links[cell] = next;
  links[cell + 1] = prev;
  links[prev] = links[next + 1] = cell;
}

/**
 * A linked list of slots. A slot is a small integer that you choose, such as an index into your own
 * arrays. The list needs no object for each element, and takes 8 to 16 bytes for each slot up to
 * the highest. Every change takes amortised O(1).
 */
export class IndexList extends Collection<number> {
  #links = emptyLinks();
  #size = 0;
  /** Additions since the storage was last freed. */
  #added = 0;

  /** Creates an empty list. O(1). */
  constructor() {
    super();
    checkNoExtra('create IndexList', 'it takes no arguments', arguments[0]);
  }

  /** The number of slots in the list. O(1). */
  get size(): number {
    return this.#size;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'IndexList';
  }

  /** The first slot, or `undefined` if the list is empty. O(1). */
  get first(): number | undefined {
    return slotOf(this.#links[ENDS]);
  }

  /** The last slot, or `undefined` if the list is empty. O(1). */
  get last(): number | undefined {
    return slotOf(this.#links[ENDS + 1]);
  }

  /** Returns whether the slot is in the list. O(1). */
  has(slot: number): boolean {
    return Number.isInteger(slot) && slot >= 0 && this.#links[2 * slot + FIRST_CELL] > 0;
  }

  /** Returns the slot after this one, or `undefined` if this one is the last. O(1). */
  next(slot: number): number | undefined {
    return slotOf(this.#links[this.#cellOf(slot)]);
  }

  /** Returns the slot before this one, or `undefined` if this one is the first. O(1). */
  prev(slot: number): number | undefined {
    return slotOf(this.#links[this.#cellOf(slot) + 1]);
  }

  /** Adds a slot at the front. Throws if it is already in the list. Amortised O(1). */
  prepend(slot: number): void {
    if (arguments.length > 1) refuseArguments('prepend', 'it takes one slot', arguments.length);
    const cell = this.#claim(slot);
    linkAfter(this.#links, cell, ENDS);
  }

  /** Adds a slot at the back. Throws if it is already in the list. Amortised O(1). */
  append(slot: number): void {
    if (arguments.length > 1) refuseArguments('append', 'it takes one slot', arguments.length);
    const cell = this.#claim(slot);
    linkAfter(this.#links, cell, this.#links[ENDS + 1]);
  }

  /** Moves a slot to the front. Throws if it is not in the list. O(1). */
  moveToFront(slot: number): void {
    const cell = this.#cellOf(slot);
    unlink(this.#links, cell);
    linkAfter(this.#links, cell, ENDS);
  }

  /** Moves a slot to the back. Throws if it is not in the list. O(1). */
  moveToBack(slot: number): void {
    const cell = this.#cellOf(slot);
    unlink(this.#links, cell);
    linkAfter(this.#links, cell, this.#links[ENDS + 1]);
  }

  /** Removes the slot, and returns whether it was in the list. O(1). */
  remove(slot: number): boolean {
    if (!this.has(slot)) return false;
    const links = this.#links;
    unlink(links, 2 * slot + FIRST_CELL);
    links[2 * slot + FIRST_CELL] = 0;
    // Only additions in proportion to the storage pay for growing it again.
    if (--this.#size === 0 && this.#added > SHRINK_FLOOR + (links.length >> 4)) this.clear();
    return true;
  }

  /** Removes every slot and frees the storage. O(1). */
  clear(): void {
    this.#links = emptyLinks();
    this.#size = this.#added = 0;
  }

  /** Returns the slots from front to back. O(n). */
  toArray(): number[] {
    const links = this.#links;
    const slots = new Array<number>(this.#size);
    let cell = links[ENDS];
    for (let at = 0; at < slots.length; at++) {
      slots[at] = (cell - FIRST_CELL) >> 1;
      cell = links[cell];
    }
    return slots;
  }

  /** Returns the same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): number[] {
    return this.toArray();
  }

  #cellOf(slot: number): number {
    if (!this.has(slot)) refuseNumber('use a slot', 'it must be in the list', slot);
    return 2 * slot + FIRST_CELL;
  }

  #claim(slot: number): number {
    checkSlot(slot);
    const cell = 2 * slot + FIRST_CELL;
    const { length } = this.#links;
    if (cell >= length) this.#links = grown(this.#links, Math.max(2 * length, cell + 2));
    if (this.#links[cell] > 0) refuseNumber('add a slot', 'it must not be in the list yet', slot);
    this.#size++;
    this.#added++;
    return cell;
  }
}
