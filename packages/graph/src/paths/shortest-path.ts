import { checkFunction } from '#common/checks.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { guardHeuristic, guardWeight, type WeightOptions } from './callbacks.js';
import { Frontier } from './frontier.js';
import { borrowState, distanceOf, pathOf, returnState } from './search-state.js';
import { search } from './search.js';
import { twoWaySearch } from './two-way-search.js';

/** The options of `shortestPath`. */
export interface ShortestPathOptions<T, E = unknown> extends WeightOptions<T, E> {
  /**
   * Estimates the distance left, which turns the search into A*. The result is optimal if it never
   * overestimates. Called at most once for each vertex, and must not edit the graph.
   */
  heuristic?: ((vertex: T, goal: T) => number) | undefined;
}

/** What `shortestPath` returns. */
export interface ShortestPath<T> {
  /** The vertices from start to goal, both included. */
  path: T[];
  /** The sum of the weights along it. */
  distance: number;
}

const ACTION = 'find a shortest path';

const OPTIONS: OptionNames<ShortestPathOptions<unknown>> = { heuristic: true, weight: true };

/**
 * Finds the cheapest path, or `undefined` if there is none. Edges with an infinite weight are never
 * used. A negative weight anywhere throws a RangeError. O(k log k) for the k edges it follows.
 */
export function shortestPath<T, E = unknown>(
  graph: Graph<T, E>,
  from: T,
  to: T,
  options: ShortestPathOptions<NoInfer<T>, NoInfer<E>> = NO_OPTIONS,
): ShortestPath<T> | undefined {
  checkOptions(ACTION, options, OPTIONS);
  const { heuristic, weight } = options;
  if (heuristic !== undefined) checkFunction(ACTION, 'heuristic', heuristic);
  const store = storeOf(ACTION, graph);
  const start = store.idOf(ACTION, from);
  const goal = store.idOf(ACTION, to);
  const weigh = guardWeight(ACTION, graph, weight);
  const estimate = heuristic && guardHeuristic(ACTION, graph, goal, heuristic);

  const state = borrowState(store);
  try {
    if (estimate) search(store, state, new Frontier(), start, goal, weigh, estimate);
    else twoWaySearch(store, state, start, goal, weigh);
    const distance = distanceOf(state, goal);
    return distance < Infinity ? { path: pathOf(state, store.values, goal), distance } : undefined;
  } finally {
    returnState(store, state);
  }
}
