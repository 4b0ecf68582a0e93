import { refuseType } from '#common/errors.js';
import type { Store } from './store.js';

/**
 * The key of the function through which the algorithms reach a graph's store. The ESM and CJS builds
 * share a registered symbol as they could not share a WeakMap. Raise the number when the layout
 * changes, so that mixed releases refuse each other.
 */
const CURRENT_STORE: unique symbol = /* @__PURE__ */ Symbol.for('ordkit.graph.2');

interface StoreHolder<T> {
  [CURRENT_STORE]?(): Store<T>;
}

/** Gives a graph that function. Unlike a method, it also works through a Proxy of the graph. */
export function exposeStore<T>(graph: object, currentStore: () => Store<T>): void {
  Object.defineProperty(graph, CURRENT_STORE, { value: currentStore, configurable: true });
}

/** The current store of a graph. Any edit of the graph may replace it. */
export function storeOf<T>(action: string, graph: Iterable<T>): Store<T> {
  const store = (graph as StoreHolder<T> | undefined)?.[CURRENT_STORE]?.();
  return store ?? refuseType(action, 'graph must be a Graph', graph);
}
