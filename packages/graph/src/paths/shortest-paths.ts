import { checkOptions, NO_OPTIONS } from '#common/options.js';
import { PriorityQueue } from '@ordkit/priority-queue';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { requireId, type Store } from '../storage/store.js';
import { guardWeight, type Weigh, WEIGHT_OPTIONS, type WeightOptions } from './callbacks.js';
import { createState, distanceOf, NO_VERTEX, pathOf, type SearchState } from './search-state.js';
import { search } from './search.js';

/** The cheapest paths from one vertex. Later edits of the graph do not change the answers. */
export interface ShortestPaths<T> {
  /** The distance to a vertex, or `Infinity` if there is no path. O(1). */
  distanceTo(vertex: T): number;
  /** The path to a vertex, including both ends, or `undefined` if there is none. O(its length). */
  pathTo(vertex: T): T[] | undefined;
}

/**
 * Finds the cheapest paths from `from` to every vertex. Edges with an infinite weight are never
 * used. A negative weight anywhere throws a RangeError. O(V + E log E).
 */
export function shortestPaths<T, E = unknown>(
  graph: Graph<T, E>,
  from: T,
  options: WeightOptions<NoInfer<T>, NoInfer<E>> = NO_OPTIONS,
): ShortestPaths<T> {
  const action = 'find shortest paths';
  checkOptions(action, options, WEIGHT_OPTIONS);
  const { weight } = options;
  const store = storeOf(action, graph);
  const start = store.idOf(action, from);
  const weigh = guardWeight(action, graph, weight);
  const state = createState(store.values.length);
  searchAll(store, state, start, weigh);
  return resultOf(store, state);
}

/** A `PriorityQueue` suits the wide frontier, and among equal paths it keeps the one found first. */
export function searchAll<T>(
  store: Store<T>,
  state: SearchState,
  start: number,
  weigh?: Weigh,
): void {
  search(store, state, new PriorityQueue<number>(), start, NO_VERTEX, weigh);
}

/** The answers of a finished search. They neither follow the graph nor keep its edges alive. */
export function resultOf<T>(store: Store<T>, state: SearchState): ShortestPaths<T> {
  const ids = new Map(store.ids);
  const values = store.values.slice();
  return {
    distanceTo: (vertex) => distanceOf(state, requireId('give a distance', ids, vertex)),
    pathTo(vertex) {
      const id = requireId('give a path', ids, vertex);
      return distanceOf(state, id) < Infinity ? pathOf(state, values, id) : undefined;
    },
  };
}
