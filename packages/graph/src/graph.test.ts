import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { isReleased } from '#testing/memory.js';
import { apply, edits, letters, Model, thrownBy, type Pair } from '../testing/model.js';
import * as api from './index.js';
import { createGraph, EnumGraphType, Graph, shortestPath, topologicalSort } from './index.js';

function contents({ graph, model }: Pair): [actual: unknown, expected: unknown] {
  return [
    [
      [graph.vertices(), graph.edges(), graph.vertexCount, graph.edgeCount],
      model.vertices.map((vertex) => [graph.successors(vertex), graph.predecessors(vertex)]),
      model.edges.map(([from, to]) => graph.getEdgeWeight(from, to)),
      model.vertices.map((vertex) => [graph.outDegree(vertex), graph.inDegree(vertex)]),
    ],
    [
      [model.vertices, model.edges, model.vertices.length, model.edges.length],
      model.vertices.map((vertex) => [model.successors(vertex), model.predecessors(vertex)]),
      model.edges.map(([, , weight]) => weight),
      model.vertices.map((vertex) =>
        [model.successors(vertex), model.predecessors(vertex)].map(({ length }) => length),
      ),
    ],
  ];
}

describe.each([true, false])('against a model, directed: %s', (directed) => {
  test.each([4, 15, 70])('random edits among %i vertices', (vertexCount) => {
    const property = fc.property(edits(vertexCount, 600), (list) => {
      const pair = { graph: new Graph<number>({ directed }), model: new Model(directed) };
      list.forEach((edit, step) => {
        expect(apply(pair, edit)).toBe(true);
        const { from, to } = edit;
        expect(pair.graph.hasEdge(to, from)).toBe(pair.model.findEdge(to, from) !== undefined);
        if (step % 50) return;
        const [actual, expected] = contents(pair);
        expect(actual).toEqual(expected);
      });
      for (const graph of [pair.graph, pair.graph.clone(), Graph.fromJSON(pair.graph.toJSON())]) {
        const [actual, expected] = contents({ graph, model: pair.model });
        expect(actual).toEqual(expected);
      }
    });
    fc.assert(property, { numRuns: 20 });
  });
});

test.each([true, false])(
  'edges that are only added cross into the table, directed: %s',
  (directed) => {
    const vertex = fc.noBias(fc.nat(19));
    const lists = fc.array(fc.tuple(vertex, vertex, fc.constantFrom(1, 1, 1, 0, 2.5)), {
      maxLength: 250,
      size: 'max',
    });
    fc.assert(
      fc.property(lists, (list) => {
        const model = new Model(directed);
        for (const edge of list) model.addEdge(...edge);
        const graph = new Graph<number>({ directed });
        for (const edge of list) graph.addEdge(...edge);
        // These two read a small graph without making its table.
        expect(graph.edgeCount).toBe(model.edges.length);
        const groups = api.stronglyConnectedComponents(graph);
        const [actual, expected] = contents({ graph, model });
        expect(actual).toEqual(expected);
        expect(groups).toEqual(api.stronglyConnectedComponents(graph));
      }),
    );
  },
);

test('a first edge between late vertices is kept', () => {
  const graph = Graph.from([[0, 1]], { vertices: Array.from({ length: 70_000 }, (_, at) => at) });
  graph.addEdge(32_767, 32_768).addEdge(69_999, 1);
  expect(graph.edges()).toEqual([
    [0, 1, 1],
    [32_767, 32_768, 1],
    [69_999, 1, 1],
  ]);
});

test('from puts the listed vertices first, with or without an edge', () => {
  const graph = Graph.from([['a', 'b']], { vertices: new Set(['alone', 'b']) });
  expect(graph.vertices()).toEqual(['alone', 'b', 'a']);
});

test('an edge adds its ends, weighs 1, and a repeat replaces the weight', () => {
  const graph = new Graph<string>().addEdge('a', 'b').addDependency('c', 'b', 4);
  expect(graph.edges()).toEqual([
    ['a', 'b', 1],
    ['b', 'c', 4],
  ]);
  graph.addEdge('a', 'b', 0);
  expect([graph.edgeCount, graph.getEdgeWeight('a', 'b')]).toEqual([2, 0]);
  expect(graph.getEdgeWeight('b', 'a')).toBeUndefined();
  expect(graph.hasEdge('x', 'y')).toBe(false);
});

test('any value is a vertex, told apart as in a Map', () => {
  const values = ['constructor', '__proto__', '', 1, '1', null, undefined, NaN, Object.freeze({})];
  const graph = Graph.from<unknown>(values.slice(1).map((to, at) => [values[at], to]));
  expect(topologicalSort(graph)).toEqual(values);
  expect(graph.removeVertex(undefined)).toBe(true);
  expect(graph.predecessors(NaN)).toEqual([]);
  expect(Graph.from([[-0, 0]]).edges()).toEqual([[0, 0, 1]]);
});

test('the common members', () => {
  const graph = letters('ab bc', false);
  expect([graph.size, graph.isEmpty(), graph.toArray()]).toEqual([3, false, ['a', 'b', 'c']]);
  expect([...graph, ...graph].join('')).toBe('abcabc');
  expect(inspect(graph)).toBe("Graph(3) [ 'a', 'b', 'c' ]");
  expect(Object.keys(graph)).toEqual([]);
  graph.clear();
  expect([graph.isEmpty(), graph.edgeCount, graph.directed]).toEqual([true, 0, false]);
});

