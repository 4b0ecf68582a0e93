import { checkIterable } from '#common/checks.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { EDGE_CELLS, NEXT, OUTGOING } from '../storage/layout.js';
import { graphWith } from './graph-with.js';

/**
 * Returns a new graph of the chosen vertices and the edges between them. Both keep their original
 * order. O(k log k), where k counts the chosen vertices and their edges.
 */
export function subgraph<T, E = unknown>(graph: Graph<T, E>, vertices: Iterable<T>): Graph<T, E> {
  const action = 'take a subgraph';
  checkIterable(action, 'vertices', vertices);
  // Read first, since a generator could edit the graph.
  const chosen = Array.from(vertices);
  const store = storeOf(action, graph);
  const { cells } = store.edges;
  const ids = new Set(chosen.map((vertex) => store.idOf(action, vertex)));

  const keptEdges: number[] = [];
  for (const id of ids) {
    for (let half = store.firstHalf(id, OUTGOING); half; half = cells[half + NEXT]) {
      // An undirected edge is met from both ends, and only its first half counts.
      if (half % EDGE_CELLS === 0 && ids.has(cells[half])) keptEdges.push(half);
    }
  }
  return graphWith(store, Int32Array.from(ids).sort(), Int32Array.from(keptEdges).sort());
}
