import { expect, test } from 'vitest';
import { Graph } from './index.js';

test('a vertex beyond the limit of a Map is refused with the contents intact', () => {
  const graph = new Graph<number>();
  for (let vertex = 1; vertex < 2 ** 24; vertex++) graph.addVertex(vertex);
  // There is room for the first end only, which must not be left behind.
  expect(() => graph.addEdge(-1, -2)).toThrow(/^Cannot add a vertex: .*2\^24/);
  expect([graph.size, graph.hasVertex(-1), graph.edgeCount]).toEqual([2 ** 24 - 1, false, 0]);
  expect(graph.addEdge(1, 2).successors(1)).toEqual([2]);
});
