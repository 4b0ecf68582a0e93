/**
 * A tournament keeps its entries in a row, in arrival order, and they do not move when others come
 * and go. So adding is an append, and a tie needs no counter. When the row's end is reached, the
 * entries close up, in a row that they fill at most half.
 *
 * A bracket over the row finds the next one out. It is a complete binary tree: node 1 is the final,
 * the children of node `n` are `2n` and `2n + 1`, and slot `s` would be node `capacity + s`. Each node
 * holds the slot of the least entry below it, the lower slot on a tie. New entries join the bracket
 * only when it is needed, a whole burst at once, for about one comparison each.
 *
 * Winners are picked by arithmetic, because the processor would misguess half of all branches:
 * `a ^ ((a ^ b) & (0 - bit))` is `b` if the bit is 1, and otherwise `a`. Each match then waits
 * for the one below. In a bracket of priorities they are played in pairs: the second rival meets both
 * who might win the first match, which halves the waiting for half as many comparisons again.
 */
import { MAX_LENGTH } from '#common/array-limit.js';

/** A new tournament's rows are literals of this length, which the engine makes in one step. */
const FIRST_CAPACITY = 16;
/** Up to here a row grows fourfold, which spares a short-lived queue some copies. */
const QUICK_GROWTH = 256;
/** The longest row of which a blank is kept. */
const MAX_BLANK = 2048;

/** The length of the row in which this many entries close up. */
export function capacityFor(size: number): number {
  let capacity = FIRST_CAPACITY;
  while (capacity < 2 * size && capacity < MAX_LENGTH) capacity *= capacity < QUICK_GROWTH ? 4 : 2;
  return capacity;
}

/** Makes rows by copying a blank of each capacity, which is much quicker than filling them. */
export function copier<Cell>(make: (capacity: number) => Cell[]): (capacity: number) => Cell[] {
  const blanks = new Map<number, Cell[]>();
  return (capacity) => {
    if (capacity > MAX_BLANK) return make(capacity);
    if (!blanks.has(capacity)) blanks.set(capacity, make(capacity));
    return blanks.get(capacity)!.slice();
  };
}

/** Doubles the row up to the capacity. Unlike `fill`, that gives an array without holes. */
export function repeated<Cell>(row: Cell[], capacity: number): Cell[] {
  while (row.length < capacity) row = row.concat(row);
  return row;
}

export const vacantValues = /* @__PURE__ */ copier<unknown>((capacity) =>
  repeated([null], capacity),
);
