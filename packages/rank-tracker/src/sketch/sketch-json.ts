import { cannot, refuseNumber, refuseType } from '#common/errors.js';
import { bucketOf, stepsFor } from './mapping.js';

/**
 * The data that `QuantileSketch.toJSON` returns and `fromJSON` reads. It is safe to pass to
 * `JSON.stringify`.
 */
export interface QuantileSketchJSON {
  /** The version of this format. */
  version: 1;
  /** The sketch's `accuracy`, which also determines the boundaries of the buckets. */
  accuracy: number;
  /** The smallest value, or `null` if there is none. */
  min: number | null;
  /** The largest value, or `null` if there is none. */
  max: number | null;
  /**
   * The sum of the values. A sum that has overflowed is a string, because JSON has no such number.
   */
  sum: number | 'Infinity' | '-Infinity' | 'NaN';
  /** How many values were 0. */
  zeros: number;
  /**
   * The counts of the positive values. Each bucket in use has one pair, in ascending order of
   * bucket.
   */
  positive: [bucket: number, count: number][];
  /** The counts of the negative values, in the same form. They are bucketed by absolute value. */
  negative: [bucket: number, count: number][];
}

/** Finer than this, the buckets of the whole range of doubles would take gigabytes. */
const FINEST_ACCURACY = 0.0001;
const READ = 'read QuantileSketch from JSON';

export function checkAccuracy(action: string, accuracy: unknown): void {
  if (typeof accuracy !== 'number' || !(accuracy >= FINEST_ACCURACY && accuracy < 1)) {
    refuseNumber(action, `accuracy must be at least ${FINEST_ACCURACY} and below 1`, accuracy);
  }
}

export function writeSum(sum: number): QuantileSketchJSON['sum'] {
  return Number.isFinite(sum) ? sum : (String(sum) as 'Infinity');
}

export function totalOf(pairs: [number, number][]): number {
  return pairs.reduce((total, [, count]) => total + count, 0);
}

/** Throws for anything that `toJSON` could not have given. O(buckets). */
export function checkSketchJSON(json: unknown): asserts json is QuantileSketchJSON {
  if (typeof json !== 'object' || !json || Array.isArray(json)) {
    const hint = typeof json === 'string' ? ' (call JSON.parse first)' : '';
    refuseType(READ, `it must be the object that toJSON gave${hint}`, json);
  }
  const { version, accuracy, sum, zeros, positive, negative } = json as QuantileSketchJSON;
  if (version !== 1) {
    const isNewer = typeof version === 'number' && version > 1;
    const hint = isNewer ? ' (a later one needs a newer @ordkit/rank-tracker)' : '';
    refuseNumber(READ, `version must be 1${hint}`, version);
  }
  checkAccuracy(READ, accuracy);
  if (!Number.isFinite(sum) && sum !== 'Infinity' && sum !== '-Infinity' && sum !== 'NaN') {
    refuseNumber(READ, 'sum must be a number', sum);
  }
  if (!Number.isSafeInteger(zeros) || zeros < 0) {
    refuseNumber(READ, 'zeros must be a non-negative integer', zeros);
  }
  checkPairs('positive', positive, stepsFor(accuracy));
  checkPairs('negative', negative, stepsFor(accuracy));
  const count = zeros + totalOf(positive) + totalOf(negative);
  if (!Number.isSafeInteger(count)) refuseNumber(READ, 'the count must stay below 2^53', count);
  if (count === 0) checkEmpty(json as QuantileSketchJSON);
  else checkExtremes(json as QuantileSketchJSON);
}

function checkPairs(name: string, pairs: unknown, steps: number): void {
  if (!Array.isArray(pairs)) refuseType(READ, `${name} must be an array`, pairs);
  let least = bucketOf(Number.MIN_VALUE, steps);
  const greatest = bucketOf(Number.MAX_VALUE, steps);
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      refuseType(READ, `${name} must hold [bucket, count] pairs`, pair);
    }
    const [bucket, count] = pair;
    if (!Number.isInteger(bucket) || bucket < least || bucket > greatest) {
      refuseNumber(READ, `the next bucket must be an integer from ${least} to ${greatest}`, bucket);
    }
    if (!Number.isSafeInteger(count) || count < 1) {
      refuseNumber(READ, "a bucket's count must be a positive integer", count);
    }
    least = bucket + 1;
  }
}

function checkEmpty({ min, max, sum }: QuantileSketchJSON): void {
  if (min === null && max === null && sum === 0) return;
  const rule = 'with no values, min and max must be null and sum 0';
  throw new RangeError(cannot(READ, rule, { min, max, sum }));
}

/** Quantiles are clamped to `min` and `max`, so wrong ones would spoil them all in silence. */
function checkExtremes(json: QuantileSketchJSON): void {
  const { accuracy, min, max, zeros, positive, negative } = json;
  const steps = stepsFor(accuracy);
  const isOutermost = (value: number, near: typeof positive, far: typeof positive): boolean => {
    if (near.length > 0) return value > 0 && bucketOf(value, steps) === near.at(-1)![0];
    if (zeros > 0) return value === 0;
    return value < 0 && bucketOf(-value, steps) === far[0][0];
  };
  if (!Number.isFinite(max) || !isOutermost(max!, positive, negative)) {
    refuseNumber(READ, 'max must be a number in the last bucket', max);
  }
  if (!Number.isFinite(min) || !isOutermost(-min!, negative, positive) || min! > max!) {
    refuseNumber(READ, 'min must be a number in the first bucket, and at most max', min);
  }
}
