/*
 * Jump point search, by Harabor and Grastien. Of the many equally short ways between two turning points, it
 * takes only the one that first sweeps and then goes straight. A sweep is diagonal, or with four directions
 * vertical. So A* needs to queue only the cells where a wall has just ended.
 */
import type { Lines } from './lines.js';
import { freshMarks, type Marks } from './marks.js';

/** A cell of a grid. `x` counts columns from 0, and `y` rows. */
export type Cell = [x: number, y: number];

/** What `findPath` of a `Grid` returns. */
export interface GridPath {
  /** Every cell from the start to the end, both included. */
  path: Cell[];
  /** The length of the path. A straight step is 1, and a diagonal one √2. */
  distance: number;
}

/** Of cells with equal totals, this puts those nearer the goal first. It is too small to change a length. */
const NUDGE = 1 + 1e-11;

export class JumpSearch {
  readonly #marks: Marks;
  readonly #goal: number;
  readonly #goalInColumns: number;
  /** What a step along both axes costs beyond a straight one. */
  readonly #surcharge: number;
  /** The cell that is being expanded. */
  #current = 0;

  constructor(
    private readonly rows: Lines,
    private readonly columns: Lines,
    private readonly isDiagonal: boolean,
    private readonly goalX: number,
    private readonly goalY: number,
  ) {
    this.#marks = freshMarks(rows.end);
    this.#goal = rows.cellAt(goalX, goalY);
    this.#goalInColumns = columns.cellAt(goalY, goalX);
    this.#surcharge = isDiagonal ? Math.SQRT2 - 1 : 1;
  }

  /** Both ends must be open. It adds the cells that it expands to `explored`. */
  from(startX: number, startY: number, explored: Cell[] | undefined): GridPath | undefined {
    const { rows } = this;
    const { frontier, stamps, stamp } = this.#marks;
    this.#reach(startX, startY, 0);
    while (frontier.size > 0) {
      const cell = frontier.dequeue();
      if (stamps[cell] !== stamp) continue;
      if (cell === this.#goal) return this.#pathToGoal();
      stamps[cell]++;
      const y = rows.lineOf(cell);
      const x = cell - rows.cellAt(0, y);
      explored?.push([x, y]);
      this.#current = cell;
      this.#expand(cell, x, y);
    }
    return undefined;
  }

  #expand(cell: number, x: number, y: number): void {
    const { rows, isDiagonal } = this;
    const parent = this.#marks.parents[cell];
    const distance = this.#marks.distances[cell];
    if (parent === 0) return this.#expandStart(x, y);
    const parentY = rows.lineOf(parent);
    const [across, down] = [x - (parent - rows.cellAt(0, parentY)), y - parentY];
    if (!isDiagonal || Math.abs(across) > Math.abs(down)) {
      const dx = across > 0 ? 1 : -1;
      this.#alongRow(x, y, dx, distance);
      for (let dy = -1; dy <= 1; dy += 2) {
        const side = cell + dy * rows.stride;
        if (rows.isWall(side) || !rows.isWall(side - dx)) continue;
        if (isDiagonal) this.#alongColumn(x, y, dy, distance);
        this.#sweep(x, y, isDiagonal ? dx : 0, dy, distance);
      }
    } else {
      const dy = down > 0 ? 1 : -1;
      this.#alongColumn(x, y, dy, distance);
      for (let dx = -1; dx <= 1; dx += 2) {
        if (rows.isWall(cell + dx) || !rows.isWall(cell + dx - dy * rows.stride)) continue;
        this.#alongRow(x, y, dx, distance);
        this.#sweep(x, y, dx, dy, distance);
      }
    }
  }

  #expandStart(x: number, y: number): void {
    for (let step = -1; step <= 1; step += 2) {
      this.#alongRow(x, y, step, 0);
      if (this.isDiagonal) {
        this.#alongColumn(x, y, step, 0);
        this.#sweep(x, y, -1, step, 0);
      }
      this.#sweep(x, y, this.isDiagonal ? 1 : 0, step, 0);
    }
  }

  #sweep(x: number, y: number, dx: number, dy: number, distance: number): void {
    const { rows } = this;
    const down = dy * rows.stride;
    for (let cell = rows.cellAt(x, y); ;) {
      if (rows.isWall(cell + down) || rows.isWall(cell + dx) || rows.isWall(cell + down + dx))
        return;
      cell += down + dx;
      x += dx;
      y += dy;
      distance += dx === 0 ? 1 : Math.SQRT2;
      if (cell === this.#goal) return this.#reach(x, y, distance);
      this.#alongRow(x, y, dx || 1, distance);
      if (dx === 0) this.#alongRow(x, y, -1, distance);
      else this.#alongColumn(x, y, dy, distance);
    }
  }

  #alongRow(x: number, y: number, dx: number, distance: number): void {
    const steps = this.rows.jump(this.rows.cellAt(x, y), dx, this.#goal);
    if (steps > 0) this.#reach(x + dx * steps, y, distance + steps);
  }

  #alongColumn(x: number, y: number, dy: number, distance: number): void {
    const steps = this.columns.jump(this.columns.cellAt(y, x), dy, this.#goalInColumns);
    if (steps > 0) this.#reach(x, y + dy * steps, distance + steps);
  }

  #reach(x: number, y: number, distance: number): void {
    const { stamps, stamp, parents, distances, frontier } = this.#marks;
    const cell = this.rows.cellAt(x, y);
    if (stamps[cell] > stamp || (stamps[cell] === stamp && distances[cell] <= distance)) return;
    stamps[cell] = stamp;
    parents[cell] = this.#current;
    distances[cell] = distance;
    const [across, down] = [Math.abs(x - this.goalX), Math.abs(y - this.goalY)];
    const estimate = Math.max(across, down) + this.#surcharge * Math.min(across, down);
    frontier.enqueue(cell, distance + NUDGE * estimate);
  }

  /** Walks back from the goal: the straight part of each leg, and then its sweep. */
  #pathToGoal(): GridPath {
    const { rows, isDiagonal } = this;
    const { parents } = this.#marks;
    let [x, y] = [this.goalX, this.goalY];
    const path: Cell[] = [[x, y]];
    let diagonals = 0;
    for (let cell = parents[this.#goal]; cell !== 0; cell = parents[cell]) {
      const toY = rows.lineOf(cell);
      const toX = cell - rows.cellAt(0, toY);
      const [dx, dy] = [toX > x ? 1 : -1, toY > y ? 1 : -1];
      let [across, down] = [Math.abs(toX - x), Math.abs(toY - y)];
      for (; across > (isDiagonal ? down : 0); across--) path.push([(x += dx), y]);
      for (; down > across; down--) path.push([x, (y += dy)]);
      for (diagonals += down; down > 0; down--) path.push([(x += dx), (y += dy)]);
    }
    return { path: path.reverse(), distance: path.length - 1 - diagonals + diagonals * Math.SQRT2 };
  }
}
