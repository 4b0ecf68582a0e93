import { describe, isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_LOAD_TIMEOUT';
/** Given a longer delay, a timer fires at once. */
const LONGEST_DELAY = 0x7fffffff;

/** The failure of a load that took longer than `loadTimeout`. O(1). */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = CODE;

  constructor(
    /** The key that was being loaded. */
    readonly key: unknown,
    /** The limit, in milliseconds. */
    readonly timeout: number,
  ) {
    super(`Cannot load ${describe(key)}: it took longer than ${timeout} ms`);
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}

/** Calls `fail` once a key's load has taken too long. Gives the function that calls that off. */
export function startTimeout(
  key: unknown,
  timeout: number,
  fail: (error: TimeoutError) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    const next =
      left > LONGEST_DELAY
        ? () => wait(left - LONGEST_DELAY)
        : () => fail(new TimeoutError(key, timeout));
    timer = setTimeout(next, Math.min(left, LONGEST_DELAY));
  };
  wait(timeout);
  return () => clearTimeout(timer);
}
