/**
 * The times of the slots. Each has an end, when its ttl is over, and a deadline, which an idle ttl
 * can bring forward. The deadline alone says whether an entry has expired.
 *
 * To find those entries without a search, a heap holds for each slot a time that is no later than
 * its deadline. So putting a deadline off, as every reuse of a slot and every read under an idle ttl
 * does, leaves the heap alone. The heap catches up when that earlier time comes.
 */
import { SlotHeap } from '@ordkit/heap';

export class Expiry {
  readonly #ends: number[] = [Infinity];
  readonly #deadlines: number[] = [Infinity];
  readonly #checks = new SlotHeap();
  /** No check is due before this. */
  #soonest = Infinity;
  /** No entry's deadline is after this. */
  latest = -Infinity;

  /** `hasTimeless` tells whether there are entries already, which never expire. */
  constructor(hasTimeless: boolean) {
    if (hasTimeless) this.latest = Infinity;
  }

  endOf(slot: number): number {
    return slot < this.#ends.length ? this.#ends[slot] : Infinity;
  }

  deadlineOf(slot: number): number {
    return slot < this.#deadlines.length ? this.#deadlines[slot] : Infinity;
  }

  /** Starts a slot's life, or starts it again. */
  set(slot: number, end: number, idleEnd: number): void {
    while (this.#ends.length <= slot) {
      this.#ends.push(Infinity);
      this.#deadlines.push(Infinity);
    }
    const deadline = Math.min(end, idleEnd);
    this.#ends[slot] = end;
    this.#deadlines[slot] = deadline;
    if (deadline > this.latest) this.latest = deadline;
    if (deadline < (this.#checks.get(slot) ?? Infinity)) {
      this.#checks.set(slot, deadline);
      this.#soonest = Math.min(this.#soonest, deadline);
    }
  }

  /** Puts a deadline off until `idleEnd`, but not beyond the slot's end. */
  extend(slot: number, idleEnd: number): void {
    if (idleEnd > this.latest) this.latest = idleEnd;
    if (idleEnd > this.#deadlines[slot])
      this.#deadlines[slot] = Math.min(this.#ends[slot], idleEnd);
  }

  /** The slot has lost its value. */
  remove(slot: number): void {
    if (slot < this.#deadlines.length) this.#deadlines[slot] = Infinity;
  }

  /** Whether `checkNext` is worth a call. */
  mayHaveDue(now: number): boolean {
    return now >= this.#soonest;
  }

  /** Makes the earliest check. Gives its slot if that was the slot's deadline, or else 0. */
  checkNext(): number {
    const checks = this.#checks;
    const slot = checks.peek()!;
    const deadline = this.#deadlines[slot];
    const isDue = deadline <= this.#soonest;
    if (isDue || deadline === Infinity) checks.pop();
    else checks.set(slot, deadline);
    this.#soonest = checks.isEmpty() ? Infinity : checks.get(checks.peek()!)!;
    return isDue ? slot : 0;
  }
}
