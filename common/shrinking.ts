/** When a structure gives memory back. */

/** Storage for up to this many elements is not worth shrinking. */
export const SHRINK_FLOOR = 1024;

/**
 * Whether an array that once had `peak` elements should be replaced by a copy. An optimised `pop`
 * never gives memory back, and a copy does. An array that never passed the floor is left alone.
 */
export function isWorthCopying(length: number, peak: number): boolean {
  return 16 * length + SHRINK_FLOOR < peak;
}
