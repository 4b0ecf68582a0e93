import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers, sortByLayer } from '../order/layering.js';
import { storeOf } from '../storage/access.js';
import { NEXT, OUTGOING, weightSlot } from '../storage/layout.js';
import { NO_VERTEX } from './search-state.js';

/** What `longestPath` returns. */
export interface LongestPath<T> {
  /** The vertices in order. It is empty only if the graph is. */
  path: T[];
  /** The sum of the weights along it. */
  distance: number;
}

/**
 * Finds the path with the highest total weight. If no weight is positive, that is one vertex alone.
 * Throws the same errors as `topologicalSort`. O(V + E).
 */
export function longestPath<T>(graph: Graph<T>): LongestPath<T> {
  const action = 'find the longest path';
  checkNoOptions(action, arguments[1]);
  const order = sortByLayer(requireLayers(action, directedSnapshot(action, graph)));
  const store = storeOf(action, graph);
  const { cells, weights } = store.edges;
  const ids = Array.from(store.ids.values());
  const distances = new Float64Array(store.values.length);
  const parents = new Int32Array(store.values.length).fill(NO_VERTEX);

  let end = NO_VERTEX;
  for (const place of order) {
    const id = ids[place];
    if (end === NO_VERTEX || distances[id] > distances[end]) end = id;
    for (let half = store.firstHalf(id, OUTGOING); half; half = cells[half + NEXT]) {
      const distance = distances[id] + weights[weightSlot(half)];
      if (distance > distances[cells[half]]) {
        distances[cells[half]] = distance;
        parents[cells[half]] = id;
      }
    }
  }

  const path: T[] = [];
  for (let id = end; id !== NO_VERTEX; id = parents[id]) path.push(store.values[id]);
  return { path: path.reverse(), distance: end === NO_VERTEX ? 0 : distances[end] };
}
