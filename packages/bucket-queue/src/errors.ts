import { isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_QUEUE_CLOSED';

/** From `enqueue` on a closed queue, and from `take` on one that is also empty. O(1). */
export class QueueClosedError extends Error {
  override readonly name = 'QueueClosedError';
  readonly code = CODE;

  constructor(
    /** What failed. */
    readonly operation: 'enqueue' | 'take',
  ) {
    super(`Cannot ${operation}: the queue is closed`);
  }

  /** Recognises the error from any build of this package. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}
