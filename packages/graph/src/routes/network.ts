import { grown } from '#common/typed-arrays.js';
import { BACKWARD, FORWARD } from '../paths/search-state.js';
import { ENTRY_CELLS, LINK, listOf, weightOf } from './layout.js';

const FIRST_LIST_CELLS = 4 * ENTRY_CELLS;
/** Between two hubs, finding an arc would cost more than having it twice, which does no harm. */
const LONGEST_SCAN = 512 * ENTRY_CELLS;

/**
 * The graph while it is contracted, laid out as `layout.ts` describes. The lists share one array, and
 * one that is full moves to the end.
 */
export class Network {
  cells: Int32Array;
  weights: Float64Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  linkCount = 0;
  parts: Int32Array;
  /** For each arc, the number of edges that it stands for. */
  hops: Int32Array;

  readonly #limits: Int32Array;
  #entryOfLink: Int32Array;
  #usedCells = 0;

  constructor(
    readonly vertexCount: number,
    edgeCount: number,
    readonly split: number,
  ) {
    const listCount = vertexCount << split;
    this.cells = new Int32Array(4 * ENTRY_CELLS * edgeCount + FIRST_LIST_CELLS * listCount);
    this.weights = new Float64Array(this.cells.buffer);
    this.starts = new Int32Array(listCount);
    this.ends = new Int32Array(listCount);
    this.#limits = new Int32Array(listCount);
    this.hops = new Int32Array(2 * edgeCount + 1);
    this.parts = new Int32Array(2 * this.hops.length);
    this.#entryOfLink = new Int32Array(this.parts.length);
  }

  /** The number of entries in a list. */
  lengthOf(list: number): number {
    return ((this.ends[list] - this.starts[list]) / ENTRY_CELLS) | 0;
  }

  addEdge(from: number, to: number, weight: number): void {
    const link = this.#addArc(from, to, weight);
    this.parts[link] = ~to;
    this.parts[link ^ 1] = ~from;
    this.hops[link >> 1] = 1;
  }

  /** Joins the far ends of two entries of one vertex: one that enters it, and one that leaves. */
  addShortcut(entering: number, leaving: number): void {
    const from = this.cells[entering];
    const to = this.cells[leaving];
    const weight = this.weights[weightOf(entering)] + this.weights[weightOf(leaving)];
    let link = this.#findLink(from, to);
    if (link < 0) link = this.#addArc(from, to, weight);
    else if (weight < this.weights[weightOf(this.#entryOfLink[link])]) this.#weigh(link, weight);
    else return;
    const first = this.cells[entering + LINK] ^ 1;
    const second = this.cells[leaving + LINK];
    this.parts[link] = first;
    this.parts[link ^ 1] = second ^ 1;
    this.hops[link >> 1] = this.hops[first >> 1] + this.hops[second >> 1];
  }

  /** Takes a vertex out of its neighbours' lists. Its own stay, and from now on lead upwards. */
  detach(vertex: number): void {
    const { cells, ends, split } = this;
    for (let way = 0; way <= split; way++) {
      const list = listOf(split, vertex, way);
      for (let entry = this.starts[list]; entry < ends[list]; entry += ENTRY_CELLS) {
        const farList = listOf(split, cells[entry], way ^ 1);
        ends[farList] -= ENTRY_CELLS;
        this.#moveEntry(ends[farList], this.#entryOfLink[cells[entry + LINK] ^ 1]);
      }
    }
  }

  /** The link from one vertex to another, or -1. It reads the shorter of their lists. */
  #findLink(from: number, to: number): number {
    const leaving = listOf(this.split, from, FORWARD);
    const entering = listOf(this.split, to, BACKWARD);
    const way = this.lengthOf(leaving) <= this.lengthOf(entering) ? FORWARD : BACKWARD;
    const list = way === FORWARD ? leaving : entering;
    const sought = way === FORWARD ? to : from;
    const end = Math.min(this.ends[list], this.starts[list] + LONGEST_SCAN);
    for (let entry = this.starts[list]; entry < end; entry += ENTRY_CELLS) {
      if (this.cells[entry] === sought) return this.cells[entry + LINK] ^ way;
    }
    return -1;
  }

  #addArc(from: number, to: number, weight: number): number {
    const link = this.linkCount;
    if (link === this.parts.length) {
      this.parts = grown(this.parts, 2 * link);
      this.#entryOfLink = grown(this.#entryOfLink, 2 * link);
      this.hops = grown(this.hops, link);
    }
    this.linkCount += 2;
    this.#append(listOf(this.split, from, FORWARD), to, link);
    this.#append(listOf(this.split, to, BACKWARD), from, link ^ 1);
    this.#weigh(link, weight);
    return link;
  }

  #weigh(link: number, weight: number): void {
    this.weights[weightOf(this.#entryOfLink[link])] = weight;
    this.weights[weightOf(this.#entryOfLink[link ^ 1])] = weight;
  }

  #append(list: number, farEnd: number, link: number): void {
    if (this.ends[list] === this.#limits[list]) this.#moveList(list);
    const entry = this.ends[list];
    this.ends[list] += ENTRY_CELLS;
    this.cells[entry] = farEnd;
    this.cells[entry + LINK] = link;
    this.#entryOfLink[link] = entry;
  }

  #moveList(list: number): void {
    const oldStart = this.starts[list];
    const length = this.ends[list] - oldStart;
    const start = this.#usedCells;
    this.#usedCells += Math.max(2 * length, FIRST_LIST_CELLS);
    if (this.#usedCells > this.cells.length) {
      this.cells = grown(this.cells, 2 * this.#usedCells);
      this.weights = new Float64Array(this.cells.buffer);
    }
    for (let at = 0; at < length; at += ENTRY_CELLS) this.#moveEntry(oldStart + at, start + at);
    this.starts[list] = start;
    this.ends[list] = start + length;
    this.#limits[list] = this.#usedCells;
  }

  #moveEntry(from: number, to: number): void {
    const { cells, weights } = this;
    cells[to] = cells[from];
    cells[to + LINK] = cells[from + LINK];
    weights[weightOf(to)] = weights[weightOf(from)];
    this.#entryOfLink[cells[to + LINK]] = to;
  }
}
