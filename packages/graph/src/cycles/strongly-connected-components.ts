import type { IGraph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { takeSnapshot } from '../storage/snapshot.js';
import { findComponents, membersOf } from './components.js';

/**
 * The groups of vertices that can all reach each other, in dependency order, each in the order
 * added. This is the way to order a graph that has cycles. For an undirected graph the groups are
 * its connected parts. O(V + E).
 */
export function stronglyConnectedComponents<T>(graph: IGraph<T>): T[][] {
  const snapshot = takeSnapshot(storeOf('find components', graph));
  const { groupOf, order } = findComponents(snapshot);
  const groups = membersOf(snapshot.vertices, groupOf);
  return Array.from(order, (group) => groups[group]);
}
