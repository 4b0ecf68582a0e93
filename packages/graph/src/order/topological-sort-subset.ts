import { checkIterable } from '#common/checks.js';
import { findComponents } from '../cycles/components.js';
import { refuseCycleThrough } from '../cycles/cycle-through.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { placesOf } from '../storage/snapshot.js';
import { directedSnapshot } from './layering.js';

const NONE = -1;

/**
 * Returns the chosen vertices in dependency order. The order respects paths through the other
 * vertices. Throws `CycleError` only if a chosen vertex lies on a cycle. O(V + E).
 */
export function topologicalSortSubset<T>(graph: Graph<T>, subset: Iterable<T>): T[] {
  const action = 'sort a subset';
  checkIterable(action, 'subset', subset);
  // Read first, since a generator could edit the graph.
  const chosen = new Set(subset);
  const snapshot = directedSnapshot(action, graph);
  const store = storeOf(action, graph);
  const places = placesOf(store);
  const chosenPlaces = Array.from(chosen, (vertex) => places[store.idOf(action, vertex)]);

  const { groupOf, order } = findComponents(snapshot);
  const chosenInGroup = new Int32Array(order.length).fill(NONE);
  for (const place of chosenPlaces) {
    refuseCycleThrough(action, snapshot, groupOf, place);
    chosenInGroup[groupOf[place]] = place;
  }

  const sorted: T[] = [];
  for (const group of order) {
    if (chosenInGroup[group] !== NONE) sorted.push(snapshot.vertices[chosenInGroup[group]]);
  }
  return sorted;
}
