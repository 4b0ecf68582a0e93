import type { ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { Choice, Submit, Toolbar } from '../ui/controls';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';
import {
  CALLS,
  CELLS,
  COLUMNS,
  explore,
  GOAL,
  MAZE_CODE,
  METHODS,
  painted,
  START,
  type Maze,
  type Method,
} from './maze';
import { MazeGrid, type Stroke } from './maze-grid';

const FIRST_WALLS = [3, 4, 5, 6, 7, 8, 9].map((row) => row * COLUMNS + 12);

function search(maze: Maze, code: Recording): string {
  const { found, explored } = explore(maze);
  code.show(`${CALLS[maze.method]}?.distance`, () => found?.distance);
  const outcome = found ? `The path takes ${found.distance} steps.` : 'No path leads from A to B.';
  const count = `The search explored ${explored.length} of ${CELLS - maze.walls.size} open cells.`;
  if (maze.method !== 'Grid') return `${outcome} ${count}`;
  return `${outcome} ${count} On the same walls, A* explores ${explore({ ...maze, method: 'A*' }).explored.length}.`;
}

function create(code: Recording): Maze {
  code.imports('findPath, Grid', 'graph');
  code.block(`const walls = new Set([${FIRST_WALLS.join(', ')}]);\n${MAZE_CODE}`);
  const maze: Maze = { walls: new Set(FIRST_WALLS), method: 'A*' };
  search(maze, code);
  return maze;
}

const paint =
  ({ cells, isWall }: Stroke): Step<Maze> =>
  (maze, code) => {
    const inner = [...new Set(cells)].filter((cell) => cell !== START && cell !== GOAL);
    if (inner.length === 0) return 'A and B cannot be walls.';
    code.block(
      `for (const cell of [${inner.join(', ')}]) walls.${isWall ? 'add' : 'delete'}(cell);`,
    );
    return search(Object.assign(maze, painted(maze, inner, isWall)), code);
  };

const toggle =
  (cell: number): Step<Maze> =>
  (maze, code) =>
    paint({ cells: [cell], isWall: !maze.walls.has(cell) })(maze, code);

const switchTo =
  (method: Method): Step<Maze> =>
  (maze, code) =>
    search(Object.assign(maze, { method }), code);

const STEPS = { paint, toggle, switchTo };

function checkCell(value: number): string | undefined {
  const exists = Number.isInteger(value) && value >= 0 && value < CELLS;
  return exists ? undefined : `Choose from 0 to ${CELLS - 1}.`;
}

function Stage({ subject: maze, run }: StageProps<Maze, typeof STEPS>): ReactNode {
  const cell = useNumber('Cell', 2 * COLUMNS + 12, checkCell);
  return (
    <Scene
      controls={
        <>
          <Choice
            label="Search with"
            options={METHODS}
            value={maze.method}
            onChange={(method) => run('switchTo', method)}
          />
          <Toolbar onSubmit={cell.use((at) => run('toggle', at))}>
            {cell.field}
            <Submit>add or remove a wall</Submit>
          </Toolbar>
        </>
      }
    >
      <MazeGrid maze={maze} onStroke={(stroke) => run('paint', stroke)} />
      <p className="note">
        The search explored the blue cells. Cells are numbered row by row, from 0. On the grid, the
        arrow keys move and Space adds or removes a wall.
      </p>
    </Scene>
  );
}

/** A grid on which a visitor draws walls, and sees what the search explores. */
export const FIND_PATH: Exhibit<Maze, typeof STEPS> = {
  name: 'findPath',
  headline: 'Search without a graph',
  summary:
    'Give it a function that lists the next moves. It looks only at the cells that it needs, and a heuristic steers it toward the goal. A Grid scans along rows, and explores only the cells where a wall ends.',
  hint: 'Drag to draw walls. Start on a wall to erase.',
  costs: { findPath: 'O(k log k) for k moves' },
  create,
  steps: STEPS,
  Stage,
};
