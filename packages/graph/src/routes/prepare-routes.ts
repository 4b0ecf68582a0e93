import { checkFunction, checkSignal } from '#common/checks.js';
import { KnownOptions } from '#common/known-options.js';
import type { IGraph } from '../graph.js';
import { checkWeights } from '../paths/callbacks.js';
import { storeOf } from '../storage/access.js';
import { Contraction } from './contraction.js';
import { pack } from './hierarchy.js';
import { copyGraph, loadNetwork } from './load.js';
import { Pacer, QUICK_STEPS } from './pacer.js';
import { routesOn, type Routes } from './routes.js';

/** The options of `prepareRoutes`. */
export interface PrepareRoutesOptions {
  /** Stops the work, which rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Told an estimate of the share that is done, and 1 at the end. If it throws, the work stops. */
  onProgress?: ((fraction: number) => void) | undefined;
}

const ACTION = 'prepare routes';

const OPTIONS = /* @__PURE__ */ new KnownOptions<PrepareRoutesOptions>(
  { signal: 'object', onProgress: 'function' },
  { abortSignal: ['signal'] },
);

/**
 * Prepares for many queries on the graph as it is now, giving way to the event loop as it works. A
 * negative weight anywhere rejects with a RangeError. O((V + E) log V), with a large constant.
 */
export async function prepareRoutes<T>(
  graph: IGraph<T>,
  options: PrepareRoutesOptions = {},
): Promise<Routes<T>> {
  OPTIONS.check(ACTION, options);
  const { signal, onProgress } = options;
  checkSignal(ACTION, signal);
  if (onProgress !== undefined) checkFunction(ACTION, 'onProgress', onProgress);
  const store = storeOf(ACTION, graph);
  checkWeights(ACTION, store);
  const pacer = new Pacer(signal, onProgress);

  const copy = copyGraph(store);
  const network = await loadNetwork(copy, pacer);
  const contraction = new Contraction(network);
  await contraction.run(pacer);
  const { hierarchy, ranks } = await pack(network, contraction.order, pacer);

  const { vertices } = copy;
  const rankOfVertex = new Map<T, number>();
  await pacer.repeat(vertices.length, QUICK_STEPS, pacer.progress, (place) => {
    rankOfVertex.set(vertices[place], ranks[place]);
  });
  pacer.progress = 1;
  pacer.report();
  return routesOn(hierarchy, vertices, rankOfVertex);
}
