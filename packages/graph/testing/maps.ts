import { seededRandom } from '#testing/random.js';
import { Graph } from '../src/index.js';

type Weigh = (random: () => number) => number;

const oneToNine: Weigh = (random) => 1 + Math.floor(9 * random());

/** A square of streets. In a directed one, a fifth are one-way and the rest differ by direction. */
export function grid(side: number, directed: boolean, weigh: Weigh = oneToNine): Graph<number> {
  const random = seededRandom(side);
  const graph = new Graph<number>({ directed });
  const join = (from: number, to: number): void => {
    const chance = random();
    if (!directed || chance < 0.9) graph.addEdge(from, to, weigh(random));
    if (directed && chance > 0.1) graph.addEdge(to, from, weigh(random));
  };
  for (let corner = 0; corner < side * side; corner++) {
    if ((corner + 1) % side > 0) join(corner, corner + 1);
    if (corner + side < side * side) join(corner, corner + side);
  }
  return graph;
}

export function randomGraph(
  vertexCount: number,
  edgeCount: number,
  directed: boolean,
  weigh: Weigh = oneToNine,
): Graph<number> {
  const random = seededRandom(edgeCount);
  const pick = (): number => Math.floor(random() * vertexCount);
  const graph = new Graph<number>({ directed });
  while (graph.edgeCount < edgeCount) graph.addEdge(pick(), pick(), weigh(random));
  return graph;
}

/** Each of the first `hubCount` vertices is joined to every later vertex. */
export function hubs(hubCount: number, vertexCount: number): Graph<number> {
  const random = seededRandom(vertexCount);
  const graph = new Graph<number>({ directed: false });
  for (let hub = 0; hub < hubCount; hub++) {
    for (let far = hub + 1; far < vertexCount; far++) graph.addEdge(hub, far, oneToNine(random));
  }
  return graph;
}

/** About `count` vertices, evenly spread. */
export function sample<T>(graph: Graph<T>, count: number): T[] {
  const stride = Math.ceil(graph.vertexCount / count);
  return graph.vertices().filter((_, place) => place % stride === 0);
}
