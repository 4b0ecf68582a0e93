// Type tests: `tsc` checks this file, and nothing runs it.
import * as graphs from './index.js';
import { Graph, type GraphJSON, type IGraph } from './index.js';

interface Road {
  km: number;
}

declare const roads: Graph<string, Road>;
declare const view: IGraph<string, Road>;
declare const plain: Graph<string>;

// Edge data never keeps a graph from a function that ignores it.
roads satisfies Graph<string>;
roads satisfies IGraph<string>;
roads satisfies IGraph<string, Road>;
view satisfies IGraph<string>;
graphs.topologicalSort(roads) satisfies string[];
graphs.toDot(view) satisfies string;
graphs.runTasks(roads, (town) => town.length) satisfies Promise<Map<string, number>>;
graphs.prepareRoutes(roads) satisfies Promise<graphs.Routes<string>>;
export const endsOf = <T, E>(graph: Graph<T, E>, other: IGraph<T, E>): T[][] => [
  graphs.sources(graph),
  graphs.sinks(other),
];

graphs.transpose(view).getEdgeData('a', 'b') satisfies Road | undefined;
graphs.shortestPath(roads, 'a', 'b', { weight: (_from, _to, weight, road) => road?.km ?? weight });
// @ts-expect-error: not a Road
roads.addEdge('a', 'b', 1, 'toll');

plain.toJSON() satisfies GraphJSON<string>;
(plain as IGraph<string>).toJSON() satisfies GraphJSON<string>;
// @ts-expect-error: it may be version 2
roads.toJSON() satisfies GraphJSON<string>;
// @ts-expect-error: it may be version 2
view.toJSON() satisfies GraphJSON<string>;
Graph.fromJSON(roads.toJSON()).getEdgeData('a', 'b') satisfies Road | undefined;

// Options for any vertex suit a graph of strings, and do not widen the type of its tasks.
declare const anyOptions: graphs.RunTasksOptions<unknown>;
anyOptions satisfies graphs.RunTasksOptions<string>;
graphs.runTasks(plain, (name) => name.length, anyOptions) satisfies Promise<Map<string, number>>;
void graphs.runTasks(plain, (name) => name.length, {
  only: graphs.affected(plain, ['a']),
  resources: { cpu: 8, database: 1 },
  needs: (name) => (name.startsWith('db') ? { database: 1 } : { cpu: 4 }),
});

// A weight function gets the vertices' type, and may annotate the data.
declare const bytes: Uint8Array;
const byKm: graphs.WeightFunction<string, Road> = (_from, _to, weight, road) => road?.km ?? weight;
graphs.prepareRoutes(roads, { weight: byKm }) satisfies Promise<graphs.Routes<string>>;
graphs.loadRoutes(roads, bytes, { weight: byKm }) satisfies graphs.Routes<string>;
graphs.bellmanFord(roads, 'a', { weight: (from, to, weight) => from.length + to.length + weight });
void graphs.prepareRoutes(roads, { weight: (_from, _to, _weight, road?: Road) => road!.km });
// @ts-expect-error: not a number
void graphs.prepareRoutes(roads, { weight: (from: string) => from });

// Options and callbacks that know nothing of `weight` still fit.
declare const routeOptions: graphs.PrepareRoutesOptions;
declare const parcel: { signal: AbortSignal; weight: number | { kg: number } };
graphs.prepareRoutes(plain, routeOptions) satisfies Promise<graphs.Routes<string>>;
graphs.prepareRoutes(plain, parcel) satisfies Promise<graphs.Routes<string>>;
Promise.resolve(plain).then(graphs.prepareRoutes) satisfies Promise<graphs.Routes<string>>;
['a'].map((graphs.bellmanFord<string>).bind(null, plain)) satisfies graphs.ShortestPaths<string>[];
[new Graph<number>()].map(graphs.bellmanFord) satisfies graphs.ShortestPaths<number>[];
graphs.bellmanFord satisfies (graph: graphs.Graph<string>, from: string, job: { id: 1 }) => unknown;
// @ts-expect-error: not a number
graphs.bellmanFord(roads, 'a', { weight: (from: string) => from });
// @ts-expect-error: misspelt
graphs.bellmanFord(roads, 'a', { wieght: byKm });

graphs.findPath({ start: 0, goal: 9, neighbors: (at, visit) => visit(at + 1) }) satisfies
  graphs.ShortestPath<number> | undefined;
