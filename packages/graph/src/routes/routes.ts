import { collect } from '#common/array-limit.js';
import { checkIterable } from '#common/checks.js';
import type { ShortestPath } from '../paths/shortest-path.js';
import { requireId } from '../storage/store.js';
import type { Hierarchy } from './hierarchy.js';
import { Query } from './query.js';
import { fillTable } from './table.js';
import { unpack, withoutLoops } from './unpack.js';

/**
 * The shortest paths of a graph as it was when it was prepared. Below, k counts the arcs that a search
 * follows: hundreds on a road map, and about as many as in `shortestPath` where nothing can be gained.
 */
export interface Routes<T> {
  /** The weight of the lightest path, or `Infinity` if there is none. O(k log k). */
  distance(from: T, to: T): number;
  /** The lightest path, or `undefined` if there is none. O(k log k + its length). */
  shortestPath(from: T, to: T): ShortestPath<T> | undefined;
  /** For each source, a row of its distances to the targets. A search a vertex, and O(k) a pair. */
  table(sources: Iterable<T>, targets: Iterable<T>): number[][];
}

const ACTION = 'find a shortest path';

/** Answers in the user's vertices, which `vertices` has by place and `ranks` by rank. */
export function routesOn<T>(hierarchy: Hierarchy, vertices: T[], ranks: Map<T, number>): Routes<T> {
  const query = new Query(hierarchy);
  const lastVisits = new Int32Array(vertices.length);
  const rankOf = (vertex: T): number => requireId(ACTION, ranks, vertex);
  const ranksOf = (name: string, list: Iterable<T>): number[] => {
    checkIterable('fill a table', name, list);
    return collect(list).map(rankOf);
  };
  return {
    distance: (from, to) => query.distance(rankOf(from), rankOf(to)),
    shortestPath(from, to) {
      const route = query.route(rankOf(from), rankOf(to));
      if (route === undefined) return undefined;
      const { distance, links } = route;
      // A Map turns -0 into 0, and so does a graph.
      if (links.length === 0) return { path: [from === 0 ? (0 as T) : from], distance };
      return { path: withoutLoops(unpack(hierarchy.parts, links), vertices, lastVisits), distance };
    },
    table: (sources, targets) =>
      fillTable(
        query,
        hierarchy.coreStart,
        ranksOf('sources', sources),
        ranksOf('targets', targets),
      ),
  };
}
