import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers } from '../order/layering.js';
import { storeOf } from '../storage/access.js';
import { placesOf, type Adjacency } from '../storage/snapshot.js';
import { graphWith } from './graph-with.js';

/**
 * Returns a new graph without the edges that a longer path implies. The other edges keep their
 * weight and data. Throws the same errors as `topologicalSort`. O(V + E) memory, and O(V * E) time
 * at worst.
 */
export function transitiveReduction<T, E = unknown>(graph: Graph<T, E>): Graph<T, E> {
  const action = 'reduce';
  const snapshot = directedSnapshot(action, graph);
  const isImplied = findImpliedEdges(snapshot, requireLayers(action, snapshot));

  const store = storeOf(action, graph);
  const places = placesOf(store);
  const kept: number[] = [];
  // The snapshot lists the edges of each vertex in the order in which this loop meets them.
  const cursors = snapshot.starts.slice();
  store.edges.forEach((from, _to, _weight, edge) => {
    if (!isImplied[cursors[places[from]]++]) kept.push(edge);
  });
  return graphWith(store, store.ids.values(), kept);
}

/**
 * Flags each entry of `targets` that its source also reaches by a detour. Only an edge that skips
 * a layer can have one, and a detour stays above the layer of its end, so most searches are short.
 */
function findImpliedEdges({ starts, targets }: Adjacency, layers: Int32Array): Uint8Array {
  const isImplied = new Uint8Array(targets.length);
  // Both hold the source that last marked a vertex, so they need no clearing between searches.
  const queuedBy = new Int32Array(layers.length).fill(-1);
  const soughtBy = new Int32Array(layers.length).fill(-1);
  const queue = new Int32Array(layers.length);

  for (let source = 0; source < layers.length; source++) {
    let queued = 0;
    let soughtCount = 0;
    let deepestLayer = 0;
    for (let at = starts[source]; at < starts[source + 1]; at++) {
      const target = targets[at];
      queuedBy[target] = source;
      queue[queued++] = target;
      if (layers[target] === layers[source] + 1) continue;
      soughtBy[target] = source;
      soughtCount++;
      deepestLayer = Math.max(deepestLayer, layers[target]);
    }

    for (let next = 0; next < queued && soughtCount; next++) {
      const vertex = queue[next];
      if (layers[vertex] >= deepestLayer) continue;
      for (let at = starts[vertex]; at < starts[vertex + 1] && soughtCount; at++) {
        const target = targets[at];
        if (soughtBy[target] === source) {
          soughtBy[target] = -1;
          soughtCount--;
        } else if (queuedBy[target] !== source) {
          queuedBy[target] = source;
          queue[queued++] = target;
        }
      }
    }

    for (let at = starts[source]; at < starts[source + 1]; at++) {
      const skipsLayer = layers[targets[at]] > layers[source] + 1;
      if (skipsLayer && soughtBy[targets[at]] !== source) isImplied[at] = 1;
    }
  }
  return isImplied;
}
