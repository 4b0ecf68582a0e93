/**
 * A binary heap of values, with their arrival numbers in a second array. Each change first finds
 * the place by comparing and only then moves anything, so a comparator that throws changes nothing.
 */
import { checkRoom } from '#common/array-limit.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { Guarded } from '#common/guarded.js';
import { isWorthCopying } from '#common/shrinking.js';
import type { Store } from './store.js';

/** Values ordered by a comparator, first in first out among equals. */
export class StableHeap<T> extends Guarded implements Store<T> {
  readonly #comparator: Comparator<T>;
  #values: T[];
  #arrivals: number[] = [];
  #nextArrival = 0;
  /** The greatest length since the arrays were last copied. */
  #peak = 0;

  /** Takes over `values`, which are in arrival order. O(n). */
  constructor(comparator: Comparator<T>, values: T[]) {
    super();
    this.#comparator = comparator;
    this.#values = values;
    if (values.length > 0) this.#arrange();
  }

  get size(): number {
    return this.#values.length;
  }

  tryPush(value: T): boolean {
    const values = this.#values;
    const arrivals = this.#arrivals;
    let hole = values.length;
    checkRoom(hole);
    const target = this.#placeOfNew(value);
    while (hole > target) {
      const parent = (hole - 1) >> 1;
      values[hole] = values[parent];
      arrivals[hole] = arrivals[parent];
      hole = parent;
    }
    values[target] = value;
    arrivals[target] = this.#nextArrival++;
    return true;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const first = this.#values[0];
    const last = this.#values.length - 1;
    this.#sink(last, 0, last);
    this.#values.pop();
    this.#arrivals.pop();
    if (last > this.#peak) this.#peak = last;
    else if (isWorthCopying(last, this.#peak)) this.#adopt(this.toArray(), this.#arrivals.slice());
    return first;
  }

  peek(): T | undefined {
    return this.#values[0];
  }

  peekPriority(): undefined {
    return undefined;
  }

  clear(): this {
    this.beginChange();
    this.#adopt([], []);
    this.endChange();
    return this;
  }

  toArray(): T[] {
    return this.#values.slice();
  }

  clone(): StableHeap<T> {
    const copy = emptyHeap(this.#comparator);
    copy.#adopt(this.toArray(), this.#arrivals.slice());
    copy.#nextArrival = this.#nextArrival;
    return copy;
  }

  #adopt(values: T[], arrivals: number[]): void {
    this.#values = values;
    this.#arrivals = arrivals;
    this.#peak = 0;
  }

  #arrange(): void {
    const size = this.size;
    if (size === 1) checkAlone(this.#comparator, this.#values[0]);
    while (this.#nextArrival < size) this.#arrivals.push(this.#nextArrival++);
    for (let top = (size >> 1) - 1; top >= 0; top--) this.#sink(top, top, size);
  }

  /** A new value is the latest, so it passes only those that it is strictly before. */
  #placeOfNew(value: T): number {
    const values = this.#values;
    const comparator = this.#comparator;
    let place = values.length;
    this.beginChange();
    try {
      if (place === 0) checkAlone(comparator, value);
      while (place > 0 && compare(comparator, value, values[(place - 1) >> 1]) < 0) {
        place = (place - 1) >> 1;
      }
    } finally {
      this.endChange();
    }
    return place;
  }

  /** Overwrites the entry at `top` with the one at `from`, and sinks that among the first `size`. */
  #sink(from: number, top: number, size: number): void {
    const values = this.#values;
    const arrivals = this.#arrivals;
    let value = values[from];
    let arrival = arrivals[from];
    for (let at = this.#placeBelow(from, top, size); at >= top; at = (at - 1) >> 1) {
      const raisedValue = values[at];
      const raisedArrival = arrivals[at];
      values[at] = value;
      arrivals[at] = arrival;
      value = raisedValue;
      arrival = raisedArrival;
    }
  }

  /** Most entries belong near the bottom, so it follows the earlier child to a leaf and climbs back. */
  #placeBelow(from: number, top: number, size: number): number {
    let place = top;
    this.beginChange();
    try {
      for (let left = 2 * place + 1; left < size; left = 2 * place + 1) {
        place = left + 1 < size ? left + this.#leavesBefore(left + 1, left) : left;
      }
      while (place > top && this.#leavesBefore(from, place)) place = (place - 1) >> 1;
    } finally {
      this.endChange();
    }
    return place;
  }

  /** 1 or 0, which picks a child with no branch for the processor to misguess. */
  #leavesBefore(at: number, other: number): number {
    const order = compare(this.#comparator, this.#values[at], this.#values[other]);
    return order ? +(order < 0) : +(this.#arrivals[at] < this.#arrivals[other]);
  }
}

function emptyHeap<T>(comparator: Comparator<T>): StableHeap<T> {
  return new StableHeap(comparator, []);
}
