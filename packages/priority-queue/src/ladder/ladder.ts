/**
 * A ladder queue: it sorts only what is about to leave.
 *
 *     front (sorted) and early arrivals  <=  innermost rung  <=  ...  <=  outermost rung (no limit)
 *
 * An arrival is appended to the bucket that covers its priority. When the front runs out, the next
 * bucket is sorted into it, or, if that bucket is long, split into a new innermost rung. An arrival
 * that belongs among the front goes into a tournament instead. No step reorders equal priorities.
 *
 * Cost: evenly spread priorities are split by range, and an entry moves two or three times. Crowded
 * ones are split around a random pivot, as in quicksort, so an entry can expect O(log n) moves
 * whatever the priorities. Chance affects the time alone, never the order.
 */
import { checkRoom } from '#common/array-limit.js';
import { NumberTournament } from '../tournament/number-tournament.js';
import { copyInto, type NumberStore } from '../store.js';
import { THRESHOLDS } from '../thresholds.js';
import { type Chunk, chunksOf } from './chunk.js';
import { load, MAX_SORTED } from './front.js';
import { Rung, split } from './rung.js';

/** A front up to this long is sorted even if many arrivals will fall inside it. */
const MAX_BUSY_FRONT = 64;

/** Values ordered by a number, first in first out among equals. */
export class Ladder<T> implements NumberStore<T> {
  size = 0;
  readonly #priorities = [NaN];
  readonly #values: unknown[] = [undefined];
  #frontCount = 0;
  /** Arrivals below this priority are early. Each is newer than its equals in the front. */
  #frontLimit = -Infinity;
  readonly #early = new NumberTournament<T>();
  #innermost = new Rung([undefined], Infinity);
  /** Outermost first, so their limits never rise. */
  readonly #rungs = [this.#innermost];

  push(value: T, priority: number): void {
    checkRoom(this.size);
    if (priority < this.#frontLimit) this.#addEarly(value, priority);
    else {
      const rung = priority < this.#innermost.limit ? this.#innermost : this.#outerRung(priority);
      rung.add(priority, value);
    }
    this.size++;
  }

  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.#isEarlyNext() ? this.#early.pop() : this.#popFront();
    this.size--;
    return value;
  }

  peek(): T | undefined {
    if (this.size === 0) return undefined;
    if (this.#isEarlyNext()) return this.#early.peek();
    if (this.#frontCount === 0) this.#refill();
    return this.#values[this.#frontCount - 1] as T;
  }

  peekPriority(): number | undefined {
    if (this.size === 0) return undefined;
    if (this.#isEarlyNext()) return this.#early.peekPriority();
    if (this.#frontCount === 0) this.#refill();
    return this.#priorities[this.#frontCount - 1];
  }

  toArray(): T[] {
    const values: T[] = [];
    this.forEach((value) => values.push(value));
    return values;
  }

  clear(): NumberTournament<T> {
    return new NumberTournament();
  }

  clone(): Ladder<T> {
    return copyInto(emptyLadder<T>(), this);
  }

  /** Visits every entry: the next one out first, and equal priorities in arrival order. */
  forEach(visit: (value: T, priority: number) => void): void {
    if (this.size === 0) return;
    if (this.#early.size > 0) this.#spill();
    this.#refill();
    for (let at = this.#frontCount; at--;) visit(this.#values[at] as T, this.#priorities[at]);
    for (let depth = this.#rungs.length; depth--;) {
      for (const { priorities, values, count } of this.#rungs[depth].buckets.flatMap(chunksOf)) {
        for (let at = 0; at < count; at++) visit(values[at] as T, priorities[at]);
      }
    }
  }

  #addEarly(value: T, priority: number): void {
    this.#early.push(value, priority);
    if (this.#early.size >= THRESHOLDS.maxEarly) this.#spill();
  }

  #isEarlyNext(): boolean {
    const early = this.#early;
    if (early.size === 0) return false;
    return this.#frontCount === 0 || early.peekPriority()! < this.#priorities[this.#frontCount - 1];
  }

  #popFront(): T {
    if (this.#frontCount === 0) this.#refill();
    const value = this.#values[--this.#frontCount] as T;
    this.#values[this.#frontCount] = undefined;
    return value;
  }

  /** Makes a new rung of the front and the early arrivals, which empties both. */
  #spill(): void {
    this.#innermost = new Rung([undefined], this.#frontLimit);
    this.#rungs.push(this.#innermost);
    this.#frontLimit = -Infinity;
    while (this.#frontCount > 0) {
      this.#innermost.add(this.#priorities[this.#frontCount - 1], this.#popFront());
    }
    this.#early.forEach((value, priority) => this.#innermost.add(priority, value));
    this.#early.clear();
  }

  /** The innermost rung whose limit is above `priority`, or else the outermost. */
  #outerRung(priority: number): Rung {
    const rungs = this.#rungs;
    let low = 0;
    for (let high = rungs.length - 2; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (priority < rungs[middle].limit) low = middle;
      else high = middle - 1;
    }
    return rungs[low];
  }

  #refill(): void {
    const rungs = this.#rungs;
    while (this.#frontCount === 0) {
      const rung = this.#innermost;
      const bucket = rung.buckets[rung.current];
      rung.buckets[rung.current] = undefined;
      if (rung.current === rung.buckets.length - 1 && rungs.length > 1) rungs.pop();
      if (bucket) this.#arrange(bucket);
      else rung.current++;
      this.#innermost = rungs[rungs.length - 1];
    }
  }

  /** Turns a bucket into the front or into a new rung. */
  #arrange(bucket: Chunk): void {
    let min = Infinity;
    let max = -Infinity;
    let count = 0;
    // Summed as offsets, large priorities such as timestamps keep their precision.
    const first = bucket.priorities[0];
    let offsets = 0;
    for (let chunk: Chunk | undefined = bucket; chunk; chunk = chunk.older) {
      const { priorities } = chunk;
      count += chunk.count;
      for (let at = chunk.count - 1; at >= 0; at--) {
        if (priorities[at] < min) min = priorities[at];
        if (priorities[at] > max) max = priorities[at];
        offsets += priorities[at] - first;
      }
    }
    const isAll = count === this.size;
    // Any rungs that are left are empty then, and their limits would be in the way.
    while (isAll && this.#rungs.length > 1) this.#rungs.pop();
    const isSteady = this.#frontLimit > -Infinity;
    // A front that is much of a queue in steady use would take many arrivals, each a slow insert.
    const isBusy = count > MAX_BUSY_FRONT && 4 * count > this.size && isSteady;
    if (count > MAX_SORTED || isBusy) {
      const meanAboveMin = first - min + offsets / count;
      this.#rungs.push(split(bucket, count, min, max, meanAboveMin, isAll && isSteady));
      return;
    }
    load(this.#priorities, this.#values, bucket, count, min, max);
    this.#frontCount = count;
    this.#frontLimit = max;
  }
}

function emptyLadder<T>(): Ladder<T> {
  return new Ladder();
}
