import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { letters } from '../testing/model.js';
import { Graph } from './index.js';

const readFixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const fixture = readFixture('graph-v1.json');

test('a version 1 file opens, and is written back the same', () => {
  const graph = Graph.fromJSON(fixture);
  expect(graph.vertices()).toEqual(['mix', 1, '1', null, { oven: [220, true] }, '__proto__']);
  expect(graph.edges()).toEqual([
    ['mix', 1, 1],
    [1, '1', -2.5],
    ['1', null, Infinity],
    [null, { oven: [220, true] }, -Infinity],
    ['mix', 'mix', 0],
  ]);
  expect(JSON.parse(JSON.stringify(graph))).toEqual(fixture);
});

test('a version 2 file opens, and is written back the same', () => {
  const stored = readFixture('graph-v2.json');
  const graph = Graph.fromJSON(stored);
  expect(graph.directed).toBe(false);
  expect(graph.edges().map(([from, to, weight]) => [weight, graph.getEdgeData(to, from)])).toEqual([
    [4, { name: 'Mill Lane', lanes: [1, 2] }],
    [3, undefined],
    [Infinity, null],
    [0, 0],
  ]);
  expect(JSON.parse(JSON.stringify(graph))).toEqual(stored);
});

test('a graph writes version 1 again once its last data is gone', () => {
  const graph = letters('ab').addEdge('b', 'c', 1, 'toll').addEdge('c', 'd', 1, 'ford');
  graph.addEdge('b', 'c').removeEdge('c', 'd');
  expect(JSON.stringify(graph)).toBe(
    '{"version":1,"directed":true,"vertices":["a","b","c","d"],"edges":[[0,1,1],[1,2,1]]}',
  );
});

test.each([NaN, 1n, new Date(0), { nested: [undefined] }, () => 1])(
  'data that JSON would alter is refused: %#',
  (data) => {
    expect(() => new Graph().addEdge('a', 'b', 1, data).toJSON()).toThrow(
      "Cannot write JSON: an edge's data must be plain JSON data",
    );
  },
);

test('an undirected graph stays undirected', () => {
  const copy = Graph.fromJSON(JSON.parse(JSON.stringify(letters('ab', false))));
  expect([copy.directed, copy.hasEdge('b', 'a')]).toEqual([false, true]);
});

test('plain objects of any realm pass, and equal ones stay distinct vertices', () => {
  const graph = Graph.from([[Object.create(null), runInNewContext('({})')]]);
  const copy = Graph.fromJSON(JSON.parse(JSON.stringify(graph)));
  expect([copy.vertexCount, copy.edges()]).toEqual([2, [[{}, {}, 1]]]);
});

const circular: Record<string, unknown> = {};
circular.self = circular;

test.each(
  [
    undefined,
    NaN,
    Infinity,
    1n,
    Symbol('s'),
    () => 1,
    new Date(0),
    new Map(),
    new (class {})(),
    circular,
    { nested: [undefined] },
    { when: new Date(0) },
    { toJSON: () => 1 },
    new Array(2),
  ].map((vertex) => [vertex]),
)('a vertex that JSON would alter is refused: %#', (vertex) => {
  const write = () => JSON.stringify(new Graph().addVertex(vertex));
  expect(write).toThrow(TypeError);
  expect(write).toThrow('Cannot write JSON: a vertex must be plain JSON data');
});

const valid = { version: 1, directed: false, vertices: ['a', 'b'], edges: [] };

test.each<[unknown, string]>([
  [null, 'data must be an object'],
  [JSON.stringify(valid), 'data must be an object'],
  [{ ...valid, version: 3 }, 'version must be 1 or 2, received 3'],
  [{ ...valid, edges: [[0, 1, 1, 'data']] }, 'an edge must be [index, index, weight],'],
  [{ ...valid, version: 2, edges: [[0, 1, 1, 'a', 'b']] }, 'an edge must be'],
  [{ ...valid, directed: undefined }, 'directed must be a boolean'],
  [{ ...valid, vertices: 'ab' }, 'vertices must be an array'],
  [{ ...valid, edges: {} }, 'edges must be an array'],
  [{ ...valid, vertices: ['a', 'a'] }, 'a vertex must not repeat, received "a"'],
  [
    {
      ...valid,
      edges: [
        [0, 1, 1],
        [1, 0, 2],
      ],
    },
    'an edge must not repeat',
  ],
  ...[null, [0, 1], [0, 2, 1], [-1, 0, 1], [0.5, 1, 1], ['0', 1, 1], [0, 1, null], [0, 1, '3']].map(
    (edge): [unknown, string] => [{ ...valid, edges: [edge] }, 'an edge must be'],
  ),
])('malformed data is refused: %j', (data, rule) => {
  expect(() => Graph.fromJSON(data)).toThrow(TypeError);
  expect(() => Graph.fromJSON(data)).toThrow(`Cannot read JSON: ${rule}`);
});

test('more vertices than a graph can hold are refused before any is read', () => {
  const data = { version: 1, directed: true, vertices: new Array(2 ** 25 + 1), edges: [] };
  expect(() => Graph.fromJSON(data)).toThrow('at most 2^24 vertices');
});
