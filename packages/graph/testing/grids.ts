import assert from 'node:assert/strict';

/** The length of a path of cells. It throws if a step is not allowed. */
export function lengthOnGrid(
  path: number[][],
  isOpen: (x: number, y: number) => boolean,
  diagonal = true,
): number {
  let length = 0;
  for (let at = 1; at < path.length; at++) {
    const [from, to] = [path[at - 1], path[at]];
    const square = (to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2;
    assert(square === 1 || (diagonal && square === 2), 'a step is too long');
    assert(
      isOpen(to[0], to[1]) && isOpen(to[0], from[1]) && isOpen(from[0], to[1]),
      'a step touches a wall',
    );
    length += Math.sqrt(square);
  }
  return length;
}
