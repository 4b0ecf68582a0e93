import { bucketOf, estimateOf } from './mapping.js';

const NONE = /* @__PURE__ */ new Float64Array(0);
/** Room for this many buckets more, at least, whenever the row grows. */
const LEAST_MARGIN = 32;

/** How many positive numbers fell in each bucket: one row, which spans the buckets in use. */
export class Buckets {
  #counts = NONE;
  /** The bucket of `#counts[0]`. */
  #first = 0;
  readonly #steps: number;

  constructor(steps: number) {
    this.#steps = steps;
  }

  /** Counts a positive, finite number. O(1) amortised. */
  add(value: number, count: number): void {
    this.addToBucket(bucketOf(value, this.#steps), count);
  }

  addToBucket(bucket: number, count: number): void {
    const at = bucket - this.#first;
    if (at < 0 || at >= this.#counts.length) this.#reach(bucket);
    this.#counts[bucket - this.#first] += count;
  }

  /** The estimate of the number that has `rank` smaller ones before it. There must be one. */
  estimateAt(rank: number): number {
    const counts = this.#counts;
    let at = 0;
    for (let left = rank; left >= counts[at]; at++) left -= counts[at];
    return estimateOf(this.#first + at, this.#steps);
  }

  /** How many numbers are in the bucket of a positive, finite number, or in a lower one. */
  countThrough(value: number): number {
    return this.#total(-Infinity, bucketOf(value, this.#steps));
  }

  /** How many numbers are in the bucket of a positive, finite number, or in a higher one. */
  countFrom(value: number): number {
    return this.#total(bucketOf(value, this.#steps), Infinity);
  }

  /** The buckets that are not empty, with their counts, in ascending order. */
  toPairs(): [bucket: number, count: number][] {
    const pairs: [number, number][] = [];
    const counts = this.#counts;
    for (let at = 0; at < counts.length; at++) {
      if (counts[at] > 0) pairs.push([this.#first + at, counts[at]]);
    }
    return pairs;
  }

  clear(): void {
    this.#counts = NONE;
  }

  #total(firstBucket: number, lastBucket: number): number {
    const counts = this.#counts;
    const last = Math.min(lastBucket - this.#first, counts.length - 1);
    let total = 0;
    for (let at = Math.max(firstBucket - this.#first, 0); at <= last; at++) total += counts[at];
    return total;
  }

  /** Grows the row toward a bucket and half its length beyond, but not past the range of doubles. */
  #reach(bucket: number): void {
    const old = this.#counts;
    const oldFirst = old.length > 0 ? this.#first : bucket;
    const oldLast = oldFirst + old.length - 1;
    const margin = Math.max(old.length >> 1, LEAST_MARGIN);
    const lowest = bucketOf(Number.MIN_VALUE, this.#steps);
    const highest = bucketOf(Number.MAX_VALUE, this.#steps);
    const first = bucket < oldFirst ? Math.max(bucket - margin, lowest) : oldFirst;
    const last = bucket > oldLast ? Math.min(bucket + margin, highest) : oldLast;
    this.#counts = new Float64Array(last - first + 1);
    this.#counts.set(old, oldFirst - first);
    this.#first = first;
  }
}
