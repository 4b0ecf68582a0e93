import { checkNumber } from '#common/checks.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { Structure } from '#common/structure.js';
import { checkQuantile } from '../checks.js';
import { nearestRank } from '../quantile-position.js';
import { Buckets } from './buckets.js';
import { checkAddition, checkTotal } from './checks.js';
import { stepsFor } from './mapping.js';
import {
  checkAccuracy,
  checkSketchJSON,
  totalOf,
  writeSum,
  type QuantileSketchJSON,
} from './sketch-json.js';

/** The options of a {@link QuantileSketch}. */
export interface QuantileSketchOptions {
  /**
   * The maximum relative error of a quantile. It must be at least 0.0001 and less than 1. The
   * default is 0.01.
   */
  accuracy?: number | undefined;
}

export const DEFAULT_ACCURACY = 0.01;

const ADD = 'add to QuantileSketch';
const MERGE = 'merge into QuantileSketch';

const OPTIONS: OptionNames<QuantileSketchOptions> = { accuracy: true };

/**
 * Estimates quantiles of a stream of any length, each within a relative error. It uses the DDSketch
 * algorithm, which counts values in buckets. O(buckets) means that a call scans them.
 *
 * A sketch of latencies takes a few kB. No sketch takes more than 35 kB times
 * `ceil(0.5 / accuracy)`, which is 1.8 MB at the default accuracy.
 */
export class QuantileSketch extends Structure {
  readonly #accuracy: number;
  readonly #positive: Buckets;
  /** By magnitude. */
  readonly #negative: Buckets;
  #negatives = 0;
  #zeros = 0;
  #count = 0;
  #sum = 0;
  #min = Infinity;
  #max = -Infinity;

  /** Creates an empty sketch. O(1). */
  constructor(options: QuantileSketchOptions = {}) {
    super();
    checkOptions('create QuantileSketch', options, OPTIONS);
    const { accuracy = DEFAULT_ACCURACY } = options;
    checkAccuracy('create QuantileSketch', accuracy);
    this.#accuracy = accuracy;
    this.#positive = new Buckets(stepsFor(accuracy));
    this.#negative = new Buckets(stepsFor(accuracy));
  }

  /**
   * Creates a sketch from the result of `toJSON`. Throws if the data is malformed or has a newer
   * format. O(buckets).
   */
  static fromJSON(json: unknown): QuantileSketch {
    checkSketchJSON(json);
    const sketch = emptySketch(json.accuracy);
    sketch.#absorb(json);
    return sketch;
  }

  /** The maximum relative error of a quantile. O(1). */
  get accuracy(): number {
    return this.#accuracy;
  }

  /** The number of values added. O(1). */
  get count(): number {
    return this.#count;
  }

  /** The exact smallest value, or `undefined` if the sketch is empty. O(1). */
  get min(): number | undefined {
    return this.#count > 0 ? this.#min : undefined;
  }

  /** The exact largest value, or `undefined` if the sketch is empty. O(1). */
  get max(): number | undefined {
    return this.#count > 0 ? this.#max : undefined;
  }

  /** The sum of the values. O(1). */
  get sum(): number {
    return this.#sum;
  }

  /** @internal */
  ordkitContents(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'QuantileSketch';
  }

  /** Returns whether the sketch has no values. O(1). */
  isEmpty(): boolean {
    return this.#count === 0;
  }

