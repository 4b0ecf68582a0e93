import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, letters } from '../../testing/model.js';
import {
  bellmanFord,
  Graph,
  IllegalStateException,
  loadRoutes,
  NegativeCycleError,
  prepareRoutes,
  saveRoutes,
  shortestPath,
  shortestPaths,
} from '../index.js';

test.each([
  ['differs by direction', (from, to, weight) => ((from + 2 * to) % 7 ? weight + from : Infinity)],
  ['is the same both ways', (from, to) => (from + to) % 4],
])('all agree with shortestPaths under a weight that %s', async (_, weight) => {
  await fc.assert(
    fc.asyncProperty(editedGraphs('directed', 'undirected'), async ({ graph }) => {
      const all = graph.vertices();
      const tableBy = (search) =>
        all.map((from) => all.map(search(graph, from, { weight }).distanceTo));
      const expected = tableBy(shortestPaths);
      const routes = await prepareRoutes(graph, { weight });
      expect(tableBy(bellmanFord)).toEqual(expected);
      expect(routes.table(all, all)).toEqual(expected);
      expect(loadRoutes(graph, saveRoutes(routes), { weight }).table(all, all)).toEqual(expected);
    }),
  );
});

test('prepareRoutes weighs the edges and their data as they are at the call', async () => {
  const road = { minutes: 4 };
  const graph = new Graph().addEdge('a', 'b', -1, road);
  const preparing = prepareRoutes(graph, { weight: (_from, _to, _km, data) => data.minutes });
  road.minutes = 9;
  expect((await preparing).distance('a', 'b')).toBe(4);
  expect(graph.getEdgeWeight('a', 'b')).toBe(-1);
});

test('only bellmanFord allows a negative result', async () => {
  const weight = () => -2;
  expect(bellmanFord(letters('ab bc'), 'a', { weight }).distanceTo('c')).toBe(-4);
  expect(() => bellmanFord(letters('ab ba'), 'a', { weight })).toThrow(NegativeCycleError);
  await expect(prepareRoutes(letters('ab'), { weight })).rejects.toThrow('must be 0 or more');
});

test('a weight function that returns NaN or edits the graph throws', async () => {
  const graph = letters('ab');
  expect(() => bellmanFord(graph, 'a', { weight: () => NaN })).toThrow('other than NaN');
  const weight = () => graph.setEdgeWeight('a', 'b', 2).size;
  expect(() => bellmanFord(graph, 'a', { weight })).toThrow(IllegalStateException);
  await expect(prepareRoutes(graph, { weight })).rejects.toThrow(IllegalStateException);
});

test('a weight function in place of the options throws', () => {
  expect(() => bellmanFord(letters('ab'), 'a', () => 1)).toThrow('options must be an object');
});

test('setEdgeWeight keeps the data and the order, and searches see it', () => {
  const graph = new Graph({ directed: false }).addEdge('a', 'b', -1, 'toll').addEdge('b', 'c');
  expect(graph.setEdgeWeight('b', 'a', 5)).toBe(graph);
  expect(graph.getEdgeData('a', 'b')).toBe('toll');
  expect(graph.edges()).toEqual([
    ['a', 'b', 5],
    ['b', 'c', 1],
  ]);
  expect(shortestPath(graph, 'a', 'c').distance).toBe(6);
  graph.setEdgeWeight('b', 'c', -1);
  expect(() => shortestPath(graph, 'a', 'c')).toThrow('must not be negative');
});

test('setEdgeWeight throws for an unknown edge or a bad weight, and changes nothing', () => {
  const graph = letters('ab');
  expect(() => graph.setEdgeWeight('b', 'a', 2)).toThrow(
    new RangeError('Cannot set an edge weight: the edge must be in the graph, received ["b","a"]'),
  );
  expect(() => graph.setEdgeWeight('a', 'x', 2)).toThrow(RangeError);
  expect(() => graph.setEdgeWeight('a', 'b', NaN)).toThrow(RangeError);
  expect(() => graph.setEdgeWeight('a', 'b')).toThrow(TypeError);
  expect(graph.toJSON()).toEqual(letters('ab').toJSON());
});

test('prepared routes may differ from shortestPath by rounding, and by no more', async () => {
  const graph = new Graph<number>();
  for (let at = 0; at < 100; at++) graph.addEdge(at, at + 1, 0.1);
  const routes = await prepareRoutes(graph);
  expect(routes.distance(0, 100)).toBeCloseTo(shortestPath(graph, 0, 100).distance, 12);
});
