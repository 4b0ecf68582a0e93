import { searchCycle } from '../cycles/cycle-search.js';
import { CycleError, IllegalStateException } from '../errors.js';
import { storeOf } from '../storage/access.js';
import { countIncoming, takeSnapshot, type Adjacency, type Snapshot } from '../storage/snapshot.js';
import type { Store } from '../storage/store.js';
import { zeros } from '../storage/zeros.js';

/** A snapshot of a graph that must be directed. */
export function directedSnapshot<T>(action: string, graph: Iterable<T>): Snapshot<T> {
  return takeSnapshot(directedStore(action, graph));
}

/** The store of a graph that must be directed. */
export function directedStore<T>(action: string, graph: Iterable<T>): Store<T> {
  const store = storeOf(action, graph);
  if (!store.directed) {
    throw new IllegalStateException(
      `Cannot ${action}: the graph must be directed, received an undirected graph`,
    );
  }
  return store;
}

/** The earliest layer of each vertex, in a graph that must have no cycle. */
export function requireLayers<T>(action: string, snapshot: Snapshot<T>): Int32Array {
  const layers = assignLayers(snapshot);
  if (!layers) throw new CycleError(searchCycle(snapshot)!, action);
  return layers;
}

/** Kahn's algorithm: the earliest layer of each vertex, or `undefined` if there is a cycle. */
export function assignLayers(adjacency: Adjacency): Int32Array | undefined {
  const { starts, targets } = adjacency;
  const waitingFor = countIncoming(adjacency);
  const count = waitingFor.length;
  const layers = zeros(count);
  const queue = zeros(count);
  let queued = 0;

  for (let vertex = 0; vertex < count; vertex++) {
    if (!waitingFor[vertex]) queue[queued++] = vertex;
  }
  for (let next = 0; next < queued; next++) {
    const vertex = queue[next];
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const target = targets[at];
      if (--waitingFor[target]) continue;
      // The queue runs layer by layer, so the last prerequisite to leave it is the deepest.
      layers[target] = layers[vertex] + 1;
      queue[queued++] = target;
    }
  }
  return queued === count ? layers : undefined;
}

/** The vertices by layer, then by number. A counting sort keeps the whole ordering linear. */
export function sortByLayer(layers: Int32Array): Int32Array {
  const count = layers.length;
  const ends = zeros(count);
  const order = zeros(count);
  for (let vertex = 0; vertex < count; vertex++) ends[layers[vertex]]++;
  for (let layer = 1; layer < count; layer++) ends[layer] += ends[layer - 1];
  for (let vertex = count - 1; vertex >= 0; vertex--) order[--ends[layers[vertex]]] = vertex;
  return order;
}
