import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { DisjointSets } from '../storage/disjoint-sets.js';

/**
 * Returns the connected components, ignoring edge directions. The components, and the vertices in
 * each, are in the order added. Nearly O(V + E).
 */
export function connectedComponents<T>(graph: Graph<T>): T[][] {
  const { ids, values, edges } = storeOf('find components', graph);
  const sets = new DisjointSets(values.length);
  edges.forEach((from, to) => sets.join(from, to));
  const parts: T[][] = [];
  const partOfRoot = new Int32Array(values.length).fill(-1);
  ids.forEach((id, vertex) => {
    const root = sets.findRoot(id);
    if (partOfRoot[root] < 0) partOfRoot[root] = parts.push([vertex]) - 1;
    else parts[partOfRoot[root]].push(vertex);
  });
  return parts;
}
