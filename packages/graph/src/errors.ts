import { describe, isNamedError } from '#common/errors.js';

const ILLEGAL_STATE = 'ORDKIT_ILLEGAL_STATE';
const CYCLE = 'ORDKIT_CYCLE';

/** A message shows this many vertices of a cycle. The `cycle` field has them all. */
const LONGEST_SHOWN_CYCLE = 20;

/** Thrown when the graph is not of the kind that a call needs, such as directed. O(1). */
export class IllegalStateException extends Error {
  /** The name of the class. */
  override readonly name: string = 'IllegalStateException';
  /** `'ORDKIT_ILLEGAL_STATE'`, or `'ORDKIT_CYCLE'` for a `CycleError`. */
  readonly code: string = ILLEGAL_STATE;

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [ILLEGAL_STATE, CYCLE]);
  }
}

/** Thrown when a call needs an order and a cycle rules one out. O(1). */
export class CycleError<T = unknown> extends IllegalStateException {
  /** The name of the class. */
  override readonly name = 'CycleError';
  /** The same in every build and release. */
  override readonly code = CYCLE;

  /** Takes the closed path, and what failed for the message. O(1). */
  constructor(
    /** A closed path along the edges, such as `[a, b, a]`. A self loop is `[a, a]`. */
    readonly cycle: T[],
    action: string = 'sort',
  ) {
    const shown = cycle.slice(0, LONGEST_SHOWN_CYCLE).map(describe);
    if (cycle.length > LONGEST_SHOWN_CYCLE) shown.push('...');
    super(`Cannot ${action}: the graph must have no cycle, received ${shown.join(' -> ')}`);
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CYCLE]);
  }
}
