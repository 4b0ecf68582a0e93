import type { IGraph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { OUTGOING } from '../storage/layout.js';

/** The vertices that no edge leaves, not even a self loop, in the order added. O(V). */
export function sinks<T>(graph: IGraph<T>): T[] {
  return storeOf('list sinks', graph).verticesWithout(OUTGOING);
}
