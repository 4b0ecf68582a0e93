import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dataPath } from '#testing/data.js';
import { usedBytes } from '#testing/memory.js';
import { expectPublishedRoutes, readGrid } from '../testing/moving-ai.js';
import { sample } from '../testing/maps.js';
import { isCycleOf } from '../testing/model.js';
import { planFiles, readPlan } from '../testing/psplib.js';
import { expectExact } from '../testing/routes.js';
import {
  affected,
  condensation,
  criticalPath,
  descendants,
  findCycle,
  Graph,
  loadRoutes,
  prepareRoutes,
  runTasks,
  saveRoutes,
  shortestPath,
  shortestPaths,
  stronglyConnectedComponents,
  subgraph,
  topologicalLayers,
} from './index.js';

const read = (...parts: string[]) => readFileSync(dataPath(...parts), 'utf8');

test.each(planFiles())('the critical path of %s is its MPM time', (file) => {
  const { graph, duration, mpmTime } = readPlan(file);
  const { length, path } = criticalPath(graph, { duration });
  expect(length).toBe(mpmTime);
  expect(path.reduce((sum, job) => sum + duration(job), 0)).toBe(length);
});

describe.each([
  { file: 'arena.map', stride: 1, count: 160 },
  { file: 'maze512-32-9.map', stride: 320, count: 26 },
])('$count queries on $file', ({ file, stride, count }) => {
  test.each(['Dijkstra', 'A*'])('%s finds the published lengths', (method) => {
    const { graph, width } = readGrid(file);
    const octile = (cell: number, goal: number) => {
      const dx = Math.abs((cell % width) - (goal % width));
      const dy = Math.abs(Math.floor(cell / width) - Math.floor(goal / width));
      return Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy);
    };
    const heuristic = method === 'A*' ? octile : undefined;
    const rows = read('grids', `${file}.scen`).trim().split('\n').slice(1);
    const queries = rows.filter((_, row) => row % stride === 0);
    expect(queries).toHaveLength(count);
    for (const query of queries) {
      const [x, y, goalX, goalY, optimal] = query.split('\t').slice(4).map(Number);
      const found = shortestPath(graph, y * width + x, goalY * width + goalX, { heuristic });
      expect(Math.abs(found!.distance - optimal), query).toBeLessThan(1e-4);
    }
  });
});

test('routes give every length of the arena, and those in a corner of the maze', async () => {
  expect(await expectPublishedRoutes('arena.map')).toBe(160);
  expect(await expectPublishedRoutes('maze512-32-9.map', 170)).toBeGreaterThan(20);
});

function readDelaware(): Graph<number> {
  const graph = new Graph<number>();
  for (const arc of read('roads', 'DE.gr').matchAll(/^a (\d+) (\d+) (\d+)/gm)) {
    const [from, to, weight] = arc.slice(1).map(Number);
    graph.addEdge(from, to, Math.min(weight, graph.getEdgeWeight(from, to) ?? Infinity));
  }
  return graph;
}

test('prepared routes of Delaware are exact, in at most three times its memory', async () => {
  const original = readDelaware();
  const start = usedBytes();
  const graph = original.clone();
  const withGraph = usedBytes();
  const routes = await prepareRoutes(original);
  expect(usedBytes() - withGraph).toBeLessThan(3 * (withGraph - start));
  expect(routes.distance(1, 49109)).toBe(69204);
  expectExact(routes, graph, sample(graph, 30), sample(graph, 200));
});

test('stored routes of Delaware are exact', async () => {
  const bytes = saveRoutes(await prepareRoutes(readDelaware()));
  const graph = readDelaware();
  const routes = loadRoutes(graph, bytes);
  expect(routes.distance(1, 49109)).toBe(69204);
  expectExact(routes, graph, sample(graph, 30), sample(graph, 200));
});

test('the roads of Delaware', () => {
  const graph = readDelaware();
  expect(shortestPath(graph, 1, 49109)?.distance).toBe(69204);
  const paths = shortestPaths(graph, 1);
  expect(paths.distanceTo(49109)).toBe(69204);
  expect(graph.vertices().filter((to) => paths.distanceTo(to) === Infinity)).toHaveLength(297);
});

test('the lockfile of create-react-app has seven cyclic groups', () => {
  const { vertices, edges, expected } = JSON.parse(read('deps', 'create-react-app.json'));
  const graph = new Graph<number>();
  for (const place of vertices.keys()) graph.addVertex(place);
  for (const [from, to] of edges) graph.addEdge(from, to);
  expect([graph.vertexCount, graph.edgeCount]).toEqual([2578, 5655]);
  expect(isCycleOf(graph, findCycle(graph)!)).toBe(true);

  const groups = stronglyConnectedComponents(graph);
  const cyclic = groups.filter((group) => group.length > 1).sort((a, b) => a[0] - b[0]);
  expect(cyclic).toHaveLength(7);
  expect(cyclic).toEqual(expected.cyclicComponents);

  const layers = topologicalLayers(condensation(graph));
  expect(layers.map((layer) => layer.length)).toEqual(expected.condensationLayerSizes);
  expect(layers.flat()).toEqual(groups);
});

test("the README's recipe rebuilds what a change to a cycle of create-react-app affects", async () => {
  const { vertices, edges, expected } = JSON.parse(read('deps', 'create-react-app.json'));
  const packages = Graph.from<number>(edges, { vertices: vertices.keys() });
  const changed: number[] = expected.cyclicComponents.map((group) => group[0]);
  const stale = affected(packages, changed);
  const reached = changed.flatMap((name) => [name, ...descendants(packages, name)]);
  expect(new Set(stale)).toEqual(new Set(reached));

  const groups = condensation(subgraph(packages, stale));
  const isOurs = (name: number) => !vertices[name].includes('node_modules');
  const only = groups.vertices().filter((group) => group.some(isOurs));
  const results = await runTasks(groups, () => 0, {
    only,
    resources: { cpu: 4 },
    needs: () => ({ cpu: 2 }),
  });
  const built = [...results.keys()];
  expect(built.length).toBeGreaterThan(1);
  expect(new Set(built)).toEqual(new Set(only));
  built.forEach((group, at) => {
    for (const later of descendants(groups, group)) expect(built.slice(0, at)).not.toContain(later);
  });
});
