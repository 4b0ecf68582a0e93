import { checkFunction } from '#common/checks.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers } from './layering.js';
import { lowestFirst, readPriority } from './priorities.js';
import { sortByReadiness } from './ready-queue.js';

/**
 * Sorts in dependency order, always taking the ready vertex with the lowest `priority`. Ties are in
 * the order added. `priority` is called once for each vertex. Without it, all priorities are equal.
 * Throws the same errors as `topologicalSort`. O(V log V + E).
 */
export function topologicalSortWithPriority<T>(
  graph: Graph<T>,
  priority?: (vertex: T) => number,
): T[] {
  const action = 'sort';
  if (priority !== undefined) checkFunction(action, 'priority', priority);
  const snapshot = directedSnapshot(action, graph);
  requireLayers(action, snapshot);
  if (priority === undefined) return sortByReadiness(snapshot);
  const priorities = snapshot.vertices.map((vertex) => readPriority(action, priority, vertex));
  return sortByReadiness(snapshot, lowestFirst(priorities));
}
