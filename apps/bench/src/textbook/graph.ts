import { createRandom } from '../input.js';
import { DELAWARE_JUNCTIONS, readDelaware, type Road } from '../delaware.js';
import { buildAndSort, sorters } from '../libraries/sorters.js';
import { contendersOf, fold, needsData, type Trial, type Workload } from '../workload.js';

/** Takes the roads, and gives a function that finds a distance, or -1 where there is no way. */
type Adapter = (roads: Road[]) => (from: number, to: number) => number;

const QUERIES = 30;

async function ngraph(method: 'aStar' | 'nba'): Promise<Adapter> {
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

const adapters: Record<string, () => Promise<Adapter>> = {
  async ordkit() {
    const { Graph, shortestPath } = await import('@ordkit/graph');
    return (roads) => {
      const graph = Graph.from(roads);
      return (from, to) => shortestPath(graph, from, to)?.distance ?? -1;
    };
  },
  'ngraph.path (aStar)': () => ngraph('aStar'),
  'ngraph.path (nba)': () => ngraph('nba'),
  async graphology() {
    const { default: Graph } = await import('graphology');
    const { dijkstra } = await import('graphology-shortest-path');
    return (roads) => {
      const graph = new Graph({ type: 'directed' });
      for (const [from, to, weight] of roads) graph.mergeEdge(from, to, { weight });
      return (from, to) => {
        const path = dijkstra.bidirectional(graph, from, to) ?? [];
        let distance = path.length > 0 ? 0 : -1;
        for (let at = 1; at < path.length; at++) {
          distance += graph.getEdgeAttribute(path[at - 1], path[at], 'weight');
        }
        return distance;
      };
    };
  },
};

function query(load: Adapter, size: number): Trial {
  const distanceOf = load(readDelaware());
  const random = createRandom();
  const pick = (): number => 1 + Math.floor(random() * size);
  const pairs = Array.from({ length: QUERIES }, () => [pick(), pick()]);
  return {
    operations: QUERIES,
    run: () => pairs.reduce((checksum, [from, to]) => fold(checksum, distanceOf(from, to)), 0),
  };
}

export const graphWorkloads: Workload[] = [
  {
    name: 'Graph, build and sort, per edge',
    size: 50_000,
    target: [2, 5],
    contenders: contendersOf(sorters, (adapter, size) => buildAndSort(adapter, size, 5)),
  },
  {
    name: 'Graph, shortestPath, Delaware roads',
    size: DELAWARE_JUNCTIONS,
    target: [4, 20],
    obstacle: needsData,
    contenders: contendersOf(adapters, query),
  },
];
