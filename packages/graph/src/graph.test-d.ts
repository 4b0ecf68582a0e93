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
