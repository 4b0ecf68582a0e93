/**
 * The bracket of a row of values. `seats` has each slot's own number, or `VACANT`, and a node with
 * nothing below it is `VACANT` too.
 */
import { type Comparator, compare } from '#common/comparing.js';

export const VACANT = -1;
export const FINAL = 1;

/** The winner of two slots, of which `left` is the older. */
function play<T>(values: T[], comparator: Comparator<T>, left: number, right: number): number {
  if (left === VACANT) return right;
  if (right === VACANT) return left;
  return left ^ ((left ^ right) & (0 - +(compare(comparator, values[right], values[left]) < 0)));
}

/** Enters the slots from `first` to `last`, which are the newest. It may be repeated after an error. */
export function enter<T>(
  values: T[],
  seats: number[],
  bracket: number[],
  comparator: Comparator<T>,
  first: number,
  last: number,
): void {
  const capacity = bracket.length;
  let low = (capacity + first) >> 1;
  let high = (capacity + last) >> 1;
  for (let node = low; node <= high; node++) {
    const left = (node << 1) - capacity;
    bracket[node] = play(values, comparator, seats[left], seats[left + 1]);
  }
  while (low < high) {
    low >>= 1;
    high >>= 1;
    for (let node = low; node <= high; node++) {
      bracket[node] = play(values, comparator, bracket[node << 1], bracket[(node << 1) + 1]);
    }
  }
  // One slot is left. It goes on until it meets an older one that is no worse.
  const winner = bracket[low];
  if (winner < first) return;
  for (let node = low >> 1, beaten = VACANT; node > 0; node >>= 1) {
    const holder = bracket[node];
    const isRival = holder !== VACANT && holder !== beaten && holder < first;
    if (isRival && !(compare(comparator, values[winner], values[holder]) < 0)) break;
    beaten = holder;
    bracket[node] = winner;
  }
}

/** Plays again, without the champion in `slot`, the matches that it had won. */
export function withdraw<T>(
  values: T[],
  seats: number[],
  bracket: number[],
  comparator: Comparator<T>,
  slot: number,
): void {
  let node = (bracket.length + slot) >> 1;
  let winner = seats[slot ^ 1];
  bracket[node] = winner;
  while (node > FINAL) {
    const rival = bracket[node ^ 1];
    if (winner === VACANT) winner = rival;
    else if (rival !== VACANT) {
      const order = compare(comparator, values[rival], values[winner]);
      // The rival of an odd node lies to the left, and so wins a tie.
      const loses = +(order < 0) | (+!(order > 0) & node);
      winner ^= (winner ^ rival) & (0 - loses);
    }
    node >>= 1;
    bracket[node] = winner;
  }
}

/** Undoes a `withdraw`, whole or in part, after the comparator has thrown. */
export function reinstate(bracket: number[], slot: number): void {
  for (let node = (bracket.length + slot) >> 1; node > 0; node >>= 1) bracket[node] = slot;
}
