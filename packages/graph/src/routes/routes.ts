import { collect } from '#common/array-limit.js';
import { checkIterable } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import type { ShortestPath } from '../paths/shortest-path.js';
import { requireId } from '../storage/store.js';
import type { Hierarchy } from './hierarchy.js';
import { Query } from './query.js';
import { fillTable } from './table.js';
import { unpack, withoutLoops } from './unpack.js';

/**
 * The shortest paths of a graph as it was when it was prepared. In the costs below, k is the number
 * of edges and shortcuts that a search follows. It is in the hundreds on a road map. On a graph
 * that does not benefit from preparing, it is about the same as in `shortestPath`.
 */
export interface Routes<T> {
  /** The weight of the cheapest path, or `Infinity` if there is none. O(k log k). */
  distance(from: T, to: T): number;
  /** The cheapest path, or `undefined` if there is none. O(k log k + its length). */
  shortestPath(from: T, to: T): ShortestPath<T> | undefined;
  /** Returns a row of distances for each source. It costs one search per vertex, plus O(k) per pair. */
  table(sources: Iterable<T>, targets: Iterable<T>): number[][];
}

const ACTION = 'find a shortest path';

/** What `saveRoutes` needs to know of routes. */
interface Contents<T> {
  hierarchy: Hierarchy;
  /** The rank of each vertex, in the order of their places. */
  ranks: Map<T, number>;
  fingerprint: Int32Array;
}

/**
 * The key of a hidden function that returns the contents. The symbol is registered so that the ESM
 * and CJS builds share it. Raise the number when the contents change.
 */
const CONTENTS: unique symbol = /* @__PURE__ */ Symbol.for('ordkit.routes.1');

export function contentsOf<T>(action: string, routes: Routes<T>): Contents<T> {
  const contents = (routes as { [CONTENTS]?(): Contents<T> } | undefined)?.[CONTENTS]?.();
  return (
    contents ?? refuseType(action, 'routes must come from prepareRoutes or loadRoutes', routes)
  );
}

/** Answers in the user's vertices, which `vertices` has by place. */
export function routesOn<T>(contents: Contents<T>, vertices: T[]): Routes<T> {
  const { hierarchy, ranks } = contents;
  const query = new Query(hierarchy);
  const lastVisits = new Int32Array(vertices.length);
  const rankOf = (vertex: T): number => requireId(ACTION, ranks, vertex);
  const ranksOf = (name: string, list: Iterable<T>): number[] => {
    checkIterable('fill a table', name, list);
    return collect(list).map(rankOf);
  };
  const routes: Routes<T> = {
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
  return Object.defineProperty(routes, CONTENTS, { value: () => contents, configurable: true });
}
