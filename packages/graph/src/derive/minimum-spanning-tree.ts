import { checkNoOptions } from '#common/extra-arguments.js';
import { PriorityQueue } from '@ordkit/priority-queue';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { DisjointSets } from '../storage/disjoint-sets.js';
import { SECOND_HALF } from '../storage/layout.js';
import { graphWith } from './graph-with.js';

/**
 * Returns a new graph with every vertex, and the cheapest edges that keep each component connected.
 * The result is a forest. Directions are ignored. Among equal weights, the edge added first is
 * preferred. O(V + E log E).
 */
export function minimumSpanningTree<T, E = unknown>(graph: Graph<T, E>): Graph<T, E> {
  checkNoOptions('find a spanning tree', arguments[1]);
  const store = storeOf('find a spanning tree', graph);
  const { cells } = store.edges;
  const lightestFirst = new PriorityQueue<number>();
  store.edges.forEach((_from, _to, weight, edge) => lightestFirst.enqueue(edge, weight));

  // Kruskal's algorithm. The queue never sorts the heavy edges that are left once the tree is whole.
  const parts = new DisjointSets(store.values.length);
  const chosen: number[] = [];
  while (lightestFirst.size > 0 && chosen.length < store.ids.size - 1) {
    const edge = lightestFirst.dequeue();
    if (parts.join(cells[edge + SECOND_HALF], cells[edge])) chosen.push(edge);
  }
  return graphWith(store, store.ids.values(), Int32Array.from(chosen).sort());
}
