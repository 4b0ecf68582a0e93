import { isWorthCopying } from '#common/shrinking.js';
import { SlotHeap } from '@ordkit/heap';

/** The `slot` of an entry that is not in the timetable. */
export const UNSCHEDULED = -1;

/** Entries that each wait for a time. Those with equal times leave in the order they were set. */
export class Timetable<Entry extends { slot: number }> {
  /** The earliest time, or `Infinity` while there is no entry. */
  nextTime = Infinity;
  #heap = new SlotHeap();
  #entries: (Entry | undefined)[] = [];
  #freeSlots: number[] = [];

  /** Adds an entry, or changes its time. O(log n). */
  set(entry: Entry, time: number): void {
    if (entry.slot === UNSCHEDULED) {
      entry.slot = this.#freeSlots.pop() ?? this.#entries.length;
      this.#entries[entry.slot] = entry;
    }
    this.#heap.set(entry.slot, time);
    this.#noteNextTime();
  }

  /** Does nothing for an entry that is not in the timetable. O(log n) amortised. */
  delete(entry: Entry): void {
    if (entry.slot === UNSCHEDULED) return;
    this.#heap.delete(entry.slot);
    this.#entries[entry.slot] = undefined;
    this.#freeSlots.push(entry.slot);
    entry.slot = UNSCHEDULED;
    if (isWorthCopying(this.#heap.size, this.#entries.length)) this.#compact();
    this.#noteNextTime();
  }

  /** The earliest entry, if its time has come. O(1). */
  firstDue(now: number): Entry | undefined {
    return this.nextTime > now ? undefined : this.#entries[this.#heap.peek()!];
  }

  #noteNextTime(): void {
    const slot = this.#heap.peek();
    this.nextTime = slot === undefined ? Infinity : this.#heap.get(slot)!;
  }

  /** Renumbers the entries, so that one distant deadline does not keep the storage of a past peak. */
  #compact(): void {
    const inOrder = this.#heap.toJSON();
    const entries = this.#entries;
    this.#heap = new SlotHeap();
    this.#entries = [];
    this.#freeSlots = [];
    for (const [slot, time] of inOrder) {
      const entry = entries[slot]!;
      entry.slot = UNSCHEDULED;
      this.set(entry, Number(time));
    }
  }
}