test('a loop that edits the graph meets each vertex once', () => {
  const graph = letters('ab bc');
  for (const vertex of graph) graph.addVertex(`${vertex}2`).removeVertex(vertex);
  expect(graph.vertices()).toEqual(['a2', 'b2', 'c2']);
});

test('a clone is independent', () => {
  const graph = letters('ab');
  graph.clone().addEdge('a', 'b', 7).addEdge('b', 'c');
  expect(graph.edges()).toEqual([['a', 'b', 1]]);
});

test.each(['removeVertex', 'clear'] as const)('%s releases the vertex', async (method) => {
  const graph = new Graph<unknown>();
  const released = await isReleased((value) => {
    graph.addEdge('a', value).addEdge(value, 'b');
    shortestPath(graph, 'a', 'b');
    graph[method](value);
  });
  expect([released, graph.edgeCount]).toEqual([true, 0]);
});

describe('bad input', () => {
  test('a bad weight adds nothing', () => {
    const graph = new Graph<string>();
    expect(() => graph.addEdge('a', 'b', NaN)).toThrow(
      new RangeError('Cannot add an edge: weight must be a number other than NaN, received NaN'),
    );
    expect(() => graph.addEdge('a', 'b', '2' as any)).toThrow(TypeError);
    expect(graph.size).toBe(0);
  });

  test.each([
    () => new Graph([['a', 'b']] as any),
    () => new Graph({ directed: 'no' as any }),
    () => createGraph('both' as any),
    () => Graph.from(3 as any),
    () => Graph.from(['ab'] as any),
    () => Graph.from([['a']] as any),
    () => Graph.from([['a', 'b', 1, 2, 3]] as any),
    () => Graph.from([], { vertices: 3 as any }),
    () => api.topologicalSortBy(letters('ab'), undefined as any),
    () => api.shortestPath(letters('ab'), 'a', 'b', { weight: 2 as any }),
    () => api.shortestPaths(letters('ab'), 'a', { weight: 'time' as any }),
    () => topologicalSort([['a', 'b']] as any),
    () => topologicalSort(null as any),
  ])('wrong arguments get a TypeError: %#', (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/^Cannot .+: .+, received /);
  });

  test.each<(graph: Graph<string>) => unknown>([
    (graph) => graph.successors('z'),
    (graph) => graph.predecessors('z'),
    (graph) => graph.inDegree('z'),
    (graph) => graph.outDegree('z'),
    (graph) => api.bellmanFord(graph, 'z'),
    (graph) => api.ancestors(graph, 'z'),
    (graph) => api.descendants(graph, 'z'),
    (graph) => api.breadthFirst(graph, 'z'),
    (graph) => api.depthFirst(graph, 'z'),
    (graph) => api.subgraph(graph, ['a', 'z']),
    (graph) => api.topologicalSortSubset(graph, ['a', 'z']),
    (graph) => api.wouldCreateCycle(graph, 'a', 'z'),
    (graph) => api.shortestPath(graph, 'z', 'a'),
    (graph) => api.shortestPath(graph, 'a', 'z'),
    (graph) => api.shortestPaths(graph, 'z'),
    (graph) => api.shortestPaths(graph, 'a').distanceTo('z'),
    (graph) => api.shortestPaths(graph, 'a').pathTo('z'),
  ])('an unknown vertex is named: %#', (call) => {
    const error = thrownBy(() => call(letters('ab')));
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(/the vertex must be in the graph, received "z"$/);
  });
});

test('graphs and errors work across two copies of the package', async () => {
  vi.resetModules();
  const other = await import('./index.js');
  expect(other.Graph).not.toBe(Graph);
  expect(other.topologicalSort(letters('ba'))).toEqual(['b', 'a']);
  expect(other.shortestPath(letters('ab bc'), 'a', 'c')?.distance).toBe(2);

  const cycle = thrownBy(() => other.topologicalSort(letters('aa')));
  expect(cycle instanceof api.CycleError && cycle instanceof api.IllegalStateException).toBe(true);
  const state = thrownBy(() => other.topologicalSort(createGraph(EnumGraphType.UNDIRECTED)));
  expect(state instanceof api.IllegalStateException).toBe(true);
  expect(state instanceof api.CycleError).toBe(false);
  const failure = await other.runTasks(letters('ab'), () => Promise.reject(1)).catch((e) => e);
  expect(failure instanceof api.TaskError).toBe(true);
});

test('nothing is exported by accident', () => {
  const names = `CycleError EnumGraphType Graph Grid IllegalStateException NegativeCycleError SearchLimitError TaskError
    affected ancestors bellmanFord breadthFirst condensation connectedComponents createGraph criticalPath
    depthFirst descendants findCycle findPath isAcyclic loadRoutes longestPath minimumSpanningTree prepareRoutes runTasks saveRoutes shortestPath
    shortestPaths sinks sources stronglyConnectedComponents subgraph toDot toMermaid
    topologicalLayers topologicalSort topologicalSortBy topologicalSortSubset
    topologicalSortWithPriority transitiveReduction transpose wouldCreateCycle`;
  expect(Object.keys(api).sort()).toEqual(names.split(/\s+/));
});
