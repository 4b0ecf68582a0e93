import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { takeSnapshot } from '../storage/snapshot.js';
import { searchCycle } from './cycle-search.js';

/**
 * Returns a cycle as a closed path such as `[a, b, a]`, or `undefined` if there is none. The path
 * uses no edge twice. O(V + E).
 */
export function findCycle<T>(graph: Graph<T>): T[] | undefined {
  return searchCycle(takeSnapshot(storeOf('find a cycle', graph)));
}
