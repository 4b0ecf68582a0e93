import { checkFlag, checkFunction } from '#common/checks.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { Structure } from '#common/structure.js';
import { type Cell, type GridPath, JumpSearch } from './jump-search.js';
import { Lines } from './lines.js';
import { nearestCells } from './nearest-cells.js';

/** The options of `new Grid`. */
export interface GridOptions {
  /** The number of columns. A grid has at most 2^26 cells. */
  width: number;
  /** The number of rows. */
  height: number;
  /** Whether a path may take diagonal steps, which never cut a corner. The default is `true`. */
  diagonal?: boolean | undefined;
  /** Called once for each cell, and returns whether it is a wall. By default every cell is open. */
  isBlocked?: ((x: number, y: number) => boolean) | undefined;
}

/** The options of a grid's `findPath`. */
export interface GridPathOptions {
  /** If the goal cannot be reached, the path leads to the nearest cell that can, in a straight line. */
  closest?: boolean | undefined;
  /** Called after the search for each cell that it expanded, so that you can draw them. */
  onExplore?: ((x: number, y: number) => void) | undefined;
}

const CREATE = 'create Grid';
const FIND = 'find a path';
const MOST_CELLS = 2 ** 26;
const OPTIONS: OptionNames<GridOptions> = {
  width: true,
  height: true,
  diagonal: true,
  isBlocked: true,
};
const PATH_OPTIONS: OptionNames<GridPathOptions> = { closest: true, onExplore: true };

/** A tile map whose open cells all cost the same. It takes two bits for each cell. */
export class Grid extends Structure {
  readonly #width: number;
  readonly #height: number;
  readonly #isDiagonal: boolean;
  readonly #rows: Lines;
  readonly #columns: Lines;

  /** Creates a grid. O(cells). */
  constructor(options: GridOptions) {
    super();
    checkOptions(CREATE, options, OPTIONS);
    const { width, height, diagonal = true, isBlocked } = options;
    for (const [name, size] of Object.entries({ width, height })) {
      if (!Number.isInteger(size) || size < 1)
        refuseNumber(CREATE, `${name} must be a positive integer`, size);
    }
    if (width * height > MOST_CELLS)
      refuseNumber(CREATE, 'it must have at most 2^26 cells', width * height);
    checkFlag(CREATE, 'diagonal', diagonal);
    if (isBlocked !== undefined) checkFunction(CREATE, 'isBlocked', isBlocked);
    this.#width = width;
    this.#height = height;
    this.#isDiagonal = diagonal;
    this.#rows = new Lines(width, height);
    this.#columns = new Lines(height, width);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (!isBlocked?.(x, y)) this.#set(x, y, false);
    }
  }

  /** The number of columns. O(1). */
  get width(): number {
    return this.#width;
  }

  /** The number of rows. O(1). */
  get height(): number {
    return this.#height;
  }

  /** Returns whether a cell is a wall. O(1). */
  isBlocked(x: number, y: number): boolean {
    this.#checkCell('read Grid', x, y);
    return this.#rows.isWall(this.#rows.cellAt(x, y));
  }

  /** Makes a cell a wall, or opens it. O(1). */
  setBlocked(x: number, y: number, blocked: boolean): void {
    this.#checkCell('change Grid', x, y);
    if (typeof blocked !== 'boolean')
      refuseType('change Grid', 'blocked must be true or false', blocked);
    this.#set(x, y, blocked);
  }

  /**
   * Returns a shortest path, or `undefined` if there is none. A blocked start or goal has none.
   * O(k log k) for the k corners that it reaches, plus the cells that it scans, 31 at a time.
   */
  findPath(
    start: Readonly<Cell>,
    goal: Readonly<Cell>,
    options: GridPathOptions = NO_OPTIONS,
  ): GridPath | undefined {
    const [x, y] = this.#readCell('start', start);
    const [goalX, goalY] = this.#readCell('goal', goal);
    checkOptions(FIND, options, PATH_OPTIONS);
    const { closest, onExplore } = options;
    checkFlag(FIND, 'closest', closest);
    if (onExplore !== undefined) checkFunction(FIND, 'onExplore', onExplore);
    const rows = this.#rows;
    if (rows.isWall(rows.cellAt(x, y))) return undefined;

    const explored: Cell[] | undefined = onExplore && [];
    const search = (toX: number, toY: number): GridPath | undefined =>
      new JumpSearch(rows, this.#columns, this.#isDiagonal, toX, toY).from(x, y, explored);
    let found = rows.isWall(rows.cellAt(goalX, goalY)) ? undefined : search(goalX, goalY);
    if (!found && closest) {
      found = nearestCells(rows, rows.cellAt(x, y), goalX, goalY)
        .map((cell) => search(...cell)!)
        .reduce((best, other) => (other.distance < best.distance ? other : best));
    }
    explored?.forEach((cell) => onExplore!(...cell));
    return found;
  }

  /** Returns the options, and each row as text with `#` for a wall and `.` for an open cell. O(cells). */
  toJSON(): { width: number; height: number; diagonal: boolean; rows: string[] } {
    const [width, height] = [this.#width, this.#height];
    const rows = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => (this.isBlocked(x, y) ? '#' : '.')).join(''),
    );
    return { width, height, diagonal: this.#isDiagonal, rows };
  }

  /** @internal */
  ordkitContents(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'Grid';
  }

  /** @internal */
  protected ordkitPrint(): string {
    return `Grid { width: ${this.#width}, height: ${this.#height} }`;
  }

  #set(x: number, y: number, isWall: boolean): void {
    this.#rows.set(this.#rows.cellAt(x, y), isWall);
    this.#columns.set(this.#columns.cellAt(y, x), isWall);
  }

  #readCell(name: string, cell: Readonly<Cell>): Cell {
    if (!Array.isArray(cell) || cell.length !== 2) refuseType(FIND, `${name} must be [x, y]`, cell);
    const [x, y] = cell as Cell;
    this.#checkCell(FIND, x, y);
    // Turns -0 into 0.
    return [x | 0, y | 0];
  }

  #checkCell(action: string, x: number, y: number): void {
    checkIndex(action, 'x', x, this.#width);
    checkIndex(action, 'y', y, this.#height);
  }
}

function checkIndex(action: string, name: string, index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < size)) {
    refuseNumber(action, `${name} must be an integer from 0 to ${size - 1}`, index);
  }
}
