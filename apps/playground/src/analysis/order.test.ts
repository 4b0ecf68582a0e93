import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameAt } from '../packed/names';
import { GraphBuilder, linksOf, reversed } from '../packed/packed-graph';
import { readGraph } from '../readers/graphs/read-graph';
import { verticesOf } from '../testing/graphs';
import { chainTo, findVertices } from './neighbourhood';
import { dependencyOrder } from './order';
import { stratify } from './strata';

const edgeLists = fc.array(fc.tuple(fc.nat(24), fc.nat(24)), { maxLength: 50, size: 'max' });

function graphOf(edges: number[][]) {
  const builder = new GraphBuilder();
  for (const [from, to] of edges) builder.addEdge(`${from}`, `${to}`);
  return builder.finish();
}

test('a group is what needs each other, and its layer follows the last that it needs', () => {
  fc.assert(
    fc.property(edgeLists, (edges) => {
      const { needs } = graphOf(edges);
      const { leaderOf, layerOf } = stratify(needs);
      const reached = Array.from(leaderOf, (_, vertex) => {
        const seen = new Set([vertex]);
        for (const next of seen) for (const need of linksOf(needs, next)) seen.add(need);
        return [...seen];
      });
      reached.forEach((all, vertex) => {
        const group = all.filter((other) => reached[other].includes(vertex));
        const earlier = all.filter((other) => !group.includes(other));
        expect(group).toContain(leaderOf[vertex]);
        expect(new Set(group.map((member) => leaderOf[member])).size).toBe(1);
        expect(layerOf[vertex]).toBe(Math.max(-1, ...earlier.map((need) => layerOf[need])) + 1);
      });
    }),
  );
});

test('the order does not depend on the order of the edges, or on their repeats', () => {
  const outcome = (edges: number[][]) => {
    const graph = graphOf(edges);
    const { layers, cycleOf, summary } = dependencyOrder(graph);
    return [summary, ...Array.from(layers.targets, (v) => [nameAt(graph.names, v), cycleOf[v]])];
  };
  fc.assert(
    fc.property(edgeLists, (edges) => {
      expect(outcome([...edges.toReversed(), ...edges])).toEqual(outcome(edges));
    }),
  );
});

test('a vertex is there for the shortest chain from one that nothing needs', () => {
  const { graph } = readGraph('ms -> debug -> express -> app\nms -> send -> app\nx -> y -> z -> y');
  const names = verticesOf(graph);
  const why = (name: string) =>
    chainTo(reversed(graph.needs), names.indexOf(name))?.map((v) => names[v]);
  expect(why('ms')).toEqual(['app', 'send', 'ms']);
  expect(why('app')).toEqual(['app']);
  expect(why('x')).toBeUndefined();
  expect(findVertices(graph, 'S').map((v) => names[v])).toEqual(['ms', 'send', 'express']);
});
