import { MAX_CELLS } from './layout.js';

/** The log may hold this many edges, and that many more for each vertex, so repeats cannot pile up. */
const SPARE_EDGES = 128;
const EDGES_PER_VERTEX = 16;
/** 2^19, so that the call which makes the table pauses briefly, and is never refused for its size. */
const MAX_EDGES = MAX_CELLS >> 11;

/**
 * The edges of a new graph as they were added, with any repeats. Many graphs are built, sorted and
 * dropped, and never need the index and the lists of an `EdgeTable`.
 */
export class EdgeLog {
  /** Each edge's start and end, one after the other. */
  readonly #ends: number[] = [];
  /** There are none while every weight is 1. */
  #weights: number[] | undefined;

  /** The number of edges, with the repeats. */
  get count(): number {
    return this.#ends.length >> 1;
  }

  /** Adds an edge, or gives `false` if the log is as long as this many vertices allow. */
  tryAdd(from: number, to: number, weight: number, vertexCount: number): boolean {
    const { count } = this;
    if (count >= SPARE_EDGES + EDGES_PER_VERTEX * vertexCount || count === MAX_EDGES) return false;
    if (weight !== 1) this.#weights ??= Array.from({ length: count }, () => 1);
    this.#weights?.push(weight);
    this.#ends.push(from, to);
    return true;
  }

  /** Visits the edges in the order added. */
  forEach(visit: (from: number, to: number, weight: number) => void): void {
    const ends = this.#ends;
    for (let at = 0; at < ends.length; at += 2) {
      visit(ends[at], ends[at + 1], this.#weights?.[at >> 1] ?? 1);
    }
  }

  /** Writes each edge's start and end, one after the other. */
  copyEnds(copy: Int32Array): void {
    const ends = this.#ends;
    for (let at = 0; at < ends.length; at++) copy[at] = ends[at];
  }
}
