import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, thrownBy, weightAlong } from '../../testing/model.js';
import { bellmanFord, Graph, IllegalStateException, NegativeCycleError } from '../index.js';

test('it gives the distances of the model, or a real negative cycle within reach', () => {
  const outcomes = new Set<boolean>();
  const graphs = editedGraphs('directed', 'undirected', 'acyclic');
  fc.assert(
    fc.property(graphs, fc.nat(3), ({ graph, model }, offset) => {
      for (const edge of model.edges) {
        edge[2] -= offset;
        graph.addEdge(...edge);
      }
      for (const start of model.vertices.slice(0, 3)) {
        const best = model.distances(start);
        const improves = (from: number, to: number) =>
          best.get(from)! + model.findEdge(from, to)![2] < best.get(to)!;
        const hasCycle = model.vertices.some((from) =>
          model.successors(from).some((to) => improves(from, to)),
        );
        outcomes.add(hasCycle);
        if (hasCycle) {
          const { cycle } = thrownBy<NegativeCycleError<number>>(() => bellmanFord(graph, start));
          expect(cycle.at(-1)).toBe(cycle[0]);
          expect(weightAlong(graph, cycle)).toBeLessThan(0);
          expect(model.reachable(start)).toContain(cycle[0]);
          continue;
        }
        const paths = bellmanFord(graph, start);
        for (const [goal, distance] of best) {
          const path = paths.pathTo(goal);
          expect(paths.distanceTo(goal)).toBe(distance);
          expect(path ? weightAlong(graph, path) : Infinity).toBe(distance);
          if (path) expect([path[0], path.at(-1)]).toEqual([start, goal]);
        }
      }
    }),
    { numRuns: 200 },
  );
  expect(outcomes.size).toBe(2);
});

test('a negative cycle out of reach, or behind a closed edge, is no error', () => {
  const graph = new Graph<string>().addEdge('a', 'b', -2).addEdge('x', 'x', -1).addEdge('x', 'a');
  graph.addEdge('b', 'x', Infinity);
  expect(bellmanFord(graph, 'a').distanceTo('b')).toBe(-2);
  const error = thrownBy<NegativeCycleError>(() => bellmanFord(graph, 'x'));
  expect(error).toBeInstanceOf(NegativeCycleError);
  expect(error).toBeInstanceOf(IllegalStateException);
  expect(error.cycle).toEqual(['x', 'x']);
});

test('rounding does not make a cycle of weight 0 negative', () => {
  const graph = Graph.from([
    ['a', 'b', 0.7],
    ['b', 'c', 0.1],
    ['c', 'b', -0.1],
  ]);
  expect(bellmanFord(graph, 'a').distanceTo('b')).toBe(0.7);
});

test('a distance of -Infinity is refused, with its edge named', () => {
  expect(() => bellmanFord(Graph.from([['a', 'b', -Infinity]]), 'a')).toThrow(
    new RangeError(
      'Cannot find shortest paths: the distance along "a" -> "b" must be finite, received -Infinity',
    ),
  );
});
