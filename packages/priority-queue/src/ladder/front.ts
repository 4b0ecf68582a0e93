/**
 * The front is the entries about to leave, in parallel arrays. It is sorted backwards, so that the
 * next one out is the last.
 */
import { type Bucket, recycle } from './chunk.js';

/** The longest bucket that is sorted instead of split again. Measured. */
export const MAX_SORTED = 192;

/** All queues share it, which is safe because no user code runs during a sort. */
const cellStarts = /* @__PURE__ */ new Int32Array(MAX_SORTED + 2);

/**
 * Sorts a bucket into an empty front, keeping ties in order. A counting sort into about one cell an
 * entry leaves little for the insertion sort to do.
 */
export function load(
  priorities: number[],
  values: unknown[],
  bucket: Bucket,
  count: number,
  min: number,
  max: number,
): void {
  const starts = cellStarts;
  const scale = count / (max - min) < Infinity ? count / (max - min) : 0;
  while (values.length < count) priorities[values.push(undefined) - 1] = 0;
  for (let cell = 0; cell <= count + 1; cell++) starts[cell] = 0;
  for (let chunk = bucket; chunk; chunk = chunk.older) {
    const unsorted = chunk.priorities;
    for (let at = chunk.count - 1; at >= 0; at--)
      starts[(((max - unsorted[at]) * scale) | 0) + 1]++;
  }
  for (let cell = 1, total = 0; cell <= count; cell++) starts[cell] = total += starts[cell];
  while (bucket) {
    const { priorities: unsorted, values: unsortedValues, older } = bucket;
    for (let at = bucket.count - 1; at >= 0; at--) {
      const position = starts[((max - unsorted[at]) * scale) | 0]++;
      priorities[position] = unsorted[at];
      values[position] = unsortedValues[at];
      unsortedValues[at] = undefined;
    }
    recycle(bucket);
    bucket = older;
  }
  for (let at = 1; at < count; at++) {
    const priority = priorities[at];
    if (priorities[at - 1] >= priority) continue;
    const value = values[at];
    let hole = at;
    do {
      priorities[hole] = priorities[hole - 1];
      values[hole] = values[hole - 1];
    } while (--hole > 0 && priorities[hole - 1] < priority);
    priorities[hole] = priority;
    values[hole] = value;
  }
}
