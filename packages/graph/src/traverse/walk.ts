import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';

/**
 * What a lazy traversal knows between steps. It holds vertices rather than ids, because the loop
 * around it may edit the graph, and it leaves out vertices added since it began, so that it ends.
 */
export class Walk<T> {
  readonly #graph: Graph<T>;
  // If the graph replaces its store, this Map still knows the vertices that were there at first.
  readonly #originalIds: ReadonlyMap<T, number>;
  readonly #firstNewId: number;
  readonly #claimed = new Set<number>();

  constructor(graph: Graph<T>, start: T) {
    const store = storeOf('traverse', graph);
    store.idOf('traverse', start);
    this.#graph = graph;
    this.#originalIds = store.ids;
    this.#firstNewId = store.values.length;
  }

  /** True at most once for each vertex, and never for one added since the walk began. */
  claim(vertex: T): boolean {
    const id = this.#originalIds.get(vertex) ?? Infinity;
    if (id >= this.#firstNewId || this.#claimed.has(id)) return false;
    this.#claimed.add(id);
    return true;
  }

  isPresent(vertex: T): boolean {
    return this.#graph.hasVertex(vertex);
  }

  /** The successors as they are now, or none if the vertex has been removed. */
  successors(vertex: T): T[] {
    return this.isPresent(vertex) ? this.#graph.successors(vertex) : [];
  }
}
