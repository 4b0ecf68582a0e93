import { findComponents, membersOf } from '../cycles/components.js';
import type { Graph } from '../graph.js';
import { readList } from '../lists.js';
import { NEXT, OUTGOING } from '../storage/layout.js';
import type { Adjacency } from '../storage/snapshot.js';
import type { Store } from '../storage/store.js';
import { zeros } from '../storage/zeros.js';
import { directedStore } from './layering.js';

/**
 * Returns the changed vertices and everything that depends on them, in dependency order. The
 * members of a cycle are next to each other. O(k log k) for the k vertices that it reaches, plus
 * their edges.
 */
export function affected<T>(graph: Graph<T>, changed: Iterable<T>): T[] {
  const action = 'list affected vertices';
  const origins = readList(action, 'changed', 'vertices', changed);
  const store = directedStore(action, graph);
  const { ids, adjacency } = reachedPart(
    store,
    origins.map((vertex) => store.idOf(action, vertex)),
  );

  const { groupOf, order } = findComponents(adjacency);
  const groups = membersOf(
    Array.from(ids, (id) => store.values[id]),
    groupOf,
  );
  const sorted: T[] = [];
  for (const group of order) for (const vertex of groups[group]) sorted.push(vertex);
  return sorted;
}

/** The ids that the origins reach, in the order added, and the edges between their places in that list. */
function reachedPart<T>(
  store: Store<T>,
  origins: number[],
): { ids: Int32Array; adjacency: Adjacency } {
  const { cells } = store.edges;
  // The places are filled in after the search. A Map, unlike an array, costs only what is reached.
  const places = new Map(origins.map((id) => [id, 0]));
  let edgeCount = 0;
  // A Map's iterator also visits what is added on the way, which makes it the queue.
  for (const id of places.keys()) {
    for (let half = store.firstHalf(id, OUTGOING); half; half = cells[half + NEXT]) {
      places.set(cells[half], 0);
      edgeCount++;
    }
  }
  const ids = Int32Array.from(places.keys()).sort();
  ids.forEach((id, place) => places.set(id, place));

  const starts = zeros(ids.length + 1);
  const targets = zeros(edgeCount);
  for (let place = 0, at = 0; place < ids.length; place++) {
    for (let half = store.firstHalf(ids[place], OUTGOING); half; half = cells[half + NEXT]) {
      targets[at++] = places.get(cells[half])!;
    }
    starts[place + 1] = at;
  }
  return { ids, adjacency: { starts, targets } };
}
