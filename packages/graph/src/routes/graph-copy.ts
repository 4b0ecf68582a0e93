import type { Weigh } from '../paths/callbacks.js';
import { dataSlot, EDGE_CELLS, SECOND_HALF, weightSlot } from '../storage/layout.js';
import { placesOf } from '../storage/snapshot.js';
import type { Store } from '../storage/store.js';

/** A graph's contents in bulk, with the weights that its routes use. */
export interface GraphCopy<T> {
  vertices: T[];
  directed: boolean;
  /** The edge table's records, and the same memory as doubles. */
  cells: Int32Array;
  weights: Float64Array;
  /** By edge number, the weight of the way back, if a weight function weighed an undirected graph. */
  backWeights: Float64Array | undefined;
  /** The place of each id in `vertices`, if removals have made them differ. */
  places: Int32Array | undefined;
}

/** Is given the places of an edge's ends, in the direction of travel. */
export type VisitArc = (from: number, to: number, weight: number) => void;

/** Shares the graph's edge records, so it is valid only until the graph is edited. */
export function viewGraph<T>(store: Store<T>): GraphCopy<T> {
  const { ids, values, directed, edges } = store;
  const hasHoles = ids.size < values.length;
  return {
    vertices: hasHoles ? Array.from(ids.keys()) : values.slice(),
    directed,
    cells: edges.cells.subarray(0, edges.end),
    weights: edges.weights,
    backWeights: undefined,
    places: hasHoles ? placesOf(store) : undefined,
  };
}

/** Calls `weigh` for every edge now, since the edges and their data may change later. */
export function copyGraph<T>(store: Store<T>, weigh: Weigh | undefined): GraphCopy<T> {
  const view = viewGraph(store);
  const cells = view.cells.slice();
  const weights = new Float64Array(cells.buffer);
  if (!weigh) return { ...view, cells, weights };
  const backWeights = view.directed ? undefined : new Float64Array(cells.length / EDGE_CELLS);
  store.edges.forEach((from, to, _weight, edge) => {
    weights[weightSlot(edge)] = weigh(from, to, edge);
    if (backWeights && from !== to) backWeights[dataSlot(edge)] = weigh(to, from, edge);
  });
  return { ...view, cells, weights, backWeights };
}

/** The number of edge records, including those of removed edges. */
export function recordCountOf<T>({ cells }: GraphCopy<T>): number {
  return cells.length / EDGE_CELLS - 1;
}

/** The weight of an edge for a traveller who starts at the id `from`. */
export function weightFrom<T>(copy: GraphCopy<T>, edge: number, from: number): number {
  const { cells, weights, backWeights } = copy;
  return backWeights && cells[edge + SECOND_HALF] !== from
    ? backWeights[dataSlot(edge)]
    : weights[weightSlot(edge)];
}

/** Visits the edge of one record, and with `bothWays` also its way back. */
export function visitRecord<T>(
  copy: GraphCopy<T>,
  index: number,
  bothWays: boolean,
  visit: VisitArc,
): void {
  const { cells, weights, places } = copy;
  const edge = (index + 1) * EDGE_CELLS;
  const weight = weights[weightSlot(edge)];
  // A removed edge weighs NaN.
  if (weight !== weight) return;
  const fromId = cells[edge + SECOND_HALF];
  const toId = cells[edge];
  const from = places ? places[fromId] : fromId;
  const to = places ? places[toId] : toId;
  visit(from, to, weight);
  if (bothWays && from !== to) visit(to, from, weightFrom(copy, edge, toId));
}
