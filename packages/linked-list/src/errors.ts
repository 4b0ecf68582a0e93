import { cannot, isNamedError } from '#common/errors.js';

const CODE = 'ORDKIT_INDEX_OUT_OF_BOUNDS';

/** Thrown for an index that is out of range or is not an integer. O(1). */
export class IndexOutOfBoundsError extends RangeError {
  override readonly name = 'IndexOutOfBoundsError';
  readonly code = CODE;

  constructor(
    /** What failed, such as `'get'`. */
    readonly operation: string,
    /** The index received. */
    readonly index: unknown,
    /** The size of the collection. */
    readonly size: number,
  ) {
    super(cannot(operation, `index must be an integer within a size of ${size}`, index));
  }

  /** Recognises the error from any build of this package. O(1). */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamedError(value, this, [CODE]);
  }
}
