import { isNamedError } from './errors.js';

const CODE = 'ORDKIT_EMPTY_STRUCTURE';

/** Thrown by a call that needs an element when there is none. O(1). */
export class EmptyStructureError extends Error {
  override readonly name = 'EmptyStructureError';
  readonly code = CODE;

  constructor(
    /** What failed, such as `'dequeue from PriorityQueue'`. */
    readonly operation: string = 'take an element',
  ) {
    super(`Cannot ${operation}: it is empty`);
  }

  /** Recognises the error from any build of any ordkit package. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}
