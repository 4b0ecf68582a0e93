import { refuseNumber } from '#common/errors.js';

/** Throws unless a sketch that holds `held` values can take `value`, `count` times. */
export function checkAddition(action: string, value: number, count: number, held: number): void {
  if (!Number.isFinite(value)) refuseNumber(action, 'value must be a finite number', value);
  if (count !== 1 && !(Number.isInteger(count) && count > 0)) {
    refuseNumber(action, 'count must be a positive integer', count);
  }
  checkTotal(action, held + count);
}

/** Throws for a number of values that is too large to count exactly. */
export function checkTotal(action: string, total: number): void {
  if (total > Number.MAX_SAFE_INTEGER) {
    refuseNumber(action, 'the count must stay below 2^53', total);
  }
}
