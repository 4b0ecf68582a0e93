import { Graph } from '../graph.js';
import { SECOND_HALF, weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';

/** A new graph of the same kind as the store, with these of its vertices and edges. */
export function graphWith<T, E>(
  store: Store<T>,
  ids: Iterable<number>,
  edges: Iterable<number>,
): Graph<T, E> {
  const { values, directed, edges: table } = store;
  const graph = new Graph<T, E>({ directed });
  for (const id of ids) graph.addVertex(values[id]);
  for (const edge of edges) {
    const from = values[table.cells[edge + SECOND_HALF]];
    const to = values[table.cells[edge]];
    graph.addEdge(from, to, table.weights[weightSlot(edge)], table.dataOf(edge) as E);
  }
  return graph;
}
