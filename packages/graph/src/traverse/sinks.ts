import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { OUTGOING } from '../storage/layout.js';

/**
 * Returns the vertices with no outgoing edges, in the order added. A self loop counts as an edge.
 * O(V).
 */
export function sinks<T>(graph: Graph<T>): T[] {
  return storeOf('list sinks', graph).verticesWithout(OUTGOING);
}
