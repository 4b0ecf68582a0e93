import { copyInto, type NumberStore } from '../store.js';
import { blankBracket, enter, withdraw } from './number-bracket.js';
import { capacityFor, copier, repeated, vacantValues } from './rows.js';

const vacantPriorities = /* @__PURE__ */ copier((capacity) => repeated([Infinity], capacity));
const vacantBracket = /* @__PURE__ */ copier(blankBracket);

/** Values ordered by a number, first in first out among equals. `rows.ts` has the layout. */
export class NumberTournament<T> implements NumberStore<T> {
  size = 0;
  /** How many of the latest entries in a row were each the only arrival between two reads. */
  singleArrivals = 0;
  /** The slots before `#end` have been used, and those before `#entered` are in the bracket. */
  #end = 0;
  #entered = 0;
  /** The values whose priority is Infinity, which in the row would mean a vacant slot. */
  #infinite: T[] | undefined;
  // prettier-ignore
  #priorities = [
    Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity,
    Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity,
  ];
  // prettier-ignore
  #values: unknown[] = [
    null, null, null, null, null, null, null, null,
    null, null, null, null, null, null, null, null,
  ];
  #bracket = [0, 0, 0, 8, 0, 4, 8, 12, 0, 2, 4, 6, 8, 10, 12, 14];

  push(value: T, priority: number): void {
    if (priority === Infinity) return this.#pushInfinite(value);
    if (this.#end === this.#priorities.length) this.#closeUp();
    const slot = this.#end++;
    this.#priorities[slot] = priority;
    this.#values[slot] = value;
    this.size++;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const slot = this.#winner();
    const priorities = this.#priorities;
    const values = this.#values;
    this.size--;
    if (priorities[slot] === Infinity) return this.#infinite!.shift();
    const value = values[slot] as T;
    values[slot] = null;
    priorities[slot] = Infinity;
    if (this.size === 0) this.#restartAt(0);
    else withdraw(priorities, this.#bracket, slot);
    return value;
  }

  peek(): T | undefined {
    const slot = this.#winner();
    return this.#priorities[slot] < Infinity ? (this.#values[slot] as T) : this.#infinite?.[0];
  }

  peekPriority(): number | undefined {
    return this.size === 0 ? undefined : this.#priorities[this.#winner()];
  }

  toArray(): T[] {
    const winner = this.#winner();
    const values: unknown[] = this.#priorities[winner] < Infinity ? [this.#values[winner]] : [];
    for (let slot = 0; slot < this.#end; slot++) {
      if (slot !== winner && this.#priorities[slot] < Infinity) values.push(this.#values[slot]);
    }
    return (this.#infinite ? values.concat(this.#infinite) : values) as T[];
  }

  clear(): this {
    vacate(this.#priorities, this.#values, 0, this.#end);
    this.size = 0;
    this.#infinite = undefined;
    this.singleArrivals = 0;
    this.#restartAt(0);
    return this;
  }

  clone(): NumberTournament<T> {
    return copyInto(emptyTournament<T>(), this);
  }

  forEach(visit: (value: T, priority: number) => void): void {
    const priorities = this.#priorities;
    for (let slot = 0; slot < this.#end; slot++) {
      if (priorities[slot] < Infinity) visit(this.#values[slot] as T, priorities[slot]);
    }
    this.#infinite?.forEach((value) => visit(value, Infinity));
  }

  /** The slot with the least priority, once the newest entries have joined the bracket. */
  #winner(): number {
    if (this.#entered < this.#end) this.#enterNewest();
    return this.#bracket[1];
  }

  /** Apart from `#winner`, so that `pop` leaves V8 enough of its budget to inline `enqueue` too. */
  #enterNewest(): void {
    const first = this.#entered;
    const end = this.#end;
    // After a restart, the whole row is entered however it arrived.
    if (end - first === 1) this.singleArrivals++;
    else if (first > 0) this.singleArrivals = 0;
    enter(this.#priorities, this.#bracket, first, end - 1);
    this.#entered = end;
  }

  #pushInfinite(value: T): void {
    this.#infinite ??= [];
    this.#infinite.push(value);
    this.size++;
  }

  #restartAt(end: number): void {
    this.#entered = 0;
    this.#end = end;
  }

  /** Makes room at the end of the row, by moving the entries to its start. */
  #closeUp(): void {
    const count = this.size - (this.#infinite?.length ?? 0);
    const oldPriorities = this.#priorities;
    const oldValues = this.#values;
    const capacity = capacityFor(count);
    const isResized = capacity !== oldValues.length;
    const priorities = isResized ? vacantPriorities(capacity) : oldPriorities;
    const values = isResized ? vacantValues(capacity) : oldValues;
    // A vacant slot is copied too, and then overwritten, which costs less than a misguessed branch.
    for (let from = 0, to = 0; to < count; from++) {
      const priority = oldPriorities[from];
      priorities[to] = priority;
      values[to] = oldValues[from];
      to += +(priority < Infinity);
    }
    if (isResized) this.#bracket = vacantBracket(capacity);
    else vacate(priorities, values, count, values.length);
    this.#priorities = priorities;
    this.#values = values;
    this.#restartAt(count);
  }
}

function vacate(priorities: number[], values: unknown[], start: number, end: number): void {
  for (let slot = start; slot < end; slot++) {
    priorities[slot] = Infinity;
    values[slot] = null;
  }
}

function emptyTournament<T>(): NumberTournament<T> {
  return new NumberTournament();
}
