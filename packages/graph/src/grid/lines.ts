/** Bits that a backward scan may read before the first line. */
const MARGIN = 32;

/**
 * A grid's walls as lines of bits, either its rows or its columns. A line of walls lies before the first and
 * after the last, and one wall between each two, so no scan needs to check a bound. A cell goes by its bit.
 */
export class Lines {
  /** From a cell to the one beside it in the next line. */
  readonly stride: number;
  /** The first cell of the first line. */
  readonly origin: number;
  /** More than any cell. */
  readonly end: number;
  readonly #words: Int32Array;

  /** Every cell starts as a wall. */
  constructor(length: number, count: number) {
    this.stride = length + 1;
    this.origin = MARGIN + this.stride + 1;
    this.end = this.origin + count * this.stride;
    this.#words = new Int32Array(((this.end + this.stride) >> 5) + 3).fill(-1);
  }

  cellAt(along: number, line: number): number {
    return this.origin + line * this.stride + along;
  }

  lineOf(cell: number): number {
    return ((cell - this.origin) / this.stride) | 0;
  }

  isWall(cell: number): boolean {
    return (this.#words[cell >> 5] & (1 << cell)) !== 0;
  }

  set(cell: number, isWall: boolean): void {
    if (isWall) this.#words[cell >> 5] |= 1 << cell;
    else this.#words[cell >> 5] &= ~(1 << cell);
  }

  /**
   * How far it is along a line to the goal, or to the first cell where a wall beside the line has just
   * ended. Only there can a shortest path need to turn. It is 0 if a wall comes first.
   */
  jump(from: number, step: number, goal: number): number {
    const stop = step > 0 ? this.#stopAfter(from) : this.#stopBefore(from);
    const [toStop, toGoal] = [(stop - from) * step, (goal - from) * step];
    if (toGoal > 0 && toGoal < toStop) return toGoal;
    return this.isWall(stop) ? 0 : toStop;
  }

  /** The first wall from a cell on, or with `isWall` false the first open cell. It stops looking at `end`. */
  next(from: number, isWall: boolean, end: number): number {
    for (let at = from; at < end; at += 32) {
      const found = isWall ? this.#bitsFrom(at) : ~this.#bitsFrom(at);
      if (found !== 0) return at + lowestBit(found);
    }
    return end;
  }

  /** The first of the run of open cells that this one is in. */
  runStart(cell: number): number {
    for (let at = cell; ; at -= 32) {
      const walls = this.#bitsFrom(at - 31);
      if (walls !== 0) return at - Math.clz32(walls) + 1;
    }
  }

  #stopAfter(from: number): number {
    for (let at = from; ; at += 31) {
      const before = this.#bitsFrom(at - this.stride);
      const after = this.#bitsFrom(at + this.stride);
      const stops = (this.#bitsFrom(at) | (~before & (before << 1)) | (~after & (after << 1))) & ~1;
      if (stops !== 0) return at + lowestBit(stops);
    }
  }

  #stopBefore(from: number): number {
    for (let at = from - 31; ; at -= 31) {
      const before = this.#bitsFrom(at - this.stride);
      const after = this.#bitsFrom(at + this.stride);
      const stops = (this.#bitsFrom(at) | (~before & (before >> 1)) | (~after & (after >> 1))) << 1;
      if (stops !== 0) return at + 30 - Math.clz32(stops);
    }
  }

  /** The 32 cells from this one on, with the first in the lowest bit. */
  #bitsFrom(cell: number): number {
    const words = this.#words;
    // Two shifts, because one of 32 places would shift nothing.
    return (words[cell >> 5] >>> cell) | ((words[(cell >> 5) + 1] << 1) << ~cell);
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
