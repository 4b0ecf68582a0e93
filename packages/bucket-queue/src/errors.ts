import { describe } from '#common/describe.js';
import { isNamedError } from '#common/errors.js';

const CLOSED = 'ORDKIT_QUEUE_CLOSED';
const FULL = 'ORDKIT_QUEUE_FULL';

/** Thrown when you add to a closed queue, or `take` from one that is closed and empty. O(1). */
export class QueueClosedError extends Error {
  override readonly name = 'QueueClosedError';
  readonly code = CLOSED;

  constructor(
    /** What failed. `put` and `run` count as `'enqueue'`. */
    readonly operation: 'enqueue' | 'take',
  ) {
    super(`Cannot ${operation}: the queue is closed`);
  }

  /** Recognises the error from any build of this package. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CLOSED]);
  }
}

/** Thrown by `enqueue`, and the rejection of `run`, when a queue is at its `capacity`. O(1). */
export class QueueFullError extends Error {
  override readonly name = 'QueueFullError';
  readonly code = FULL;

  constructor(
    /** The most items or waiting tasks that the queue holds. */
    readonly capacity: number,
    /** The task's key, if it is that key's capacity and not the queue's. */
    readonly key?: unknown,
  ) {
    super(
      key !== undefined
        ? `Cannot run a task: the key ${describe(key)} is at its perKey.capacity of ${capacity}`
        : `Cannot enqueue: the queue is at its capacity of ${capacity} (put waits for room, as does a task queue's whenBelow)`,
    );
  }

  /** Recognises the error from any build of this package. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [FULL]);
  }
}
