import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, letters } from '../../testing/model.js';
import {
  affected,
  Graph,
  IllegalStateException,
  stronglyConnectedComponents,
  subgraph,
} from '../index.js';

test('it lists what the changes reach, in dependency order and with each cycle together', () => {
  const picks = fc.array(fc.nat(), { maxLength: 4 });
  fc.assert(
    fc.property(editedGraphs('acyclic', 'directed'), picks, ({ graph, model }, list) => {
      fc.pre(model.vertices.length > 0);
      const changed = list.map((pick) => model.vertices[pick % model.vertices.length]);
      const found = affected(graph, changed);
      const reached = new Set(changed.flatMap((vertex) => [vertex, ...model.reachable(vertex)]));
      expect(found.toSorted()).toEqual([...reached].sort());

      found.forEach((vertex, at) => {
        const later = model.reachable(vertex);
        const first = Math.min(at, ...later.map((other) => found.indexOf(other)));
        // A vertex reaches back in the list only within its own cycle.
        for (const between of found.slice(first, at)) {
          expect(later).toContain(between);
          expect(model.reachable(between)).toContain(vertex);
        }
      });
      expect(found).toEqual(stronglyConnectedComponents(subgraph(graph, reached)).flat());
    }),
  );
});

test('the order of the changes and of the edges makes no difference', () => {
  const vertices = [...'abcd'];
  const forwards = Graph.from(letters('ac ad bd').edges(), { vertices });
  const backwards = Graph.from(letters('bd ad ac').edges(), { vertices });
  expect(affected(forwards, ['a', 'b'])).toEqual(vertices);
  expect(affected(backwards, new Set(['b', 'a']))).toEqual(vertices);
});

test('it sees each edit', () => {
  const graph = letters('ab cd');
  expect(affected(graph, ['a'])).toEqual(['a', 'b']);
  graph.addEdge('b', 'c');
  expect(affected(graph, ['a'])).toEqual(['a', 'b', 'c', 'd']);
  graph.removeVertex('c');
  expect(affected(graph, ['a'])).toEqual(['a', 'b']);
});

test('any value is a vertex', () => {
  const graph = new Graph<unknown>().addEdge(undefined, NaN).addEdge(NaN, 0).addEdge(null, 0);
  expect(affected(graph, [undefined])).toEqual([undefined, NaN, 0]);
});

test('bad input throws', () => {
  const graph = letters('ab');
  expect(() => affected(graph, ['z'])).toThrow('must be in the graph, received "z"');
  expect(() => affected(graph, 'a')).toThrow('changed must be a list of vertices');
  expect(() => affected(graph, undefined as never)).toThrow('changed must be iterable');
  expect(() => affected(letters('ab', false), ['a'])).toThrow(IllegalStateException);
});
