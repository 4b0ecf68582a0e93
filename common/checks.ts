import { refuseNumber, refuseType } from './errors.js';

/** Refuses anything but a function. */
export function checkFunction(action: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuseType(action, `${name} must be a function`, value);
}

/** Refuses anything that `for...of` cannot walk. */
export function checkIterable(action: string, name: string, value: unknown): void {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    refuseType(action, `${name} must be iterable`, value);
  }
}

/** Refuses an option that is given and is not a boolean. */
export function checkFlag(action: string, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') {
    refuseType(action, `${name} must be a boolean`, value);
  }
}

/** Refuses NaN and whatever is not a number. Infinities pass. */
export function checkNumber(action: string, name: string, value: unknown): void {
  if (typeof value !== 'number' || value !== value) {
    refuseNumber(action, `${name} must be a number other than NaN`, value);
  }
}

/** Refuses anything but 0, 1, 2, ... or Infinity. */
export function checkCount(action: string, name: string, value: number): void {
  if (!((Number.isInteger(value) && value >= 0) || value === Infinity)) {
    refuseNumber(action, `${name} must be a non-negative integer`, value);
  }
}

/** Refuses a `signal` option that is given and is not an AbortSignal. */
export function checkSignal(action: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    refuseType(action, 'signal must be an AbortSignal', signal);
  }
}

/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether a function is declared with `async` or `*`. */
export function isDeclared(fn: unknown, kind: 'Async' | 'Generator' | 'AsyncGenerator'): boolean {
  return Object.prototype.toString.call(fn) === `[object ${kind}Function]`;
}
