import { checkFunction } from '#common/checks.js';
import {
  checkAlone,
  type Comparator,
  compare,
  defaultOrder,
  selfChecking,
} from '#common/comparing.js';
import { describe } from '#common/describe.js';
import { refuseNumber, refuseType } from '#common/errors.js';

/** Values of one kind can be compared with each other. Throws for a value that has no kind. */
function kindOf(value: unknown): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'bigint' || (typeof value === 'number' && value === value)) return 'number';
  // Unlike `instanceof`, this knows a Date from another realm.
  if ((value as Date | undefined)?.getTime && +value! === +value!) return 'Date';
  refuseNumber(
    'compare',
    'the default order takes a number (not NaN), bigint, string or valid Date',
    value,
  );
}

/**
 * The default comparator, which puts the smallest value first. It orders numbers and bigints,
 * strings by code unit, or Dates. It throws for any other value, and for a mix of those kinds.
 * O(1).
 */
export const ascending: <T>(a: T, b: T) => number = /* @__PURE__ */ defaultOrder(
  'ascending',
  <T>(a: T, b: T): number => {
    if (typeof a === 'number' && typeof b === 'number' && a === a && b === b) {
      return +(a > b) - +(a < b);
    }
    if (kindOf(a) !== kindOf(b)) {
      refuseType('compare', `a value must be of the same type as ${describe(b)}`, a);
    }
    return a < b ? -1 : +(a > b);
  },
);

/** The reverse of `ascending`, which puts the largest value first. O(1). */
export const descending: <T>(a: T, b: T) => number = /* @__PURE__ */ defaultOrder(
  'descending',
  <T>(a: T, b: T): number => ascending(b, a),
);

/**
 * Returns a comparator that orders by the first comparator, and breaks ties with the following
 * ones. A comparison takes O(the number of comparators).
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  for (const comparator of comparators) checkFunction('chain', 'each comparator', comparator);
  return selfChecking((a: T, b: T): number => {
    if (Object.is(a, b)) {
      for (const comparator of comparators) checkAlone(comparator, a);
      return 0;
    }
    for (const comparator of comparators) {
      const order = compare(comparator, a, b);
      if (order) return order;
    }
    return 0;
  });
}
