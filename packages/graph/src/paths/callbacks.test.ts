import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, letters, Model } from '../../testing/model.js';
import { Graph, IllegalStateException, shortestPath, shortestPaths } from '../index.js';

// It differs by direction, and closes some edges.
const weight = (from: number, to: number, own: number) =>
  (from + to) % 7 === 0 ? Infinity : own + (from % 3);

test('a weight function stands in for the weights, in the direction of travel', () => {
  fc.assert(
    fc.property(editedGraphs('directed', 'undirected'), ({ graph, model }) => {
      const weighed = new Model(true);
      weighed.vertices = model.vertices;
      weighed.edges = model.vertices.flatMap((from) =>
        model
          .successors(from)
          .map((to): any => [from, to, weight(from, to, model.findEdge(from, to)![2])]),
      );
      for (const from of model.vertices.slice(0, 3)) {
        const all = shortestPaths(graph, from, { weight });
        for (const [to, distance] of weighed.distances(from)) {
          expect(all.distanceTo(to)).toBe(distance);
          for (const heuristic of [undefined, () => 0]) {
            const found = shortestPath(graph, from, to, { weight, heuristic });
            expect(found?.distance ?? Infinity).toBe(distance);
          }
        }
      }
      expect(graph.edges()).toEqual(model.edges);
    }),
  );
});

test('it may make use of a negative weight', () => {
  const slopes = new Graph<string>().addEdge('top', 'foot', -30);
  expect(shortestPath(slopes, 'top', 'foot', { weight: (_a, _b, w) => -w })?.distance).toBe(30);
});

test.each([
  [NaN, RangeError],
  [-1, RangeError],
  ['1', TypeError],
  [undefined, TypeError],
])('an answer of %s is refused, with the edge named', (answer, kind) => {
  const graph = letters('ab bc');
  const options = { weight: () => answer as number };
  for (const query of [
    () => shortestPath(graph, 'a', 'c', options),
    () => shortestPaths(graph, 'a', options),
  ]) {
    expect(query).toThrow(kind);
    expect(query).toThrow('the weight of "a" -> "b" must be 0 or more');
  }
  expect(shortestPath(graph, 'a', 'c')).toEqual({ path: ['a', 'b', 'c'], distance: 2 });
});

test('it must not edit the graph, and may search it', () => {
  const graph = letters('ab bc');
  const nested = (from: string) => shortestPath(graph, from, 'c')!.distance;
  expect(shortestPath(graph, 'a', 'c', { weight: nested })?.distance).toBe(3);
  const editing = () => graph.addVertex('z').size;
  expect(() => shortestPath(graph, 'a', 'c', { weight: editing })).toThrow(IllegalStateException);
});
