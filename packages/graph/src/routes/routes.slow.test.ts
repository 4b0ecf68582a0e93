import { expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { grid, hubs, randomGraph, sample } from '../../testing/maps.js';
import { expectExact } from '../../testing/routes.js';
import { Graph, prepareRoutes } from '../index.js';

test.each([
  ['a random graph', () => randomGraph(10_000, 100_000, true)],
  ['a star', () => hubs(1, 100_000)],
  ['a clique', () => hubs(500, 500)],
  ['a grid', () => grid(100, false)],
])('routes on %s are exact, in at most three times the memory of the graph', async (_, make) => {
  const start = usedBytes();
  const graph = make();
  const withGraph = usedBytes();
  const routes = await prepareRoutes(graph);
  expect(usedBytes() - withGraph).toBeLessThan(3 * (withGraph - start));
  expectExact(routes, graph, sample(graph, 6), sample(graph, 25));
});

test('a path of 300,000 vertices is unpacked whole', async () => {
  const stops = Array.from({ length: 300_000 }, (_, stop) => stop);
  const routes = await prepareRoutes(Graph.from(stops.slice(1).map((to) => [to - 1, to])));
  expect(routes.shortestPath(0, 299_999)).toEqual({ path: stops, distance: 299_999 });
});
