import { seededRandom } from '#testing/random.js';

/** The same `length` numbers from 0 to 1 on every call. */
export function randomNumbers(length: number): number[] {
  return Array.from({ length }, seededRandom(1));
}

/** How many values there are, or -1 if they are out of order. */
export function countSorted(values: Iterable<number>): number {
  let [count, previous] = [0, -Infinity];
  for (const value of values) {
    if (value < previous) return -1;
    previous = value;
    count++;
  }
  return count;
}
