import { checkFunction } from '#common/checks.js';
import { compare } from '#common/comparing.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers } from './layering.js';
import { sortByReadiness } from './ready-queue.js';

/**
 * Sorts in dependency order, always taking the smallest vertex that is ready. Equal vertices are in
 * the order added. Throws the same errors as `topologicalSort`. O(V log V + E).
 */
export function topologicalSortBy<T>(graph: Graph<T>, comparator: (a: T, b: T) => number): T[] {
  const action = 'sort';
  checkFunction(action, 'comparator', comparator);
  const snapshot = directedSnapshot(action, graph);
  requireLayers(action, snapshot);
  const { vertices } = snapshot;
  return sortByReadiness(snapshot, (a, b) => compare(comparator, vertices[a], vertices[b]));
}
