/**
 * A tournament for steady use, in which about one entry arrives for each that leaves. An arrival takes
 * the slot that was just vacated, so the matches above it are played once for both, and the row never
 * closes up. The price is a number of arrival for each entry, which is read only on a tie.
 *
 * The bracket is that of `rows.ts`, with node `capacity + s` holding `s`. A vacant slot has the
 * priority Infinity, and a node with nothing finite below it may hold any of its slots.
 */
import type { NumberStore } from '../store.js';
import { NumberTournament } from './number-tournament.js';
import { vacantValues } from './rows.js';

const LEAST_CAPACITY = 32;
/** Room to vary, since a full row has to move out. */
const SLACK = 1.25;
/** A row with fewer entries than this share plays needless matches, and moves out too. */
const LEAST_SHARE = 1 / 16;
const NO_SLOT = -1;

/** Up to a thousand or two values ordered by a finite number, first in first out among equals. */
export class SteadyTournament<T> implements NumberStore<T> {
  size = 0;
  /** The slot whose entry has left, and whose matches have not been played again. */
  #vacated = NO_SLOT;
  #arrivalCount = 0;
  readonly #leastSize: number;
  readonly #priorities: Float64Array;
  readonly #arrivals: Float64Array;
  readonly #values: unknown[];
  readonly #bracket: Int32Array;
  /** The other vacant slots. */
  readonly #free: number[] = [];

  /** Starts with the entries of `source`, and room for at least one more. */
  constructor(source: NumberStore<T>) {
    let capacity = LEAST_CAPACITY;
    while (capacity < SLACK * source.size) capacity *= 2;
    this.#leastSize = capacity > LEAST_CAPACITY ? capacity * LEAST_SHARE : 0;
    this.#priorities = new Float64Array(capacity).fill(Infinity);
    this.#arrivals = new Float64Array(capacity);
    this.#values = vacantValues(capacity);
    this.#bracket = new Int32Array(2 * capacity);
    for (let slot = capacity - 1; slot >= 0; slot--) {
      this.#free.push(slot);
      this.#bracket[capacity + slot] = slot;
    }
    for (let node = capacity - 1; node > 0; node--) this.#bracket[node] = this.#bracket[node << 1];
    source.forEach((value, priority) => this.#addToFreeSlot(value, priority));
  }

  tryPush(value: T, priority: number): boolean {
    if (priority === Infinity || this.size < this.#leastSize) return false;
    const slot = this.#vacated;
    if (slot === NO_SLOT) return this.#addToFreeSlot(value, priority);
    this.#vacated = NO_SLOT;
    this.#occupy(slot, value, priority);
    replay(this.#priorities, this.#arrivals, this.#bracket, slot);
    return true;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const slot = this.#winner();
    const value = this.#values[slot] as T;
    this.#values[slot] = null;
    this.#priorities[slot] = Infinity;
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
    const winner = this.#winner();
    const others = this.#usedSlots().filter((slot) => slot !== winner);
    return this.size === 0 ? [] : [winner].concat(others).map((slot) => this.#values[slot] as T);
  }

  clear(): NumberTournament<T> {
    return new NumberTournament();
  }

  clone(): SteadyTournament<T> {
    return copyOf(this);
  }

  /** Visits every entry in arrival order. */
  forEach(visit: (value: T, priority: number) => void): void {
    const slots = this.#usedSlots().sort((a, b) => this.#arrivals[a] - this.#arrivals[b]);
    for (const slot of slots) visit(this.#values[slot] as T, this.#priorities[slot]);
  }

  #usedSlots(): number[] {
    return [...this.#values.keys()].filter((slot) => this.#priorities[slot] < Infinity);
  }

  #winner(): number {
    if (this.#vacated !== NO_SLOT) this.#release();
    return this.#bracket[1];
  }

  #release(): void {
    replay(this.#priorities, this.#arrivals, this.#bracket, this.#vacated);
    this.#free.push(this.#vacated);
    this.#vacated = NO_SLOT;
  }

  #addToFreeSlot(value: T, priority: number): boolean {
    const slot = this.#free.pop();
    if (slot === undefined) return false;
    this.#occupy(slot, value, priority);
    climb(this.#priorities, this.#bracket, slot);
    return true;
  }

  #occupy(slot: number, value: T, priority: number): void {
    this.#priorities[slot] = priority;
    this.#arrivals[slot] = this.#arrivalCount++;
    this.#values[slot] = value;
    this.size++;
  }
}

/** Plays again every match above a slot. */
function replay(
  priorities: Float64Array,
  arrivals: Float64Array,
  bracket: Int32Array,
  slot: number,
): void {
  let node = priorities.length + slot;
  if (priorities.length > LEAST_CAPACITY) node = replayInPairs(priorities, bracket, node);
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

/** The newest entry goes up until it meets one that is no worse. */
function climb(priorities: Float64Array, bracket: Int32Array, slot: number): void {
  const priority = priorities[slot];
  for (let node = (priorities.length + slot) >> 1; node > 0; node >>= 1) {
    const holder = bracket[node];
    if (holder !== slot && priorities[holder] <= priority) break;
    bracket[node] = slot;
  }
}

function copyOf<T>(source: SteadyTournament<T>): SteadyTournament<T> {
  return new SteadyTournament(source);
}
