import type { Graph } from '../graph.js';
import { findCycle } from './find-cycle.js';

/** Tells whether the graph has no cycle. An undirected graph has none if it is a forest. O(V + E). */
export function isAcyclic<T>(graph: Graph<T>): boolean {
  return findCycle(graph) === undefined;
}
