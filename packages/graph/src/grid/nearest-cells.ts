import type { Cell } from './jump-search.js';
import type { Lines } from './lines.js';
import { freshMarks } from './marks.js';

/**
 * The cells that can be reached from an open cell, and that lie nearest to a goal in a straight line. It
 * floods whole runs of a row at once. A diagonal step cuts no corner, so it reaches nothing more.
 */
export function nearestCells(rows: Lines, start: number, goalX: number, goalY: number): Cell[] {
  const { stamps, stamp } = freshMarks(rows.end);
  const runs: number[] = [];
  const reach = (cell: number): void => {
    const first = rows.runStart(cell);
    if (stamps[first] !== stamp) runs.push(first);
    stamps[first] = stamp;
  };
  let nearest: Cell[] = [];
  let least = Infinity;
  for (reach(start); runs.length > 0;) {
    const first = runs.pop()!;
    const length = rows.next(first, true, rows.end) - first;
    const y = rows.lineOf(first);
    const left = first - rows.cellAt(0, y);
    const x = Math.min(Math.max(goalX, left), left + length - 1);
    const square = (x - goalX) ** 2 + (y - goalY) ** 2;
    if (square < least) [least, nearest] = [square, []];
    if (square === least) nearest.push([x, y]);
    for (let side = first - rows.stride; side <= first + rows.stride; side += 2 * rows.stride) {
      const end = side + length;
      for (let at = side; (at = rows.next(at, false, end)) < end; at = rows.next(at, true, end))
        reach(at);
    }
  }
  return nearest;
}
