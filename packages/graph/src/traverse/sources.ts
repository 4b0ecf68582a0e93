import type { IGraph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { INCOMING } from '../storage/layout.js';

/** The vertices that no edge leads to, not even a self loop, in the order added. O(V). */
export function sources<T>(graph: IGraph<T>): T[] {
  return storeOf('list sources', graph).verticesWithout(INCOMING);
}
