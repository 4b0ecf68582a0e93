import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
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

/** The cell under the pointer, if that is over the grid. */
function cellAt({ clientX, clientY, currentTarget }: PointerEvent): number | undefined {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const [across, down] = [(clientX - left) / width, (clientY - top) / height];
  if (Math.min(across, down) < 0 || Math.max(across, down) >= 1) return undefined;
  return Math.floor(down * ROWS) * COLUMNS + Math.floor(across * COLUMNS);
}

/** A stroke in progress. A pointer that comes back onto the grid starts a new line. */
interface Drag extends Stroke {
  last: number | undefined;
}

function dragged({ cells, isWall, last }: Drag, cell: number | undefined): Drag {
  if (cell === undefined) return { cells, isWall, last: cell };
  return {
    cells: [...cells, ...(last === undefined ? [cell] : cellsBetween(last, cell))],
    isWall,
    last: cell,
  };
}

const MOVES: Record<string, [columns: number, rows: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The cell that a move leads to. The edge of the grid stops it. */
function moved(cell: number, [columns, rows]: [number, number]): number {
  const [column, row] = [columnOf(cell) + columns, rowOf(cell) + rows];
  return column >= 0 && column < COLUMNS && row >= 0 && row < ROWS ? row * COLUMNS + column : cell;
}

/** The walls, the explored cells and the path. The search follows the pointer while it draws. */
export function MazeGrid({
  maze,
  onStroke,
}: {
  maze: Maze;
  onStroke(stroke: Stroke): void;
}): ReactNode {
  const [stroke, setStroke] = useState<Drag>();
  const shown = stroke ? painted(maze, stroke.cells, stroke.isWall) : maze;
  const { found, explored } = explore(shown);
  const [cursor, setCursor] = useState(START + 1);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const move = MOVES[event.key];
    if (move) setCursor(moved(cursor, move));
    else if (event.key === ' ' || event.key === 'Enter') {
      onStroke({ cells: [cursor], isWall: !maze.walls.has(cursor) });
    } else return;
    event.preventDefault();
  };
  return (
    <>
      <svg
        className="maze"
        viewBox={`-0.5 -0.5 ${COLUMNS} ${ROWS}`}
        role="application"
        tabIndex={0}
        onKeyDown={onKeyDown}
        aria-label={`A grid with ${shown.walls.size} walls and ${explored.length} explored cells`}
        onPointerDown={(event) => {
          const cell = cellAt(event);
          if (event.button !== 0 || cell === undefined) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setStroke({ cells: [cell], isWall: !maze.walls.has(cell), last: cell });
        }}
        onPointerMove={(event) => {
          const cell = cellAt(event);
          setStroke((latest) => latest && dragged(latest, cell));
        }}
        onPointerUp={(event) => {
          if (stroke) onStroke(dragged(stroke, cellAt(event)));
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
        <path className="maze-cursor" d={squares([cursor])} />
      </svg>
      <p className="unseen" aria-live="polite">
        Row {rowOf(cursor) + 1}, column {columnOf(cursor) + 1}:{' '}
        {maze.walls.has(cursor) ? 'wall' : 'open'}
      </p>
    </>
  );
}
