import { cannot } from '#common/errors.js';
import { checkOptions, NO_OPTIONS } from '#common/options.js';
import type { Graph } from '../../graph.js';
import { guardWeight, WEIGHT_OPTIONS, type WeightOptions } from '../../paths/callbacks.js';
import { storeOf } from '../../storage/access.js';
import {
  copyGraph,
  recordCountOf,
  viewGraph,
  visitRecord,
  weightFrom,
  type GraphCopy,
} from '../graph-copy.js';
import { routesOn, type Routes } from '../routes.js';
import { decode, LOAD, type StoredRoutes } from './format.js';
import { Fingerprint } from './hashes.js';
import { rebuild } from './rebuild.js';

/**
 * Opens the bytes of `saveRoutes`. The graph must have the same vertices in the same order, and the
 * same edges and weights, or this throws a RangeError. Pass the same `weight` function as to
 * `prepareRoutes`. Damaged bytes throw a TypeError. O(V + E + the shortcuts).
 */
export function loadRoutes<T, E = unknown>(
  graph: Graph<T, E>,
  bytes: Uint8Array | ArrayBuffer,
  options: WeightOptions<NoInfer<T>, NoInfer<E>> = NO_OPTIONS,
): Routes<T> {
  checkOptions(LOAD, options, WEIGHT_OPTIONS);
  const store = storeOf(LOAD, graph);
  const weigh = guardWeight(LOAD, graph, options.weight);
  const stored = decode(bytes);
  const copy = weigh ? copyGraph(store, weigh) : viewGraph(store);
  checkSameGraph(stored, copy);

  const { edges } = store;
  const ids = copy.places && Int32Array.from(store.ids.values());
  const hierarchy = rebuild(stored, (from, to) => {
    const fromId = ids ? ids[from] : from;
    const edge = edges.find(fromId, ids ? ids[to] : to);
    return edge ? weightFrom(copy, edge, fromId) : Infinity;
  });
  const { vertices } = copy;
  const ranks = new Map<T, number>();
  for (let place = 0; place < vertices.length; place++)
    ranks.set(vertices[place], stored.ranks[place]);
  return routesOn({ hierarchy, ranks, fingerprint: stored.fingerprint }, vertices);
}

function checkSameGraph<T>(stored: StoredRoutes, copy: GraphCopy<T>): void {
  if (copy.vertices.length !== stored.ranks.length) {
    const rule = `the graph must have the ${stored.ranks.length} vertices that the routes were prepared from`;
    throw new RangeError(cannot(LOAD, rule, copy.vertices.length));
  }
  const { words, add } = new Fingerprint();
  const recordCount = recordCountOf(copy);
  for (let index = 0; index < recordCount; index++) visitRecord(copy, index, !copy.directed, add);
  if (words.some((word, at) => word !== stored.fingerprint[at])) {
    throw new RangeError(
      `Cannot ${LOAD}: the edges, the weights, the weight function and the order of the vertices ` +
        'must be those that the routes were prepared from, received a graph that differs',
    );
  }
}
