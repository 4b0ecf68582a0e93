import { createRandom } from '../input.js';
import { DELAWARE_JUNCTIONS, readDelaware } from '../delaware.js';
import { ngraphRouter, type RouterAdapter } from '../libraries/routers.js';
import { contendersOf, fold, needsData, type Trial, type Workload } from '../workload.js';

const QUERIES = 30;

const adapters: Record<string, () => Promise<RouterAdapter>> = {
  async ordkit() {
    const { Graph, shortestPath } = await import('@ordkit/graph');
    return (roads) => {
      const graph = Graph.from(roads);
      return (from, to) => shortestPath(graph, from, to)?.distance ?? -1;
    };
  },
  'ngraph.path (aStar)': () => ngraphRouter('aStar'),
  'ngraph.path (nba)': () => ngraphRouter('nba'),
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

function query(load: RouterAdapter, size: number): Trial {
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
    name: 'Graph, shortestPath, Delaware roads',
    size: DELAWARE_JUNCTIONS,
    target: [4, 20],
    obstacle: needsData,
    contenders: contendersOf(adapters, query),
  },
];
