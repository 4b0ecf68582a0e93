import { expect } from 'vitest';
import { shortestPaths, type Graph, type Routes } from '../src/index.js';
import { weightAlong } from './model.js';

/** Checks all three members on every pair. The weights must be whole, so that no sum is rounded. */
export function expectExact<T>(
  routes: Routes<T>,
  graph: Graph<T>,
  sources: T[],
  targets: T[],
): void {
  const expected = sources.map((from) => {
    const paths = shortestPaths(graph, from);
    return targets.map((to) => paths.distanceTo(to));
  });
  const forEachPair = (ask: (from: T, to: T) => number): number[][] =>
    sources.map((from) => targets.map((to) => ask(from, to)));
  const weightOfPath = (from: T, to: T): number => {
    const found = routes.shortestPath(from, to);
    if (found === undefined) return Infinity;
    const { path, distance } = found;
    const isSimple = path[0] === from && path.at(-1) === to && new Set(path).size === path.length;
    return isSimple && weightAlong(graph, path) === distance ? distance : NaN;
  };
  expect(routes.table(sources, targets)).toEqual(expected);
  expect(forEachPair(routes.distance)).toEqual(expected);
  expect(forEachPair(weightOfPath)).toEqual(expected);
}
