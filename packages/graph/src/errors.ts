import { describe } from '#common/describe.js';
import { isNamedError } from '#common/errors.js';

const ILLEGAL_STATE = 'ORDKIT_ILLEGAL_STATE';
const CYCLE = 'ORDKIT_CYCLE';
const NEGATIVE_CYCLE = 'ORDKIT_NEGATIVE_CYCLE';

/** A message shows this many vertices of a cycle. The `cycle` field has them all. */
const LONGEST_SHOWN_CYCLE = 20;

function describeCycle(cycle: unknown[]): string {
  const shown = cycle.slice(0, LONGEST_SHOWN_CYCLE).map(describe);
  if (cycle.length > LONGEST_SHOWN_CYCLE) shown.push('...');
  return shown.join(' -> ');
}

/** Thrown when the graph is not of the kind that a call needs, such as directed. O(1). */
export class IllegalStateException extends Error {
  /** The name of the class. */
  override readonly name: string = 'IllegalStateException';
  /** `'ORDKIT_ILLEGAL_STATE'`, or the code of a subclass. */
  readonly code: string = ILLEGAL_STATE;

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [ILLEGAL_STATE, CYCLE, NEGATIVE_CYCLE]);
  }
}

/** Thrown when a call needs a dependency order but the graph has a cycle. O(1). */
export class CycleError<T = unknown> extends IllegalStateException {
  /** The name of the class. */
  override readonly name = 'CycleError';
  /** The error code, which is the same in every build and release. */
  override readonly code = CYCLE;

  /** Takes the closed path, and the action to name in the message. O(1). */
  constructor(
    /** A closed path along the edges, such as `[a, b, a]`. A self loop is `[a, a]`. */
    readonly cycle: T[],
    action: string = 'sort',
  ) {
    super(`Cannot ${action}: the graph must have no cycle, received ${describeCycle(cycle)}`);
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CYCLE]);
  }
}

/** Thrown when a cycle has a negative total weight, so that no path is the cheapest. O(1). */
export class NegativeCycleError<T = unknown> extends IllegalStateException {
  /** The name of the class. */
  override readonly name = 'NegativeCycleError';
  /** The error code, which is the same in every build and release. */
  override readonly code = NEGATIVE_CYCLE;

  /** Takes the closed path. O(1). */
  constructor(
    /** A closed path along the edges, such as `[a, b, a]`, whose weights add up to less than 0. */
    readonly cycle: T[],
  ) {
    const rule = 'no cycle within reach may be negative';
    super(`Cannot find shortest paths: ${rule}, received ${describeCycle(cycle)}`);
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [NEGATIVE_CYCLE]);
  }
}
