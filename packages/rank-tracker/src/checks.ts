import { checkCount, checkNumber } from '#common/checks.js';
import { refuseNumber, refuseType } from '#common/errors.js';

/** Throws for a name that is not a string. */
export function checkName(action: string, name: unknown): void {
  if (typeof name !== 'string') refuseType(action, 'name must be a string', name);
}

/** Throws for fractions, NaN and whatever is not a number. Infinities pass: they are out of range. */
export function checkInteger(action: string, name: string, value: number): void {
  if (typeof value !== 'number' || Math.floor(value) !== value) {
    refuseNumber(action, `${name} must be an integer`, value);
  }
}

/** Throws for a bad offset or count of a page. */
export function checkPage(action: string, offset: number, count: number): void {
  checkCount(action, 'offset', offset);
  checkCount(action, 'count', count);
}

/** Throws for bad bounds of a range of scores. */
export function checkScoreRange(action: string, minScore: number, maxScore: number): void {
  checkNumber(action, 'minScore', minScore);
  checkNumber(action, 'maxScore', maxScore);
}

/** Throws for a quantile outside 0 to 1. */
export function checkQuantile(action: string, q: number): void {
  if (typeof q !== 'number' || !(q >= 0 && q <= 1)) {
    refuseNumber(action, 'q must be a number from 0 to 1', q);
  }
}

/** Throws for an increment that adds one infinity to the other. */
export function refuseIncrement(action: string, by: number): never {
  refuseNumber(action, 'the new score must not be NaN, which opposite infinities add up to', by);
}
