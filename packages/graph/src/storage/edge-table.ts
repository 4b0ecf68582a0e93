import { checkRoom } from '#common/array-limit.js';
import { cannot } from '#common/errors.js';
import { randomBits } from '#common/random.js';
import { grown } from '#common/typed-arrays.js';
import {
  CELLS_PER_INDEX_ENTRY,
  dataSlot,
  EDGE_CELLS,
  INCOMING,
  INITIAL_CELLS,
  LAST,
  LENGTH,
  MAX_CELLS,
  NEXT,
  OUTGOING,
  PREVIOUS,
  SECOND_HALF,
  VERTEX_CELLS,
  weightSlot,
} from './layout.js';

/**
 * Weighted edges between integer ids, laid out as `layout.ts` describes.
 *
 * Records are only appended, so their order is the order of insertion. A removed edge leaves its
 * lists and keeps its record, with NaN for a weight, until the owner copies the table.
 *
 * The index is an open-addressed hash table. An entry holds the edge's number in its low bits and
 * the rest of the hash above them, so a probe almost never reads the record of another edge.
 */
export class EdgeTable {
  cells: Int32Array;
  weights: Float64Array;
  lists: Int32Array;
  /** The offset after the last record. */
  end = EDGE_CELLS;
  count = 0;
  negativeCount = 0;

  /** There is none until an edge has data. */
  #data: unknown[] | undefined;
  #index: Int32Array;
  // Random, so that no chosen set of edges can pile up in the index.
  readonly #seed = randomBits();

  /** Starts with room for that many ids and edges. */
  constructor(
    readonly directed: boolean,
    idCount: number,
    edgeCount: number,
  ) {
    let length = INITIAL_CELLS;
    while (length <= edgeCount * EDGE_CELLS) length *= 2;
    this.cells = new Int32Array(length);
    this.weights = new Float64Array(this.cells.buffer);
    this.#index = new Int32Array(length / CELLS_PER_INDEX_ENTRY);
    this.lists = new Int32Array((idCount + 1) * VERTEX_CELLS);
  }

  /** The edge between two ids, or 0. */
  find(from: number, to: number): number {
    return this.#liveEdgeAt(this.#probe(this.#hash(from, to), from, to));
  }

  /** The data of the edge that a half belongs to. */
  dataOf(half: number): unknown {
    return this.#data?.[dataSlot(half)];
  }

