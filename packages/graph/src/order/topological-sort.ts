import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers, sortByLayer } from './layering.js';

/**
 * Sorts the vertices so that every edge leads forward, in the order of `topologicalLayers`. Throws
 * `CycleError` for a cycle, and `IllegalStateException` for an undirected graph. O(V + E).
 */
export function topologicalSort<T>(graph: Graph<T>): T[] {
  checkNoOptions('sort', arguments[1]);
  const snapshot = directedSnapshot('sort', graph);
  const order = sortByLayer(requireLayers('sort', snapshot));
  return snapshot.vertices.map((_, position, vertices) => vertices[order[position]]);
}
