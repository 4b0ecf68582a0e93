/**
 * A tournament for steady use, in which one entry arrives for each that leaves. An arrival takes the
 * slot that was just vacated, so the matches above it are played once for both, and the row never
 * closes up. The price is an arrival number for each entry, which is read only on a tie.
 *
 * The bracket is that of `rows.ts`, with node `capacity + s` holding `s`. A vacant slot has Infinity
 * as its priority and as its arrival number, so it loses to every entry.
 */
import { copyInto, type NumberStore } from '../store.js';
import { NumberTournament } from './number-tournament.js';

const FIRST_CAPACITY = 32;
const NO_SLOT = -1;

/** Values ordered by a number, first in first out among equals. */
export class SteadyTournament<T> implements NumberStore<T> {
  size = 0;
  /** The slot whose entry has left, and whose matches have not been played again. */
  #vacated = NO_SLOT;
  #arrivalCount = 0;
  #priorities: Float64Array = new Float64Array();
  #arrivals: Float64Array = new Float64Array();
  #bracket = new Int32Array();
  readonly #values: unknown[] = [];
  /** The other vacant slots. */
  readonly #free: number[] = [];

  get capacity(): number {
    return this.#values.length;
  }

  push(value: T, priority: number): void {
    const slot = this.#vacated;
    if (slot === NO_SLOT) return this.#addToFreeSlot(value, priority);
    this.#vacated = NO_SLOT;
    this.#occupy(slot, value, priority);
    replay(this.#priorities, this.#arrivals, this.#bracket, slot);
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const slot = this.#winner();
    const value = this.#values[slot] as T;
    this.#values[slot] = null;
    this.#vacated = slot;
    this.size--;
    return value;
  }

  peek(): T | undefined {
    return this.size === 0 ? undefined : (this.#values[this.#winner()] as T);
  }

  peekPriority(): number | undefined {
    return this.size === 0 ? undefined : this.#priorities[this.#winner()];
  }

  toArray(): T[] {
    if (this.size === 0) return [];
    const winner = this.#winner();
    const others = this.#usedSlots().filter((slot) => slot !== winner);
    return [winner].concat(others).map((slot) => this.#values[slot] as T);
  }

  clear(): NumberTournament<T> {
    return new NumberTournament();
  }

  clone(): NumberTournament<T> {
    return copyInto(new NumberTournament<T>(), this);
  }

  forEach(visit: (value: T, priority: number) => void): void {
    const slots = this.#usedSlots().sort((a, b) => this.#arrivals[a] - this.#arrivals[b]);
    for (const slot of slots) visit(this.#values[slot] as T, this.#priorities[slot]);
  }

  #usedSlots(): number[] {
    const slots = [...this.#values.keys()];
    return slots.filter((slot) => slot !== this.#vacated && this.#arrivals[slot] < Infinity);
  }

  #winner(): number {
    if (this.#vacated !== NO_SLOT) this.#release();
    return this.#bracket[1];
  }

  #release(): void {
    const slot = this.#vacated;
    this.#vacated = NO_SLOT;
    this.#priorities[slot] = this.#arrivals[slot] = Infinity;
    this.#free.push(slot);
    replay(this.#priorities, this.#arrivals, this.#bracket, slot);
  }

  #addToFreeSlot(value: T, priority: number): void {
    if (this.#free.length === 0) this.#grow();
    const slot = this.#free.pop()!;
    this.#occupy(slot, value, priority);
    climb(this.#priorities, this.#arrivals, this.#bracket, slot);
  }

  #occupy(slot: number, value: T, priority: number): void {
    this.#priorities[slot] = priority;
    this.#arrivals[slot] = this.#arrivalCount++;
    this.#values[slot] = value;
    this.size++;
  }

  /** Doubles a full row, and plays a new bracket over it. */
  #grow(): void {
    const capacity = Math.max(2 * this.size, FIRST_CAPACITY);
    const bracket = new Int32Array(2 * capacity);
    this.#priorities = padded(this.#priorities, capacity);
    this.#arrivals = padded(this.#arrivals, capacity);
    this.#bracket = bracket;
    for (let slot = capacity - 1; slot >= this.size; slot--) {
      this.#free.push(slot);
      this.#values.push(null);
    }
    for (let slot = 0; slot < capacity; slot++) bracket[capacity + slot] = slot;
    for (let node = capacity - 1; node > 0; node--) bracket[node] = bracket[2 * node + 1];
    for (let slot = 0; slot < this.size; slot++)
      replay(this.#priorities, this.#arrivals, bracket, slot);
  }
}

function padded(row: Float64Array, capacity: number): Float64Array {
  const longer = new Float64Array(capacity).fill(Infinity);
  longer.set(row);
  return longer;
}

/** Plays again every match above a slot. */
function replay(
  priorities: Float64Array,
  arrivals: Float64Array,
  bracket: Int32Array,
  slot: number,
): void {
  let node = priorities.length + slot;
  if (priorities.length > FIRST_CAPACITY) node = replayInPairs(priorities, bracket, node);
  let winner = bracket[node];
  while (node > 1) {
    const rival = bracket[node ^ 1];
    const own = priorities[winner];
    const other = priorities[rival];
    if (other !== own) winner ^= (winner ^ rival) & (0 - +(other < own));
    else if (arrivals[rival] < arrivals[winner]) winner = rival;
    node >>= 1;
    bracket[node] = winner;
  }
}

/**
 * Plays the matches above a node two at a time, for the reason given in `rows.ts`. It stops at a tie,
 * or with one match or none left, and gives the node that it reached.
 */
function replayInPairs(priorities: Float64Array, bracket: Int32Array, start: number): number {
  let node = start;
  for (let winner = bracket[node]; node > 3;) {
    const parent = node >> 1;
    const firstRival = bracket[node ^ 1];
    const secondRival = bracket[parent ^ 1];
    const own = priorities[winner];
    const first = priorities[firstRival];
    const second = priorities[secondRival];
    if (own === first || own === second || first === second) break;
    winner ^= (winner ^ firstRival) & (0 - +(first < own));
    bracket[parent] = winner;
    winner ^= (winner ^ secondRival) & (0 - (+(second < own) & +(second < first)));
    node >>= 2;
    bracket[node] = winner;
  }
  return node;
}

/** The newest entry goes up until it meets another entry that is no worse. */
function climb(
  priorities: Float64Array,
  arrivals: Float64Array,
  bracket: Int32Array,
  slot: number,
): void {
  const priority = priorities[slot];
  for (let node = (priorities.length + slot) >> 1; node > 0; node >>= 1) {
    const holder = bracket[node];
    if (priorities[holder] <= priority && arrivals[holder] < arrivals[slot]) break;
    bracket[node] = slot;
  }
}
