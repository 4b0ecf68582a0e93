import type { Comparator } from '#common/comparing.js';
import { describe } from '#common/describe.js';
import { refuseNumber } from '#common/errors.js';

/** Calls the user's `priority` and checks its answer. */
export function readPriority<T>(
  action: string,
  priority: (vertex: T) => number,
  vertex: T,
): number {
  const value = priority(vertex);
  if (typeof value !== 'number' || Number.isNaN(value)) {
    const rule = `the priority of ${describe(vertex)} must be a number other than NaN`;
    refuseNumber(action, rule, value);
  }
  return value;
}

/** Orders places by their priorities. Two equal infinities give NaN, which counts as a tie. */
export function lowestFirst(priorities: number[]): Comparator<number> {
  return (a, b) => priorities[a] - priorities[b];
}
