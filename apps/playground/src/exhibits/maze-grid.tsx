import { useState, type PointerEvent, type ReactNode } from 'react';
import '../styles/maze.css';
import {
  cellsBetween,
  columnOf,
  COLUMNS,
  explore,
  GOAL,
  painted,
  rowOf,
  ROWS,
  START,
  type Maze,
} from './maze';

/** One drag of the pointer, which either draws walls or erases them. */
export interface Stroke {
  cells: number[];
  isWall: boolean;
}

const placeOf = (cell: number): string => `${columnOf(cell)} ${rowOf(cell)}`;
const squares = (cells: number[]): string =>
  cells.map((cell) => `M${placeOf(cell)}m-.46-.46h.92v.92h-.92z`).join('');
const FLOOR = squares([...Array(COLUMNS * ROWS).keys()]);

function cellAt({ clientX, clientY, currentTarget }: PointerEvent): number {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const index = (share: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return index((clientY - top) / height, ROWS) * COLUMNS + index((clientX - left) / width, COLUMNS);
}

/** The walls, the explored cells and the path. The search follows the pointer while it draws. */
export function MazeGrid({
  maze,
  onStroke,
}: {
  maze: Maze;
  onStroke(stroke: Stroke): void;
}): ReactNode {
  const [stroke, setStroke] = useState<Stroke>();
  const shown = stroke ? painted(maze, stroke.cells, stroke.isWall) : maze;
  const { found, explored } = explore(shown);
  const extended = ({ cells, isWall }: Stroke, cell: number): Stroke => ({
    cells: [...cells, ...cellsBetween(cells.at(-1)!, cell)],
    isWall,
  });
  return (
    <svg
      className="maze"
      viewBox={`-0.5 -0.5 ${COLUMNS} ${ROWS}`}
      role="img"
      aria-label={`A grid with ${shown.walls.size} walls and ${explored.length} explored cells`}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        const cell = cellAt(event);
        setStroke({ cells: [cell], isWall: !maze.walls.has(cell) });
      }}
      onPointerMove={(event) => {
        const cell = cellAt(event);
        setStroke((latest) => latest && extended(latest, cell));
      }}
      onPointerUp={(event) => {
        if (stroke) onStroke(extended(stroke, cellAt(event)));
        setStroke(undefined);
      }}
      onPointerCancel={() => setStroke(undefined)}
    >
      <path className="maze-floor" d={FLOOR} />
      <path className="maze-explored" d={squares(explored)} />
      <path className="maze-walls" d={squares([...shown.walls])} />
      <polyline className="maze-way" points={found?.path.map(placeOf).join(' ')} />
      {[START, GOAL].map((end, index) => (
        <g key={end} transform={`translate(${placeOf(end)})`}>
          <circle r={0.46} />
          <text>{'AB'[index]}</text>
        </g>
      ))}
    </svg>
  );
}
