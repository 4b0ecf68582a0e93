import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grid, hubs, randomGraph, sample } from '../../testing/maps.js';
import { editedGraphs, letters, thrownBy, weightAlong } from '../../testing/model.js';
import { expectExact } from '../../testing/routes.js';
import { Graph, prepareRoutes, shortestPath, shortestPaths } from '../index.js';

test('routes are exact on edited graphs, with closed edges and with equal edges back', async () => {
  const changes = fc.constantFrom('none', 'close some', 'mirror');
  await fc.assert(
    fc.asyncProperty(editedGraphs('directed', 'undirected'), changes, async ({ graph }, change) => {
      for (const [from, to, weight] of graph.edges()) {
        if (change === 'close some' && weight > 6) graph.addEdge(from, to, Infinity);
        if (change === 'mirror') graph.addEdge(from, to, weight).addEdge(to, from, weight);
      }
      expectExact(await prepareRoutes(graph), graph, graph.vertices(), graph.vertices());
    }),
  );
});

const mostlyZero = (random: () => number) => (random() < 0.7 ? 0 : 1);

describe.each([true, false])('directed: %s', (directed) => {
  test.each([
    ['a grid', () => grid(20, directed)],
    ['a grid of ties', () => grid(20, directed, () => 1)],
    ['a grid of zero weights', () => grid(15, directed, mostlyZero)],
    ['unconnected parts', () => randomGraph(600, 500, directed)],
    ['a sparse graph, which leaves a core', () => randomGraph(400, 1600, directed)],
    ['a dense graph with zero weights', () => randomGraph(80, 1000, directed, mostlyZero)],
  ])('routes are exact on %s', async (_, make) => {
    const graph = make();
    const routes = await prepareRoutes(graph);
    expectExact(routes, graph, sample(graph, 10), sample(graph, 40));
    expectExact(routes, graph, sample(graph, 40), sample(graph, 10));
  });
});

test('routes are exact between hubs whose lists are too long to search', async () => {
  const graph = hubs(3, 700);
  const ends = [0, 1, 2, ...sample(graph, 20)];
  expectExact(await prepareRoutes(graph), graph, ends, ends);
});

test('fractional weights agree up to rounding', async () => {
  const graph = grid(15, true, (random) => 0.1 * Math.ceil(3 * random()));
  const routes = await prepareRoutes(graph);
  const paths = shortestPaths(graph, 100);
  for (const to of graph.vertices().filter((end) => paths.distanceTo(end) < Infinity)) {
    const { path, distance } = routes.shortestPath(100, to)!;
    expect(distance).toBeCloseTo(paths.distanceTo(to), 10);
    expect(weightAlong(graph, path)).toBeCloseTo(distance, 10);
  }
});

test('any value is a vertex', async () => {
  const stops = [undefined, null, NaN, 0, '', '__proto__', {}];
  const routes = await prepareRoutes(Graph.from(stops.slice(1).map((to, at) => [stops[at], to])));
  expect(routes.shortestPath(undefined, stops[6])).toEqual({ path: stops, distance: 6 });
  expect(routes.shortestPath(-0, 0)).toEqual({ path: [0], distance: 0 });
});

describe('table', () => {
  test('takes any iterables, with repeats, and empty ones', async () => {
    const routes = await prepareRoutes(letters('ab bc'));
    expect(routes.table(new Set(['a', 'c']), ['c', 'a', 'c'].values())).toEqual([
      [2, 0, 2],
      [0, Infinity, 0],
    ]);
    expect(routes.table([], ['a'])).toEqual([]);
    expect(routes.table(['a'], [])).toEqual([[]]);
  });

  test('is exact with more than one batch on either side', async () => {
    const graph = grid(6, true);
    const routes = await prepareRoutes(graph);
    const many = Array.from({ length: 4200 }, (_, at) => (7 * at) % 36);
    expectExact(routes, graph, [3, 30], many);
    expectExact(routes, graph, many, [3, 30]);
  });

  test('lets a list ask for routes while it is read', async () => {
    const routes = await prepareRoutes(letters('ab bc'));
    function* reachable() {
      for (const to of 'abc') if (routes.distance('b', to) < Infinity) yield to;
    }
    expect(routes.table(['a'], reachable())).toEqual([[1, 2]]);
  });

  test('refuses what is no list', async () => {
    const routes = await prepareRoutes(letters('ab'));
    expect(() => routes.table(7 as never, ['a'])).toThrow(/sources must be .*, received 7/);
    expect(() => routes.table(['a'], null as never)).toThrow(TypeError);
  });
});

test('an unknown vertex gets the error of shortestPath, and the routes still work', async () => {
  const graph = letters('ab');
  const routes = await prepareRoutes(graph);
  const expected = thrownBy(() => shortestPath(graph, 'a', 'z'));
  expect(() => routes.distance('z', 'a')).toThrow(expected);
  expect(() => routes.shortestPath('a', 'z')).toThrow(expected);
  expect(() => routes.table(['a'], ['b', 'z'])).toThrow(expected);
  expect(routes.distance('a', 'b')).toBe(1);
});
