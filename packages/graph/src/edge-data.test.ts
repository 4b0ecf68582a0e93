import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isReleased } from '#testing/memory.js';
import { edits, Model } from '../testing/model.js';
import * as api from './index.js';
import { Graph } from './index.js';

test.each([true, false])('data follows its edge through any edits, directed: %s', (directed) => {
  const property = fc.property(fc.oneof(edits(5, 40), edits(25, 500)), (list) => {
    const graph = new Graph<number, number>({ directed });
    const model = new Model(directed);
    const dataOf = new Map<unknown, number | undefined>();
    list.forEach(({ kind, from, to, weight }, step) => {
      const data = weight % 3 ? undefined : step;
      model[kind](from, to, weight);
      if (kind === 'addVertex') graph.addVertex(from);
      else graph[kind](from, to, weight, data);
      if (kind === 'addEdge') dataOf.set(model.findEdge(from, to), data);
      expect(graph.getEdgeData(to, from)).toBe(dataOf.get(model.findEdge(to, from)));
    });

    const copies = [
      graph,
      graph.clone(),
      Graph.fromJSON<number, number>(JSON.parse(JSON.stringify(graph))),
      api.transpose(api.transpose(graph)),
      api.subgraph(graph, graph),
    ];
    for (const copy of copies) expect(copy.edges()).toEqual(model.edges);
    for (const copy of [...copies, api.minimumSpanningTree(graph)]) {
      for (const [from, to] of copy.edges()) {
        expect(copy.getEdgeData(from, to)).toBe(dataOf.get(model.findEdge(from, to)));
      }
    }
  });
  fc.assert(property, { numRuns: 60 });
});

test('data survives a transpose, a reduction and a condensation', () => {
  const graph = new Graph<string, string>()
    .addDependency('b', 'a', 1, 'dev')
    .addEdge('b', 'c', 1, 'peer')
    .addEdge('a', 'c', 1, 'implied');
  expect(api.transpose(graph).getEdgeData('b', 'a')).toBe('dev');
  expect(api.transitiveReduction(graph).getEdgeData('b', 'c')).toBe('peer');
  const groups = api.condensation(graph);
  const [a, b] = groups;
  expect(groups.getEdgeData(a, b)).toBe('dev');
});

test.each<(graph: Graph<string>) => unknown>([
  (graph) => graph.removeEdge('a', 'b'),
  (graph) => graph.removeVertex('b'),
  (graph) => graph.addEdge('a', 'b'),
  (graph) => graph.clear(),
])('data is released with its edge: %#', async (remove) => {
  const graph = new Graph<string>();
  const released = await isReleased((data) => remove(graph.addEdge('a', 'b', 1, data)));
  expect(released).toBe(true);
  expect(graph.getEdgeData('a', 'b')).toBeUndefined();
});

test('a graph with typed data goes wherever a graph goes', () => {
  const graph = new Graph<string, { toll: number }>().addEdge('a', 'b', 1, { toll: 2 });
  const plain: api.IGraph<string> = graph;
  expect(api.topologicalSort(plain)).toEqual(['a', 'b']);
  const route = api.shortestPath(graph, 'a', 'b', { weight: (_a, _b, _w, road) => road!.toll });
  expect(route?.distance).toBe(2);
});

test('Graph.from takes data as the fourth element of an edge', () => {
  const graph = Graph.from([
    ['a', 'b', undefined, 'toll'],
    ['b', 'c', 2],
  ]);
  expect([graph.getEdgeData('a', 'b'), graph.getEdgeData('b', 'c')]).toEqual(['toll', undefined]);
  expect(graph.edges()).toEqual([
    ['a', 'b', 1],
    ['b', 'c', 2],
  ]);
});