  /** Adds a finite number `count` times, or once by default. O(1) amortised. */
  add(value: number, count = 1): void {
    checkNoExtra(ADD, 'it takes one value and its count', arguments[2]);
    checkAddition(ADD, value, count, this.#count);
    if (value > 0) this.#positive.add(value, count);
    else if (value === 0) this.#zeros += count;
    else {
      this.#negative.add(-value, count);
      this.#negatives += count;
    }
    this.#count += count;
    this.#sum += value * count;
    // Adding 0 turns -0 into 0, which is all that JSON would keep of it.
    if (value < this.#min) this.#min = value + 0;
    if (value > this.#max) this.#max = value + 0;
  }

  /**
   * Estimates the quantile `q`, from 0 to 1, or returns `undefined` if the sketch is empty. The
   * result is within `accuracy` of the smallest value that at least that share of the values do
   * not exceed. O(buckets).
   */
  quantile(q: number): number | undefined {
    checkQuantile('read QuantileSketch', q);
    if (this.#count === 0) return undefined;
    const rank = nearestRank(q, this.#count);
    if (rank === 0) return this.#min;
    if (rank === this.#count - 1) return this.#max;
    return Math.min(Math.max(this.#estimateAt(rank), this.#min), this.#max);
  }

  /**
   * Estimates the median, as `quantile(0.5)` does. For an even number of values, it uses the lower
   * of the middle two. O(buckets).
   */
  median(): number | undefined {
    return this.quantile(0.5);
  }

  /**
   * Estimates the fraction of the values that are less than or equal to `value`, or returns
   * `undefined` if the sketch is empty. The result is from 0 to 1. It may also count values that
   * exceed `value` by a relative difference of up to twice `accuracy`. O(buckets).
   */
  fractionAtMost(value: number): number | undefined {
    checkNumber('read QuantileSketch', 'value', value);
    if (this.#count === 0) return undefined;
    if (value < this.#min) return 0;
    if (value >= this.#max) return 1;
    // The largest value is known to be above, even if it shares the bucket.
    return Math.min(this.#countThroughBucketOf(value), this.#count - 1) / this.#count;
  }

  /**
   * Adds all the values of another sketch, which must have the same accuracy. The other sketch is
   * not changed. O(buckets).
   */
  merge(other: QuantileSketch): void {
    // By name, since the other may come from another build or copy of this package.
    if (other?.[Symbol.toStringTag] !== 'QuantileSketch') {
      refuseType(MERGE, 'other must be a QuantileSketch (use fromJSON on plain data)', other);
    }
    if (other.accuracy !== this.#accuracy) {
      refuseNumber(MERGE, `the other's accuracy must be ${this.#accuracy} too`, other.accuracy);
    }
    checkTotal(MERGE, this.#count + other.count);
    const json: unknown = other.toJSON();
    checkSketchJSON(json);
    this.#absorb(json);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#positive.clear();
    this.#negative.clear();
    this.#negatives = 0;
    this.#zeros = 0;
    this.#count = 0;
    this.#sum = 0;
    this.#min = Infinity;
    this.#max = -Infinity;
  }

  /** Returns the sketch as plain data that you can store or send. O(buckets). */
  toJSON(): QuantileSketchJSON {
    return {
      version: 1,
      accuracy: this.#accuracy,
      min: this.min ?? null,
      max: this.max ?? null,
      sum: writeSum(this.#sum),
      zeros: this.#zeros,
      positive: this.#positive.toPairs(),
      negative: this.#negative.toPairs(),
    };
  }

  /** @internal */
  protected ordkitPrint(): string {
    const figures = `min: ${this.min}, median: ${this.median()}, max: ${this.max}`;
    return `QuantileSketch(${this.#count}) {${this.#count > 0 ? ` ${figures} ` : ''}}`;
  }

  #countThroughBucketOf(value: number): number {
    if (value < 0) return this.#negative.countFrom(-value);
    return this.#negatives + this.#zeros + (value > 0 ? this.#positive.countThrough(value) : 0);
  }

  #estimateAt(rank: number): number {
    const firstPositive = this.#negatives + this.#zeros;
    if (rank >= firstPositive) return this.#positive.estimateAt(rank - firstPositive);
    return rank < this.#negatives ? -this.#negative.estimateAt(this.#negatives - 1 - rank) : 0;
  }

  #absorb({ min, max, sum, zeros, positive, negative }: QuantileSketchJSON): void {
    for (const [bucket, count] of positive) this.#positive.addToBucket(bucket, count);
    for (const [bucket, count] of negative) this.#negative.addToBucket(bucket, count);
    const negatives = totalOf(negative);
    this.#negatives += negatives;
    this.#zeros += zeros;
    this.#count += negatives + zeros + totalOf(positive);
    this.#sum += Number(sum);
    this.#min = Math.min(this.#min, min ?? Infinity);
    this.#max = Math.max(this.#max, max ?? -Infinity);
  }
}

function emptySketch(accuracy: number): QuantileSketch {
  return new QuantileSketch({ accuracy });
}
