import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraphBuilder, reversed } from '../readers/graphs/builder';
import { readGraph } from '../readers/graphs/read-graph';
import { chainTo, findVertices } from './neighbourhood';
import { dependencyOrder } from './order';

const edgeLists = fc.array(fc.tuple(fc.nat(24), fc.nat(24)), { maxLength: 50, size: 'max' });

function graphOf(edges: number[][]) {
  const builder = new GraphBuilder();
  for (const [from, to] of edges) builder.addEdge(`${from}`, `${to}`);
  return builder.finish();
}

test('a group is what needs each other, and its layer follows the last that it needs', () => {
  fc.assert(
    fc.property(edgeLists, (edges) => {
      const graph = graphOf(edges);
      const { needs } = graph;
      const { layers, cycles, cycleOf } = dependencyOrder(graph);
      const layerOf = needs.map((_, vertex) => layers.findIndex((layer) => layer.includes(vertex)));
      const reached = needs.map((_, vertex) => {
        const seen = new Set([vertex]);
        for (const next of seen) for (const need of needs[next]) seen.add(need);
        return [...seen];
      });
      reached.forEach((all, vertex) => {
        const group = all.filter((other) => reached[other].includes(vertex));
        const earlier = all.filter((other) => !group.includes(other));
        const isCyclic = group.length > 1 || needs[vertex].includes(vertex);
        expect(new Set(cycles[cycleOf[vertex] - 1])).toEqual(new Set(isCyclic ? group : []));
        expect(layerOf[vertex]).toBe(Math.max(-1, ...earlier.map((need) => layerOf[need])) + 1);
      });
    }),
  );
});

test('the order does not depend on the order of the edges, or on their repeats', () => {
  const outcome = (edges: number[][]) => {
    const graph = graphOf(edges);
    const { layers, cycleOf, summary } = dependencyOrder(graph);
    return [summary, ...layers.flat().map((v) => [graph.names[v], cycleOf[v]])];
  };
  fc.assert(
    fc.property(edgeLists, (edges) => {
      expect(outcome([...edges.toReversed(), ...edges])).toEqual(outcome(edges));
    }),
  );
});

test('a vertex is there for the shortest chain from one that nothing needs', () => {
  const { graph } = readGraph('ms -> debug -> express -> app\nms -> send -> app\nx -> y -> z -> y');
  const names = graph.names;
  const why = (name: string) =>
    chainTo(reversed(graph.needs), names.indexOf(name))?.map((v) => names[v]);
  expect(why('ms')).toEqual(['app', 'send', 'ms']);
  expect(why('app')).toEqual(['app']);
  expect(why('x')).toBeUndefined();
  expect(findVertices(graph, 'S').map((v) => names[v])).toEqual(['ms', 'send', 'express']);
});
