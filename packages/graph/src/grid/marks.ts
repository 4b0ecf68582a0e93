import { Frontier } from '../paths/frontier.js';

const LAST_STAMP = 0x7ffffff0;

/** What a search notes for each cell, in 16 bytes. It is never cleared, so a short search stays cheap. */
export class Marks {
  readonly stamps: Int32Array;
  readonly parents: Int32Array;
  readonly distances: Float64Array;
  readonly frontier = new Frontier();
  /** A cell with this stamp has been reached by the present search. With one more, it has been expanded. */
  stamp = 0;

  constructor(cells: number) {
    this.stamps = new Int32Array(cells);
    this.parents = new Int32Array(cells);
    this.distances = new Float64Array(cells);
  }
}

/** All grids share one. The reference is weak, so that the garbage collector can free it between searches. */
let kept: WeakRef<Marks> | undefined;

/** Marks in which no cell has been reached. None of the user's code may run while they are in use. */
export function freshMarks(cells: number): Marks {
  let marks = kept?.deref();
  if (!marks || marks.stamps.length < cells || marks.stamp === LAST_STAMP) {
    kept = new WeakRef((marks = new Marks(cells)));
  }
  marks.stamp += 2;
  marks.frontier.clear();
  return marks;
}
