import { describe } from '#common/describe.js';
import { isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_TASK';

/**
 * The type of `AggregateError`, or an equivalent for projects that target ES2020, which lacks it.
 */
type AggregateBase = typeof globalThis extends { AggregateError: infer BuiltIn }
  ? BuiltIn
  : new (errors: unknown[], message: string) => Error & { errors: unknown[]; cause?: unknown };

const AggregateBase: AggregateBase = AggregateError;

/**
 * The error that `runTasks` rejects with. It has the outcome of every task, so its size is O(V).
 */
export class TaskError<T = unknown, R = unknown> extends AggregateBase {
  /** The name of the class. */
  override readonly name = 'TaskError';
  /** The error code, which is the same in every build and release. */
  readonly code = CODE;

  /** Takes the errors in the order they happened. The first is the `cause`. O(errors). */
  constructor(
    errors: unknown[],
    /** The result of each task that succeeded. */
    readonly results: Map<T, R>,
    /** The error of each task that failed, in the order of failure. */
    readonly failed: Map<T, unknown>,
    /** The tasks that never started, in the order added. */
    readonly skipped: T[],
    /** Those of `failed` that only gave up because the run had stopped. */
    readonly aborted: T[] = [],
  ) {
    const stopped = aborted.length > 0 ? `, ${aborted.length} aborted` : '';
    const counts = `${results.size} done, ${failed.size - aborted.length} failed${stopped}, ${skipped.length} skipped`;
    super(errors, `Cannot finish the tasks: ${explain(errors[0], failed, aborted)} (${counts})`, {
      cause: errors[0],
    });
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}

function explain(cause: unknown, failed: Map<unknown, unknown>, aborted: unknown[]): string {
  const [first] = failed;
  const what =
    first && Object.is(first[1], cause) && !aborted.includes(first[0])
      ? `${describe(first[0])} failed`
      : 'stopped';
  return `${what} with ${describe(messageOf(cause))}`;
}

/** A task can throw anything, even an object whose getters throw. */
function messageOf(error: unknown): unknown {
  try {
    return (error as Error).message ?? error;
  } catch {
    return error;
  }
}
