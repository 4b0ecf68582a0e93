import { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { placesOf, takeSnapshot } from '../storage/snapshot.js';
import { findComponents, membersOf } from './components.js';

/**
 * Returns a directed acyclic graph whose vertices are the groups of `stronglyConnectedComponents`.
 * It keeps the cheapest edge from one group to another, with its data. O(V + E).
 */
export function condensation<T, E = unknown>(graph: Graph<T, E>): Graph<T[], E> {
  const store = storeOf('condense', graph);
  const snapshot = takeSnapshot(store);
  const { groupOf, order } = findComponents(snapshot);
  const groups = membersOf(snapshot.vertices, groupOf);
  const places = placesOf(store);

  const condensed = new Graph<T[], E>();
  for (const group of order) condensed.addVertex(groups[group]);
  store.edges.forEach((fromId, toId, weight, edge) => {
    const from = groups[groupOf[places[fromId]]];
    const to = groups[groupOf[places[toId]]];
    if (from === to) return;
    const lightest = condensed.getEdgeWeight(from, to);
    if (lightest === undefined || weight < lightest) {
      condensed.addEdge(from, to, weight, store.edges.dataOf(edge) as E);
    }
  });
  return condensed;
}
