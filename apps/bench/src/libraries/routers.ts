import type { Road } from '../delaware.js';

/** Finds a path and gives its length, or -1 where there is no way. */
export type Router = (from: number, to: number) => number;

/** Makes a router of one-way roads. */
export type RouterAdapter = (roads: Road[]) => Router;

export async function ngraphRouter(method: 'aStar' | 'nba'): Promise<RouterAdapter> {
  const { default: createGraph } = await import('ngraph.graph');
  const { default: finders } = await import('ngraph.path');
  return (roads) => {
    const graph = createGraph<unknown, number>();
    for (const [from, to, length] of roads) graph.addLink(from, to, length);
    const finder = finders[method](graph, { oriented: true, distance: (_a, _b, { data }) => data });
    return (from, to) => {
      // The path comes last vertex first.
      const path = finder.find(from, to);
      let distance = path.length > 0 ? 0 : -1;
      for (let at = 1; at < path.length; at++) {
        distance += graph.getLink(path[at].id, path[at - 1].id)!.data;
      }
      return distance;
    };
  };
}
