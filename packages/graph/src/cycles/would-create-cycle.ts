import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { OUTGOING } from '../storage/layout.js';
import { reach } from '../traverse/reach.js';

/**
 * Whether the edge would lie on a cycle after `addEdge(from, to)`. Both vertices must be in the
 * graph. O(the vertices and edges that `to` reaches).
 */
export function wouldCreateCycle<T>(graph: Graph<T>, from: T, to: T): boolean {
  const action = 'check for a cycle';
  const store = storeOf(action, graph);
  const fromId = store.idOf(action, from);
  const toId = store.idOf(action, to);
  // An undirected edge that is already there must not serve as its own way back.
  const ignored = store.edges.find(fromId, toId);
  return reach(store, toId, OUTGOING, fromId, ignored).has(fromId);
}
