import { isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_SEARCH_LIMIT';

/** Thrown when `findPath` reaches more states than its `limit`. O(1). */
export class SearchLimitError extends RangeError {
  /** The name of the class. */
  override readonly name = 'SearchLimitError';
  /** The error code, which is the same in every build and release. */
  readonly code = CODE;

  /** Takes the limit. O(1). */
  constructor(
    /** The most states that the search could reach. */
    readonly limit: number,
  ) {
    super(
      `Cannot find a path: it reached more states than its limit of ${limit}; states that are arrays or objects may need a key`,
    );
  }

  /** Recognises the error from the ESM and the CJS build. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}
