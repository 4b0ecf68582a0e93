import { refuseType } from './errors.js';

/** What `Array.prototype.sort` takes: negative when `a` comes first, positive when `b` does. */
export type Comparator<T> = (a: T, b: T) => number;

type DefaultOrder = 'ascending' | 'descending';

/** Marks ordkit's own comparators. String keys, so that they hold across builds and packages. */
interface SelfChecking {
  ordkitChecks?: true;
  ordkitOrder?: DefaultOrder;
}

/** Calls a user's comparator and refuses an answer that is not a number. NaN counts as a tie. */
export function compare<T>(comparator: Comparator<T>, a: T, b: T): number {
  const order = comparator(a, b);
  return typeof order === 'number' ? order : refuseAnswer(order);
}

function refuseAnswer(answer: unknown): never {
  refuseType(
    'compare',
    'a comparator must return a number (write (a, b) => a - b, not (a, b) => a < b)',
    answer,
  );
}

/** Declares that a comparator throws for any value that it cannot order. */
export function selfChecking<C extends Comparator<never>>(comparator: C): C {
  (comparator as SelfChecking).ordkitChecks = true;
  return comparator;
}

/**
 * Checks a value that has nothing to be compared with yet. Let in unchecked, a bad first value
 * would make every later add fail. A user's own comparator is never called for this.
 */
export function checkAlone<T>(comparator: Comparator<T>, value: T): void {
  if ((comparator as SelfChecking).ordkitChecks) comparator(value, value);
}

/** Declares that a comparator is the default order, or its reverse. */
export function defaultOrder<C extends Comparator<never>>(order: DefaultOrder, comparator: C): C {
  (comparator as SelfChecking).ordkitOrder = order;
  return selfChecking(comparator);
}

/** Which way a comparator runs, if it is the default order of any build. */
export function defaultOrderOf<T>(comparator: Comparator<T>): DefaultOrder | undefined {
  return (comparator as SelfChecking).ordkitOrder;
}
