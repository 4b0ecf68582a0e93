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
roads.toJSON() satisfies GraphJSON<string, Road>;
Graph.fromJSON<string, Road>(roads.toJSON()).getEdgeData('a', 'b') satisfies Road | undefined;
Graph.from([
  ['a', 'b', 1, { km: 2 }],
  ['b', 'c'],
]) satisfies Graph<string, Road>;
// @ts-expect-error: not a Road
Graph.from<string, Road>([['a', 'b', 1, 'toll']]);

// @ts-expect-error: not a vertex of this graph
void graphs.runTasks(plain, (name) => name.length, { only: [42] });
// @ts-expect-error: needs is a function of the task
void graphs.runTasks(plain, (name) => name.length, { resources: { db: 1 }, needs: { db: 1 } });
void graphs.runTasks(plain, (name, { addTask }: graphs.TaskContext<string>) => addTask(name));
void graphs.runTasks(plain, (name) => name.length, {
  only: graphs.affected(plain, ['a']),
  resources: { cpu: 8, database: 1 },
  needs: (name) => (name.startsWith('db') ? { database: 1 } : { cpu: 4 }),
});

// A weight function gets the vertices' type and the data's.
declare const bytes: Uint8Array;
const byKm: graphs.WeightFunction<string, Road> = (_from, _to, weight, road) => road?.km ?? weight;
graphs.prepareRoutes(roads, { weight: byKm }) satisfies Promise<graphs.Routes<string>>;
graphs.loadRoutes(roads, bytes, { weight: byKm }) satisfies graphs.Routes<string>;
graphs.bellmanFord(roads, 'a', { weight: (from, to, weight) => from.length + to.length + weight });
void graphs.prepareRoutes(roads, { weight: (_from, _to, _weight, road) => road!.km });
// @ts-expect-error: not a number
void graphs.prepareRoutes(roads, { weight: (from: string) => from });

// @ts-expect-error: not a function
graphs.bellmanFord(roads, 'a', { weight: 'km' });
// @ts-expect-error: not a number
graphs.bellmanFord(roads, 'a', { weight: (from: string) => from });
// @ts-expect-error: misspelt
graphs.bellmanFord(roads, 'a', { wieght: byKm });

graphs.findPath({ start: 0, goal: 9, neighbors: (at, visit) => visit(at + 1) }) satisfies
  graphs.ShortestPath<number> | undefined;
