import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, isCycleOf, letters, thrownBy, weightAlong } from '../../testing/model.js';
import { CycleError, Graph, IllegalStateException, longestPath } from '../index.js';

test('it is as heavy as the lightest path is light when the signs are turned', () => {
  fc.assert(
    fc.property(editedGraphs('acyclic'), fc.nat(9), ({ graph, model }, offset) => {
      for (const edge of model.edges) {
        graph.addEdge(edge[0], edge[1], edge[2] - offset);
        edge[2] = offset - edge[2];
      }
      const distances = model.vertices.flatMap((from) => [...model.distances(from).values()]);
      const { path, distance } = longestPath(graph);
      expect(distance).toBe(Math.abs(Math.min(0, ...distances)));
      expect(weightAlong(graph, path)).toBe(distance);
      expect(path.length === 0).toBe(graph.isEmpty());
    }),
  );
});

test('an empty graph has an empty path, and a lone vertex a path of one', () => {
  expect(longestPath(new Graph())).toEqual({ path: [], distance: 0 });
  expect(longestPath(new Graph().addVertex('a'))).toEqual({ path: ['a'], distance: 0 });
});

test.each(['xa ab bc ca', 'xa aa'])('the error for %s carries the cycle', (edges) => {
  const graph = letters(edges);
  const error = thrownBy<CycleError<string>>(() => longestPath(graph));
  expect(error).toBeInstanceOf(CycleError);
  expect(isCycleOf(graph, error.cycle)).toBe(true);
});

test('an undirected graph is refused', () => {
  expect(() => longestPath(letters('ab', false))).toThrow(IllegalStateException);
});
