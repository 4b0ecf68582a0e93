import { checkRoom } from '#common/array-limit.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { refuseReentry } from '#common/reentry.js';
import { isWorthCopying } from '#common/shrinking.js';
import type { Store } from '../store.js';
import { enter, FINAL, reinstate, VACANT, withdraw } from './comparator-bracket.js';
import { capacityFor, copier, repeated, vacantValues } from './rows.js';

const vacantSlots = /* @__PURE__ */ copier((capacity) => repeated([VACANT], capacity));

/** Values ordered by a comparator, first in first out among equals. `rows.ts` has the layout. */
export class ComparatorTournament<T> implements Store<T> {
  size = 0;
  readonly #comparator: Comparator<T>;
  /** True while the comparator may run, so that it cannot start another change. */
  #isChanging = false;
  /** The slots before `#end` have been used, and those before `#entered` are in the bracket. */
  #end = 0;
  #entered = 0;
  /** The slot of the next value. Each arrival is compared with it, which also checks the arrival. */
  #champion = 0;
  // prettier-ignore
  #values = [
    null, null, null, null, null, null, null, null,
    null, null, null, null, null, null, null, null,
  ] as T[];
  #seats = [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1];
  #bracket = [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1];

  constructor(comparator: Comparator<T>) {
    this.#comparator = comparator;
  }

  push(value: T): void {
    const isFirst = this.#comesFirst(value);
    if (this.#end === this.#values.length) this.#makeRoom();
    const slot = this.#end++;
    this.#values[slot] = value;
    this.#seats[slot] = slot;
    if (isFirst) this.#champion = slot;
    this.size++;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const values = this.#values;
    const slot = this.#champion;
    this.#champion = this.#playWithout(slot);
    const value = values[slot];
    values[slot] = null as T;
    this.size--;
    if (isWorthCopying(this.size, values.length)) this.#closeUp(this);
    else if (this.size === 0) this.#restartAt(0);
    return value;
  }

  peek(): T | undefined {
    return this.size === 0 ? undefined : this.#values[this.#champion];
  }

  peekPriority(): undefined {
    return undefined;
  }

  toArray(): T[] {
    const values = this.size === 0 ? [] : [this.#values[this.#champion]];
    for (let slot = 0; slot < this.#end; slot++) {
      if (slot !== this.#champion && this.#seats[slot] !== VACANT) values.push(this.#values[slot]);
    }
    return values;
  }

  clear(): ComparatorTournament<T> {
    if (this.#isChanging) refuseReentry();
    return emptyTournament(this.#comparator);
  }

  clone(): ComparatorTournament<T> {
    const copy = emptyTournament(this.#comparator);
    copy.#closeUp(this);
    return copy;
  }

  /** Gives the next champion. The one that leaves is never compared: its key may be gone already. */
  #playWithout(slot: number): number {
    const values = this.#values;
    const seats = this.#seats;
    const bracket = this.#bracket;
    const wasEntered = slot < this.#entered;
    this.#beginChange();
    seats[slot] = VACANT;
    try {
      if (wasEntered) withdraw(values, seats, bracket, this.#comparator, slot);
      if (this.#entered < this.#end) {
        enter(values, seats, bracket, this.#comparator, this.#entered, this.#end - 1);
        this.#entered = this.#end;
      }
    } catch (error) {
      seats[slot] = slot;
      if (wasEntered) reinstate(bracket, slot);
      throw error;
    } finally {
      this.#isChanging = false;
    }
    return bracket[FINAL];
  }

  #comesFirst(value: T): boolean {
    this.#beginChange();
    try {
      if (this.size > 0) return compare(this.#comparator, value, this.#values[this.#champion]) < 0;
      checkAlone(this.#comparator, value);
      return true;
    } finally {
      this.#isChanging = false;
    }
  }

  #beginChange(): void {
    if (this.#isChanging) refuseReentry();
    this.#isChanging = true;
  }

  #makeRoom(): void {
    checkRoom(this.size);
    this.#closeUp(this);
  }

  #restartAt(end: number): void {
    this.#entered = 0;
    this.#end = end;
  }

  /** Puts the values of `source` at the start of new rows, without comparing. */
  #closeUp(source: ComparatorTournament<T>): void {
    const { size } = source;
    const oldValues = source.#values;
    const oldSeats = source.#seats;
    const oldChampion = source.#champion;
    const capacity = capacityFor(size);
    const values = vacantValues(capacity) as T[];
    const seats = vacantSlots(capacity);
    // A vacant slot is copied too, and then overwritten, which costs less than a misguessed branch.
    for (let from = 0, to = 0; to < size; from++) {
      if (from === oldChampion) this.#champion = to;
      values[to] = oldValues[from];
      seats[to] = to;
      to += +(oldSeats[from] !== VACANT);
    }
    this.size = size;
    this.#values = values;
    this.#seats = seats;
    this.#bracket = vacantSlots(capacity);
    this.#restartAt(size);
  }
}

function emptyTournament<T>(comparator: Comparator<T>): ComparatorTournament<T> {
  return new ComparatorTournament(comparator);
}
