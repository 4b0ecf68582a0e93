/**
 * For an optional last argument of a function that programs pass as a callback without it, as in
 * `counts.map(board.top, board)`. The array's index then lands in its place, and is not meant.
 */
export function unlessIndex<T>(argument: T | number): T | undefined {
  return typeof argument === 'number' ? undefined : argument;
}
