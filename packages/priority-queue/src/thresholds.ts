/**
 * The sizes at which a queue with priorities changes how it stores them. They were measured, and
 * affect only speed. Tests set them to small, odd values.
 */
export const THRESHOLDS = {
  /** A queue reconsiders its store after this many `enqueue` calls. */
  reviewInterval: 256,
  /** Above this size, a ladder is the fastest store. */
  ladderAbove: 2048,
  /** A queue keeps its ladder down to this size. The wide gap makes moving back and forth rare. */
  ladderDownTo: 64,
  /** Use counts as steady once this many entries in a row have arrived one at a time. */
  steadyArrivals: 64,
  /** A steady tournament with more slots than this for each entry plays needless matches. */
  slotsPerEntry: 32,
  /** A ladder deals its early arrivals into buckets once it has this many. */
  maxEarly: 1024,
};
