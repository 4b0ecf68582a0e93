import type { Graph } from '@ordkit/graph';
import { createRandom } from '../input.js';
import { buildAndSort, randomDag, sorters } from '../libraries/sorters.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';
import { pathsWithoutGraph } from './find-path.js';

const CONCURRENCY = 8;

type Runner = (
  tasks: string[],
  edges: [string, string][],
  run: (task: string) => Promise<void>,
) => Promise<unknown>;

const runners: Record<string, () => Promise<Runner>> = {
  async ordkit() {
    const { Graph, runTasks } = await import('@ordkit/graph');
    return (tasks, edges, run) => {
      const graph = new Graph<string>();
      for (const task of tasks) graph.addVertex(task);
      for (const [from, to] of edges) graph.addEdge(from, to);
      return runTasks(graph, run, { concurrency: CONCURRENCY });
    };
  },
  async 'p-graph'() {
    const { PGraph } = await import('p-graph');
    return (tasks, edges, run) =>
      new PGraph(new Map(tasks.map((task) => [task, {}])), edges).run({
        run,
        concurrency: CONCURRENCY,
      });
  },
};

function runAll(runner: Runner, size: number): Trial {
  const [tasks, edges] = randomDag(size, 2);
  const order = async (): Promise<string[]> => {
    const done: string[] = [];
    await runner(tasks, edges, async (task) => void done.push(task));
    return done;
  };
  return {
    operations: size,
    run: async () => (await order()).length,
    async results() {
      const places = new Map((await order()).map((task, place) => [task, place]));
      return edges.filter(([from, to]) => places.get(from)! > places.get(to)!);
    },
  };
}

const SIDE = 200;
const QUERIES = 20;

type Street = [from: number, to: number, length: number];
type Router = (streets: Street[]) => (from: number, to: number) => number;

/** No street is shorter than 10, so this never overestimates. */
function estimate(from: number, to: number): number {
  const across = Math.abs((from % SIDE) - (to % SIDE));
  return 10 * (across + Math.abs(Math.floor(from / SIDE) - Math.floor(to / SIDE)));
}

async function ngraph(method: 'aStar' | 'nba'): Promise<Router> {
  const { default: createGraph } = await import('ngraph.graph');
  const { default: finders } = await import('ngraph.path');
  return (streets) => {
    const graph = createGraph<unknown, number>();
    for (const [from, to, length] of streets) graph.addLink(from, to, length);
    const finder = finders[method](graph, {
      distance: (_from, _to, { data }) => data,
      heuristic: (from, to) => estimate(from.id as number, to.id as number),
    });
    return (from, to) => {
      const path = finder.find(from, to);
      let distance = 0;
      for (let at = 1; at < path.length; at++) {
        const [a, b] = [path[at - 1].id, path[at].id];
        distance += (graph.getLink(a, b) ?? graph.getLink(b, a))!.data;
      }
      return distance;
    };
  };
}

const routers: Record<string, () => Promise<Router>> = {
  async ordkit() {
    const { Graph, shortestPath } = await import('@ordkit/graph');
    return (streets) => {
      const graph = new Graph<number>({ directed: false });
      for (const [from, to, length] of streets) graph.addEdge(from, to, length);
      return (from, to) => shortestPath(graph, from, to, { heuristic: estimate })!.distance;
    };
  },
  'ngraph.path (aStar)': () => ngraph('aStar'),
  'ngraph.path (nba)': () => ngraph('nba'),
};

function crossCity(router: Router, size: number): Trial {
  const random = createRandom();
  const below = (bound: number): number => Math.floor(random() * bound);
  const streets: Street[] = [];
  for (let corner = 0; corner < size; corner++) {
    if ((corner + 1) % SIDE > 0) streets.push([corner, corner + 1, 10 + below(10)]);
    if (corner + SIDE < size) streets.push([corner, corner + SIDE, 10 + below(10)]);
  }
  const distanceOf = router(streets);
  const trips = Array.from({ length: QUERIES }, () => [below(size), below(size)]);
  return {
    operations: QUERIES,
    run: () => trips.reduce((checksum, [from, to]) => fold(checksum, distanceOf(from, to)), 0),
  };
}

const REACHED = 10;
const CHANGES = 5;

type StaleFinder = (graph: Graph<string>, changed: string[]) => string[];

const staleFinders: Record<string, () => Promise<StaleFinder>> = {
  ordkit: async () => (await import('@ordkit/graph')).affected,
  async 'descendants and topologicalSortSubset'() {
    const { descendants, topologicalSortSubset } = await import('@ordkit/graph');
    return (graph, changed) =>
      topologicalSortSubset(
        graph,
        changed.flatMap((name) => [name, ...descendants(graph, name)]),
      );
  },
};

async function editAndAsk(findStale: StaleFinder, size: number): Promise<Trial> {
  const { descendants, Graph } = await import('@ordkit/graph');
  const [vertices, edges] = randomDag(size, 2);
  const graph = Graph.from(edges, { vertices });
  const changes: string[] = [];
  for (const name of vertices) {
    if (descendants(graph, name).length === REACHED - 1) changes.push(name);
    if (changes.length === CHANGES) break;
  }
  const staleAfterEdit = (name: string): string[] => {
    // As in watch mode, each call follows an edit, so nothing from the last call can answer it.
    graph.addEdge(name, graph.successors(name)[0]);
    return findStale(graph, [name]);
  };
  return {
    operations: changes.length,
    run: () => changes.reduce((checksum, name) => fold(checksum, staleAfterEdit(name).length), 0),
    // Several orders are valid, and the contenders need not pick the same one.
    results: () => changes.map((name) => staleAfterEdit(name).sort()),
  };
}

export const everydayGraphs: Workload[] = [
  {
    name: 'Graph, build and sort, per edge',
    size: 12,
    target: [1, 2],
    contenders: contendersOf(sorters, (adapter, size) => buildAndSort(adapter, size, 1.5)),
  },
  {
    name: 'Graph, build and sort, per edge',
    size: 2000,
    target: [2, 4],
    contenders: contendersOf(sorters, (adapter, size) => buildAndSort(adapter, size, 3)),
  },
  { name: 'runTasks', size: 20_000, target: [4, 10], contenders: contendersOf(runners, runAll) },
  {
    name: 'affected, 10 vertices reached after an edit',
    size: 100_000,
    target: [100, 400],
    contenders: contendersOf(staleFinders, editAndAsk),
  },
  {
    name: 'shortestPath with a heuristic, a city grid',
    size: SIDE * SIDE,
    target: [4, 10],
    contenders: contendersOf(routers, crossCity),
  },
  ...pathsWithoutGraph,
];
