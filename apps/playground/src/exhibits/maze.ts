import { findPath, type ShortestPath } from '@ordkit/graph';

/** Cells are numbered row by row. */
export const COLUMNS = 24;
export const ROWS = 13;
export const CELLS = COLUMNS * ROWS;
export const START = 6 * COLUMNS + 3;
export const GOAL = 6 * COLUMNS + 20;

/** The walls that a visitor has drawn, and whether the search uses its heuristic. */
export interface Maze {
  walls: Set<number>;
  isGuided: boolean;
}

/** The code below, as the page shows it. */
export const MAZE_CODE = `function neighbors(cell: number, visit: (next: number) => void) {
  const x = cell % ${COLUMNS};
  const around = [cell - ${COLUMNS}, cell + ${COLUMNS}];
  if (x > 0) around.push(cell - 1);
  if (x < ${COLUMNS - 1}) around.push(cell + 1);
  for (const next of around) {
    if (next >= 0 && next < ${CELLS} && !walls.has(next)) visit(next);
  }
}
const heuristic = (cell: number) =>
  Math.abs((cell % ${COLUMNS}) - ${GOAL % COLUMNS}) + Math.abs(Math.floor(cell / ${COLUMNS}) - ${Math.floor(GOAL / COLUMNS)});
const trip = { start: ${START}, goal: ${GOAL}, neighbors };`;

export const columnOf = (cell: number): number => cell % COLUMNS;
export const rowOf = (cell: number): number => Math.floor(cell / COLUMNS);

const stepsToGoal = (cell: number): number =>
  Math.abs(columnOf(cell) - columnOf(GOAL)) + Math.abs(rowOf(cell) - rowOf(GOAL));

/** Searches the maze, and notes each cell whose neighbors `findPath` asks for. */
export function explore({ walls, isGuided }: Maze): {
  found: ShortestPath<number> | undefined;
  explored: number[];
} {
  const explored: number[] = [];
  const found = findPath({
    start: START,
    goal: GOAL,
    heuristic: isGuided ? stepsToGoal : undefined,
    neighbors(cell, visit) {
      explored.push(cell);
      const around = [cell - COLUMNS, cell + COLUMNS];
      if (columnOf(cell) > 0) around.push(cell - 1);
      if (columnOf(cell) < COLUMNS - 1) around.push(cell + 1);
      for (const next of around) {
        if (next >= 0 && next < CELLS && !walls.has(next)) visit(next);
      }
    },
  });
  return { found, explored };
}

/** The maze with walls drawn on these cells, or erased from them. The two ends stay open. */
export function painted(maze: Maze, cells: number[], isWall: boolean): Maze {
  const walls = new Set(maze.walls);
  for (const cell of cells) {
    if (!isWall) walls.delete(cell);
    else if (cell !== START && cell !== GOAL) walls.add(cell);
  }
  return { ...maze, walls };
}

/** The cells on a straight line after `from`, up to `to`. A fast pointer skips over cells. */
export function cellsBetween(from: number, to: number): number[] {
  const [dx, dy] = [columnOf(to) - columnOf(from), rowOf(to) - rowOf(from)];
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  return Array.from({ length: steps }, (_, step) => {
    const share = (step + 1) / steps;
    return from + Math.round(share * dy) * COLUMNS + Math.round(share * dx);
  });
}
