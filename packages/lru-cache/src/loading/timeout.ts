import { describe } from '#common/describe.js';
import { isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_LOAD_TIMEOUT';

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
