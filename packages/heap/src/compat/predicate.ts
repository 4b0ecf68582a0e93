import type { Comparator } from '#common/comparing.js';

/** Returns whether `a` must come out of the heap before `b`. */
export type Predicate<T> = (a: T, b: T) => boolean;

/** Asks both ways round, so that `<` and `<=` alike give 0 for a tie. */
export function comparatorOf<T>(comesFirst: Predicate<T>): Comparator<T> {
  return (a, b) => +!comesFirst(a, b) - +!comesFirst(b, a);
}

/** The plain `<` and `>` that the imitated libraries default to: it takes anything. */
export function looseAscending<T>(a: T, b: T): number {
  return a < b ? -1 : +(a > b);
}
