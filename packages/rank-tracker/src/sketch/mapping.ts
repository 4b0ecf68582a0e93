/*
 * Which bucket a positive number belongs to. DDSketch takes a logarithm. This is the paper's fast
 * variant, which reads one off the number's bits: the exponent, plus the fraction as a straight
 * line between two powers of two. That is exact arithmetic, so every runtime picks the same bucket.
 *
 * Each doubling is cut into `steps` equal buckets, and bucket 0 starts at 1. The widest of them, in
 * relative terms, has all its values within 1 / (2 * steps + 1) of its estimate.
 *
 * Below 2^-1022 doubles lose precision, and rounding an estimate can double its error. So there a
 * doubling has twice as many buckets.
 */

const EXPONENT_BIAS = 1023;
const LEAST_EXPONENT = -1022;
const LEAST_NORMAL = 2.2250738585072014e-308;
/** Multiplying by 2 to this power makes any subnormal number a normal one. */
const LIFT_EXPONENT = 64;
const LIFT = 0x10000000000000000;
/** The high word of a double holds 20 bits of its fraction, and the low word 32 more. */
const HIGH_FRACTION_BITS = 20;
const HIGH_FRACTION_MASK = 0xfffff;
const HIGH_UNIT = 0x100000;

const normalBucketOf = /* @__PURE__ */ createNormalMapping();

/** The number of buckets in a doubling that keeps estimates within a relative error. */
export function stepsFor(accuracy: number): number {
  return Math.ceil(0.5 / accuracy);
}

/** The bucket of a positive, finite number. */
export function bucketOf(value: number, steps: number): number {
  if (value >= LEAST_NORMAL) return normalBucketOf(value, steps);
  const fine = normalBucketOf(value * LIFT, 2 * steps) - LIFT_EXPONENT * 2 * steps;
  return fine - LEAST_EXPONENT * steps;
}

/** The number with the least relative distance to both ends of a bucket. */
export function estimateOf(bucket: number, steps: number): number {
  if (bucket >= LEAST_EXPONENT * steps) return normalEstimateOf(bucket, steps);
  const fine = bucket + LEAST_EXPONENT * steps;
  return normalEstimateOf(fine + LIFT_EXPONENT * 2 * steps, 2 * steps) / LIFT;
}

/**
 * The view lives in a closure, where the engine knows it for a constant. At the top of a bundle it
 * would be a `var`, and an `add` would take half as long again.
 */
function createNormalMapping(): (value: number, steps: number) => number {
  const bits = new DataView(new ArrayBuffer(8));
  return (value, steps) => {
    bits.setFloat64(0, value, true);
    const high = bits.getInt32(4, true);
    const exponent = (high >> HIGH_FRACTION_BITS) - EXPONENT_BIAS;
    const low = bits.getUint32(0, true) / 2 ** 32;
    const fraction = ((high & HIGH_FRACTION_MASK) + low) / HIGH_UNIT;
    return exponent * steps + ((fraction * steps) | 0);
  };
}

function normalEstimateOf(bucket: number, steps: number): number {
  const exponent = Math.floor(bucket / steps);
  const low = 1 + (bucket - exponent * steps) / steps;
  const high = low + 1 / steps;
  return ((2 * low * high) / (low + high)) * powerOfTwo(exponent);
}

/** Unlike `2 ** exponent`, this is exact on every runtime. */
function powerOfTwo(exponent: number): number {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setInt32(4, (exponent + EXPONENT_BIAS) << HIGH_FRACTION_BITS, true);
  return bits.getFloat64(0, true);
}
