import { createRandom, flatStrings, shuffledIntegers } from '../input.js';
import type { Trial } from '../workload.js';

type Edge = [from: string, to: string];

interface Adapter<Graph = unknown> {
  build(vertices: string[], edges: Edge[]): Graph;
  sort(graph: Graph): string[];
  /** Makes a graph build whatever it has put off, so that it is weighed at its full size. */
  query?(graph: Graph): unknown;
}

const adapt = <Graph>(adapter: Adapter<Graph>): Adapter => adapter;

export const sorters = {
  async ordkit() {
    const { Graph, topologicalSort } = await import('@ordkit/graph');
    return adapt({
      build(vertices, edges) {
        const graph = new Graph<string>();
        for (const vertex of vertices) graph.addVertex(vertex);
        for (const edge of edges) graph.addEdge(edge[0], edge[1]);
        return graph;
      },
      sort: topologicalSort,
      query: (graph) => graph.edgeCount,
    });
  },
  async toposort() {
    const { default: toposort } = await import('toposort');
    return adapt({
      build: (vertices, edges) => ({ vertices, edges }),
      sort: ({ vertices, edges }) => toposort.array(vertices, edges),
    });
  },
};

/** Distinct random edges that all follow one hidden order. */
export function randomDag(
  size: number,
  edgesPerVertex: number,
  random = createRandom(),
): [vertices: string[], edges: Edge[]] {
  const vertices = flatStrings(size, (index) => `package-${index}`);
  const order = shuffledIntegers(size, random);
  const edges = new Map<number, Edge>();
  while (edges.size < edgesPerVertex * size) {
    const [a, b] = [Math.floor(random() * size), Math.floor(random() * size)];
    if (a < b) edges.set(a * size + b, [vertices[order[a]], vertices[order[b]]]);
  }
  return [vertices, [...edges.values()]];
}

/** Small graphs come in numbers, each with a shape of its own. */
const LEAST_VERTICES = 20_000;

export function buildAndSort(
  { build, sort, query }: Adapter,
  size: number,
  edgesPerVertex: number,
): Trial {
  const random = createRandom();
  const graphs = Array.from({ length: Math.ceil(LEAST_VERTICES / size) }, () =>
    randomDag(size, edgesPerVertex, random),
  );
  // Many orders are right, so they are checked here in full and the runs compare only lengths.
  for (const [vertices, edges] of graphs) {
    const places = new Map(sort(build(vertices, edges)).map((vertex, place) => [vertex, place]));
    if (!edges.every(([from, to]) => places.get(from)! < places.get(to)!)) {
      throw new Error('The order breaks an edge');
    }
  }
  return {
    operations: graphs.length * size * edgesPerVertex,
    build() {
      const graph = build(...graphs[0]);
      query?.(graph);
      return graph;
    },
    run: () =>
      graphs.reduce((sum, [vertices, edges]) => sum + sort(build(vertices, edges)).length, 0),
  };
}
