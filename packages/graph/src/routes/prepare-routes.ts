import { checkFunction, checkSignal } from '#common/checks.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { Graph } from '../graph.js';
import { guardWeight, type WeightOptions } from '../paths/callbacks.js';
import { storeOf } from '../storage/access.js';
import { Contraction } from './contraction.js';
import { copyGraph, recordCountOf, visitRecord } from './graph-copy.js';
import { pack } from './hierarchy.js';
import { loadNetwork } from './load.js';
import { Pacer, QUICK_STEPS } from './pacer.js';
import { routesOn, type Routes } from './routes.js';
import { Fingerprint } from './stored/hashes.js';

/** The options of `prepareRoutes`. */
export interface PrepareRoutesOptions<T, E = unknown> extends WeightOptions<T, E> {
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * Called with the estimated fraction that is done, and with 1 at the end. If it throws, the work
   * stops.
   */
  onProgress?: ((fraction: number) => void) | undefined;
}

const ACTION = 'prepare routes';

const OPTIONS: OptionNames<PrepareRoutesOptions<unknown>> = {
  signal: true,
  onProgress: true,
  weight: true,
};

/**
 * Prepares for many queries on the graph as it is now, and yields to the event loop as it works.
 * A negative weight anywhere rejects with a RangeError. O((V + E) log V), with a large constant.
 */
export async function prepareRoutes<T, E = unknown>(
  graph: Graph<T, E>,
  options: PrepareRoutesOptions<NoInfer<T>, NoInfer<E>> = {},
): Promise<Routes<T>> {
  checkOptions(ACTION, options, OPTIONS);
  const { signal, onProgress } = options;
  checkSignal(ACTION, signal);
  if (onProgress !== undefined) checkFunction(ACTION, 'onProgress', onProgress);
  const store = storeOf(ACTION, graph);
  const weigh = guardWeight(ACTION, graph, options.weight);
  const pacer = new Pacer(signal, onProgress);

  const copy = copyGraph(store, weigh);
  const network = await loadNetwork(copy, pacer);
  const contraction = new Contraction(network);
  await contraction.run(pacer);
  const { hierarchy, ranks } = await pack(network, contraction.order, pacer);

  const { vertices } = copy;
  const rankOfVertex = new Map<T, number>();
  await pacer.repeat(vertices.length, QUICK_STEPS, pacer.progress, (place) => {
    rankOfVertex.set(vertices[place], ranks[place]);
  });
  const fingerprint = new Fingerprint();
  await pacer.repeat(recordCountOf(copy), QUICK_STEPS, pacer.progress, (index) => {
    visitRecord(copy, index, !copy.directed, fingerprint.add);
  });
  pacer.progress = 1;
  pacer.report();
  return routesOn({ hierarchy, ranks: rankOfVertex, fingerprint: fingerprint.words }, vertices);
}
