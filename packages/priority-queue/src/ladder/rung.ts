import { randomBits } from '#common/random.js';
import { append, type Bucket, type Chunk, chunksOf, recycle } from './chunk.js';

/** The entries a split aims to leave in each bucket. Measured. */
const BUCKET_TARGET = 48;
/** Writing to more buckets than this at once overflows the CPU's cache. Measured. */
const MAX_BUCKETS = 512;
/** Two samples within this fraction of the range suggest that the priorities are crowded. */
const CROWDED = 256;
/** A rung that looks ahead covers up to this many times the range of its entries. Measured. */
const MAX_REACH = 6;
/**
 * The buckets are sized for the entries within this many times the mean distance from the least,
 * which are at least two in three. A long tail shares the last bucket, and does not widen the others.
 */
const BULK_PER_MEAN = 3;

/** A row of unsorted buckets. Everything in a bucket leaves before anything in the next one. */
export class Rung {
  /** The buckets before this one are used up. It takes the arrivals that belong to them. */
  current = 0;
  readonly buckets: Bucket[];
  /** Takes arrivals below this priority. Equal ones go further out, and so stay behind. */
  readonly limit: number = NaN;
  /** Bucket 1 starts at this priority, and each bucket is `1 / scale` wide. */
  readonly #origin: number = NaN;
  readonly #scale: number = NaN;

  constructor(buckets: Bucket[], limit: number, origin = 0, scale = 1) {
    this.buckets = buckets;
    this.limit = limit;
    this.#origin = origin;
    this.#scale = scale;
  }

  add(priority: number, value: unknown): void {
    const { buckets, current } = this;
    const last = buckets.length - 1;
    const position = 1 + (priority - this.#origin) * this.#scale;
    // The position is NaN for a priority equal to a pivot.
    const index = position < current + 1 ? current : position >= last ? last : position | 0 || 1;
    append(buckets, index, priority, value);
  }
}

function sample(chunks: Chunk[]): number {
  const { priorities, count } = chunks[randomBits() % chunks.length];
  return priorities[randomBits() % count];
}

/**
 * Deals a bucket of `count` entries, with priorities from `min` to `max`, into a new rung. In steady
 * use the priorities drift upwards, and a rung that `looksAhead` takes the later ones directly. That
 * is only possible when no entry waits further out.
 */
export function split(
  bucket: Chunk,
  count: number,
  min: number,
  max: number,
  meanAboveMin: number,
  looksAhead: boolean,
): Rung {
  const chunks = chunksOf(bucket);
  if (min === max) {
    // They are in order already, so each chunk becomes a bucket.
    for (const chunk of chunks) chunk.older = undefined;
    return new Rung(chunks, max, Infinity);
  }
  // Arrivals will about double a bucket that lies ahead.
  const needed = 2 + (looksAhead ? 2 * count : count) / BUCKET_TARGET;
  const reach = looksAhead ? Math.min(1 + MAX_BUCKETS / needed, MAX_REACH) : 1;
  // An infinite priority makes the bulk NaN.
  const bulk = BULK_PER_MEAN * meanAboveMin;
  const span = bulk < max - min ? bulk : max - min;
  const limit = looksAhead ? Math.max(max, min + reach * span) : max;
  const length = Math.min(reach * needed, MAX_BUCKETS) | 0;
  const scale = length / (reach * span);
  const pivot = sample(chunks);
  const isSpread =
    Math.abs(pivot - sample(chunks)) * CROWDED > span && scale > 0 && scale < Infinity;
  // With an infinite scale the three buckets are: below the pivot, equal to it, and above it.
  const rung = isSpread
    ? new Rung(Array(length + 1), limit, min, scale)
    : new Rung(Array(pivot < max ? 3 : 2), max, pivot, Infinity);
  for (const chunk of chunks) deal(chunk, rung);
  return rung;
}

function deal(chunk: Chunk, rung: Rung): void {
  const { priorities, values, count } = chunk;
  for (let at = 0; at < count; at++) {
    rung.add(priorities[at], values[at]);
    values[at] = undefined;
  }
  recycle(chunk);
}
