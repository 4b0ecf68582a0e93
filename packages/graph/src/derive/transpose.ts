import { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';

/** Returns a new graph with every edge reversed. O(V + E). */
export function transpose<T, E = unknown>(graph: Graph<T, E>): Graph<T, E> {
  const { ids, values, edges } = storeOf('transpose', graph);
  const turned = new Graph<T, E>({ directed: edges.directed });
  for (const vertex of ids.keys()) turned.addVertex(vertex);
  edges.forEach((from, to, weight, edge) => {
    turned.addEdge(values[to], values[from], weight, edges.dataOf(edge) as E);
  });
  return turned;
}
