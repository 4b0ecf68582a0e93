import { expect, test } from 'vitest';
import { Graph } from './index.js';

const TWICE = [
  ['a', 'b', 3, 'short'],
  ['a', 'b', 9, 'long'],
] as const;

test('Graph.from refuses an edge that comes again with another weight', () => {
  expect(() => Graph.from(TWICE)).toThrow('"a" -> "b" must keep its weight of 3');
  expect(() =>
    Graph.from(
      [
        ['a', 'b'],
        ['b', 'a', 2],
      ],
      { directed: false },
    ),
  ).toThrow(RangeError);
  expect(() =>
    Graph.from([
      ['a', 'b', 2],
      ['a', 'b'],
    ]),
  ).toThrow(RangeError);
  expect(Graph.from([TWICE[0], TWICE[0], ['b', 'a', 9]]).edgeCount).toBe(2);
});

test.each([
  [Math.min, 3, 'short'],
  [Math.max, 9, 'long'],
  [(earlier, later) => earlier + later, 12, 'long'],
])('merge %# gives the weight, and the data follows it', (merge, weight, data) => {
  const graph = Graph.from<string, string>(TWICE, { merge });
  expect([graph.getEdgeWeight('a', 'b'), graph.getEdgeData('a', 'b')]).toEqual([weight, data]);
});

test('merge must return a number', () => {
  expect(() => Graph.from(TWICE, { merge: () => undefined })).toThrow('the result of merge');
});
