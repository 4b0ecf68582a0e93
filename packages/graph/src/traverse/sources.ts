import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { INCOMING } from '../storage/layout.js';

/**
 * Returns the vertices with no incoming edges, in the order added. A self loop counts as an edge.
 * O(V).
 */
export function sources<T>(graph: Graph<T>): T[] {
  return storeOf('list sources', graph).verticesWithout(INCOMING);
}
