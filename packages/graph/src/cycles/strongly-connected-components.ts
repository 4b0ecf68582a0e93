import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { takeSnapshot } from '../storage/snapshot.js';
import { findComponents, membersOf } from './components.js';

/**
 * Returns the groups of vertices that can all reach each other, in dependency order. Within a
 * group, vertices are in the order added. Use it to order a graph that has cycles. For an
 * undirected graph, the groups are its connected components. O(V + E).
 */
export function stronglyConnectedComponents<T>(graph: Graph<T>): T[][] {
  const snapshot = takeSnapshot(storeOf('find components', graph));
  const { groupOf, order } = findComponents(snapshot);
  const groups = membersOf(snapshot.vertices, groupOf);
  return Array.from(order, (group) => groups[group]);
}
