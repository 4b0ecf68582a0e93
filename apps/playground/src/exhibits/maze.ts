import { findPath, Grid, type ShortestPath } from '@ordkit/graph';

/** Cells are numbered row by row. */
export const COLUMNS = 24;
export const ROWS = 13;
export const CELLS = COLUMNS * ROWS;
export const START = 6 * COLUMNS + 3;
export const GOAL = 6 * COLUMNS + 20;

export const METHODS = ['A*', 'Dijkstra', 'Grid'] as const;
export type Method = (typeof METHODS)[number];

/** The walls that a visitor has drawn, and the search that runs on them. */
export interface Maze {
  walls: Set<number>;
  method: Method;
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
const trip = { start: ${START}, goal: ${GOAL}, neighbors };
const isBlocked = (x: number, y: number) => walls.has(y * ${COLUMNS} + x);
const grid = () => new Grid({ width: ${COLUMNS}, height: ${ROWS}, diagonal: false, isBlocked });`;

/** The call that each method makes. */
export const CALLS: Record<Method, string> = {
  'A*': 'findPath({ ...trip, heuristic })',
  Dijkstra: 'findPath(trip)',
  Grid: 'grid().findPath([3, 6], [20, 6])',
};

export const columnOf = (cell: number): number => cell % COLUMNS;
export const rowOf = (cell: number): number => Math.floor(cell / COLUMNS);

const stepsToGoal = (cell: number): number =>
  Math.abs(columnOf(cell) - columnOf(GOAL)) + Math.abs(rowOf(cell) - rowOf(GOAL));

/** Searches the maze, and notes each cell that the search expands. */
export function explore({ walls, method }: Maze): {
  found: ShortestPath<number> | undefined;
  explored: number[];
} {
  const explored: number[] = [];
  if (method === 'Grid') return { found: searchGrid(walls, explored), explored };
  const found = findPath({
    start: START,
    goal: GOAL,
    heuristic: method === 'A*' ? stepsToGoal : undefined,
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

function searchGrid(walls: Set<number>, explored: number[]): ShortestPath<number> | undefined {
  const cellAt = (x: number, y: number): number => y * COLUMNS + x;
  const isBlocked = (x: number, y: number): boolean => walls.has(cellAt(x, y));
  const found = new Grid({ width: COLUMNS, height: ROWS, diagonal: false, isBlocked }).findPath(
    [columnOf(START), rowOf(START)],
    [columnOf(GOAL), rowOf(GOAL)],
    { onExplore: (x, y) => explored.push(cellAt(x, y)) },
  );
  return found && { distance: found.distance, path: found.path.map((cell) => cellAt(...cell)) };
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
