import { copyInto, type NumberStore } from './store.js';
import { NumberTournament } from './tournament/number-tournament.js';

const FIRST_CAPACITY = 32;

export class StableHeap<T> implements NumberStore<T> {
  size = 0;
  #arrivalCount = 0;
  #priorities = new Float64Array(FIRST_CAPACITY);
  #slots = Int32Array.from({ length: FIRST_CAPACITY }, (_, slot) => slot);
  #arrivals = new Float64Array(FIRST_CAPACITY);
  readonly #values: unknown[] = [null];

  push(value: T, priority: number): void {
    if (this.size === this.#slots.length) this.#grow();
    const priorities = this.#priorities;
    const slots = this.#slots;
    let hole = this.size++;
    const slot = slots[hole];
    this.#values[slot] = value;
    this.#arrivals[slot] = this.#arrivalCount++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (priorities[parent] <= priority) break;
      priorities[hole] = priorities[parent];
      slots[hole] = slots[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    slots[hole] = slot;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const priorities = this.#priorities;
    const slots = this.#slots;
    const arrivals = this.#arrivals;
    const top = slots[0];
    const value = this.#values[top] as T;
    this.#values[top] = null;
    const last = --this.size;
    const priority = priorities[last];
    const slot = slots[last];
    let hole = 0;
    for (let child = 1; child < last; child = (hole << 1) + 1) {
      const left = priorities[child];
      const right = priorities[child + 1];
      child +=
        left === right ? +(arrivals[slots[child + 1]] < arrivals[slots[child]]) : +(right < left);
      const least = priorities[child];
      if (least >= priority && (least > priority || arrivals[slots[child]] >= arrivals[slot]))
        break;
      priorities[hole] = least;
      slots[hole] = slots[child];
      hole = child;
    }
    priorities[hole] = priority;
    slots[hole] = slot;
    slots[last] = top;
    return value;
  }

  peek(): T | undefined {
    return this.size === 0 ? undefined : (this.#values[this.#slots[0]] as T);
  }

  peekPriority(): number | undefined {
    return this.size === 0 ? undefined : this.#priorities[0];
  }

  toArray(): T[] {
    return Array.from(this.#slots.subarray(0, this.size), (slot) => this.#values[slot] as T);
  }

  clear(): NumberTournament<T> {
    return new NumberTournament();
  }

  clone(): StableHeap<T> {
    return copyInto(emptyHeap<T>(), this);
  }

  forEach(visit: (value: T, priority: number) => void): void {
    const slots = this.#slots;
    const positions = Array.from({ length: this.size }, (_, position) => position);
    positions.sort((a, b) => this.#arrivals[slots[a]] - this.#arrivals[slots[b]]);
    for (const at of positions) visit(this.#values[slots[at]] as T, this.#priorities[at]);
  }

  #grow(): void {
    const capacity = 2 * this.size;
    const priorities = new Float64Array(capacity);
    const arrivals = new Float64Array(capacity);
    const slots = Int32Array.from({ length: capacity }, (_, slot) => slot);
    priorities.set(this.#priorities);
    arrivals.set(this.#arrivals);
    slots.set(this.#slots);
    this.#priorities = priorities;
    this.#arrivals = arrivals;
    this.#slots = slots;
  }
}

function emptyHeap<T>(): StableHeap<T> {
  return new StableHeap();
}