  /** Adds an edge or replaces its weight and data. If there is no room, it throws and changes nothing. */
  set(from: number, to: number, weight: number, data?: unknown): void {
    if (this.end === this.cells.length && !this.find(from, to)) this.#growEdges();
    if (data !== undefined) checkRoom(dataSlot(this.end));
    const hash = this.#hash(from, to);
    const position = this.#probe(hash, from, to);
    let edge = this.#liveEdgeAt(position);
    if (!edge) {
      edge = this.end;
      this.end += EDGE_CELLS;
      this.count++;
      // A removed edge's entry is taken over, so toggling one edge lengthens no probe sequence.
      this.#enter(position, hash, edge);
      this.cells[edge] = to;
      this.cells[edge + SECOND_HALF] = from;
      this.#link(edge, from * VERTEX_CELLS + OUTGOING);
      if (this.directed || from !== to) this.#link(edge + SECOND_HALF, this.#secondList(to));
    }
    this.setWeight(edge, weight);
    if (data !== undefined || this.#data !== undefined) this.#setData(edge, data);
  }

  /** Changes the weight of an edge, and nothing else. */
  setWeight(edge: number, weight: number): void {
    if (this.weights[weightSlot(edge)] < 0) this.negativeCount--;
    if (weight < 0) this.negativeCount++;
    this.weights[weightSlot(edge)] = weight;
  }

  /** Removes the edge that a half belongs to. */
  remove(half: number): void {
    const edge = half & -EDGE_CELLS;
    const to = this.cells[edge];
    const from = this.cells[edge + SECOND_HALF];
    this.#unlink(edge, from * VERTEX_CELLS + OUTGOING);
    if (this.directed || from !== to) this.#unlink(edge + SECOND_HALF, this.#secondList(to));
    this.setWeight(edge, NaN);
    if (this.#data !== undefined) this.#setData(edge, undefined);
    this.count--;
  }

  /** Visits the edges in the order added, reading memory front to back. */
  forEach(visit: (from: number, to: number, weight: number, edge: number) => void): void {
    const { cells, weights, end } = this;
    for (let edge = EDGE_CELLS; edge < end; edge += EDGE_CELLS) {
      const weight = weights[weightSlot(edge)];
      if (weight === weight) visit(cells[edge + SECOND_HALF], cells[edge], weight, edge);
    }
  }

  /** Writes each edge's start and end, one after the other. */
  copyEnds(ends: Int32Array): void {
    const { cells, weights, end } = this;
    for (let edge = EDGE_CELLS, at = 0; edge < end; edge += EDGE_CELLS) {
      if (Number.isNaN(weights[weightSlot(edge)])) continue;
      ends[at++] = cells[edge + SECOND_HALF];
      ends[at++] = cells[edge];
    }
  }

  /** Makes room for the lists of the next id. */
  reserveVertex(id: number): void {
    if (id * VERTEX_CELLS < this.lists.length) return;
    this.lists = grown(this.lists, this.lists.length * 2);
  }

  #growEdges(): void {
    const { end } = this;
    if (end >= MAX_CELLS) {
      throw new RangeError(cannot('add an edge', 'a graph holds under 2^27 edges', this.count + 1));
    }
    const cells = grown(this.cells, end * 2);
    this.#index = new Int32Array(cells.length / CELLS_PER_INDEX_ENTRY);
    this.cells = cells;
    this.weights = new Float64Array(cells.buffer);
    // Of several records for one pair only the last can be live, and it is entered last.
    for (let edge = EDGE_CELLS; edge < end; edge += EDGE_CELLS) {
      const to = cells[edge];
      const from = cells[edge + SECOND_HALF];
      const hash = this.#hash(from, to);
      this.#enter(this.#probe(hash, from, to), hash, edge);
    }
  }

  #hash(from: number, to: number): number {
    const first = this.directed || from < to ? from : to;
    const second = from ^ to ^ first;
    let hash = Math.imul(first ^ this.#seed, 0x9e3779b1);
    hash = Math.imul((hash ^ (hash >>> 15)) + second, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0x9e3779b1);
    return hash ^ (hash >>> 16);
  }

  /** The position in the index that holds this pair, or the empty one where it belongs. */
  #probe(hash: number, from: number, to: number): number {
    const index = this.#index;
    const mask = index.length - 1;
    for (let position = hash & mask; ; position = (position + 1) & mask) {
      const entry = index[position];
      if (!entry) return position;
      if ((entry ^ hash) & ~mask) continue;
      const edge = (entry & mask) * EDGE_CELLS;
      const head = this.cells[edge];
      const tail = this.cells[edge + SECOND_HALF];
      if (tail === from ? head === to : !this.directed && tail === to && head === from) {
        return position;
      }
    }
  }

  #enter(position: number, hash: number, edge: number): void {
    this.#index[position] = (hash & -this.#index.length) | (edge / EDGE_CELLS);
  }

  #liveEdgeAt(position: number): number {
    const edge = (this.#index[position] & (this.#index.length - 1)) * EDGE_CELLS;
    const weight = this.weights[weightSlot(edge)];
    return weight === weight ? edge : 0;
  }

  #setData(edge: number, data: unknown): void {
    this.#data ??= [];
    // Without holes, the engine keeps it a plain array.
    while (this.#data.length < dataSlot(edge)) this.#data.push(undefined);
    this.#data[dataSlot(edge)] = data;
  }

  #secondList(to: number): number {
    return to * VERTEX_CELLS + (this.directed ? INCOMING : OUTGOING);
  }

  // The neighbouring record is written and never read, so its cache miss does not stall the call.
  #link(half: number, list: number): void {
    const { cells, lists } = this;
    const previous = lists[list + LAST];
    if (previous) cells[previous + NEXT] = half;
    else lists[list] = half;
    cells[half + PREVIOUS] = previous;
    lists[list + LAST] = half;
    lists[list + LENGTH]++;
  }

  #unlink(half: number, list: number): void {
    const { cells, lists } = this;
    const previous = cells[half + PREVIOUS];
    const next = cells[half + NEXT];
    if (previous) cells[previous + NEXT] = next;
    else lists[list] = next;
    if (next) cells[next + PREVIOUS] = previous;
    else lists[list + LAST] = previous;
    lists[list + LENGTH]--;
  }
}
