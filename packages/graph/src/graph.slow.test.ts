import { describe, expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { thrownBy } from '../testing/model.js';
import * as api from './index.js';
import { Graph } from './index.js';

const MILLION = 1_000_000;

function chain(length: number): Graph<number> {
  const graph = new Graph<number>();
  for (let vertex = 1; vertex < length; vertex++) graph.addEdge(vertex - 1, vertex);
  return graph;
}

function countsUp(values: Iterable<number>, length: number): boolean {
  let expected = 0;
  for (const value of values) if (value !== expected++) return false;
  return expected === length;
}

describe.each([100_000, MILLION])('a chain of %i vertices', (length) => {
  const last = length - 1;

  test('is ordered, walked and measured', async () => {
    const graph = chain(length);
    const orders = [
      () => api.topologicalSort(graph),
      () => api.topologicalLayers(graph).flat(),
      () => api.topologicalSortWithPriority(graph, (vertex) => -vertex),
      () => api.topologicalSortBy(graph, (a, b) => b - a),
      () => api.topologicalSortSubset(graph, graph),
      () => api.affected(graph, graph.vertices().slice(0, 200)),
      () => api.condensation(graph).vertices().flat(),
      () => api.connectedComponents(graph)[0],
      () => api.longestPath(graph).path,
      () => api.shortestPath(graph, 0, last, { weight: () => 2 })!.path,
      () => api.stronglyConnectedComponents(graph).flat(),
      () => api.breadthFirst(graph, 0),
      () => api.depthFirst(graph, 0),
      () => [0].concat(api.descendants(graph, 0)),
      () => api.ancestors(graph, last).reverse().concat(last),
      () => api.criticalPath(graph, { duration: () => 2 }).path,
      () => api.shortestPath(graph, 0, last)!.path,
      () => api.shortestPaths(graph, 0).pathTo(last)!,
    ];
    for (const order of orders) expect(countsUp(order(), length), String(order)).toBe(true);
    expect(countsUp((await api.runTasks(graph, (vertex) => vertex)).values(), length)).toBe(true);
    expect([api.isAcyclic(graph), api.wouldCreateCycle(graph, last, 0)]).toEqual([true, true]);
  });

  test('is copied and written', () => {
    const graph = chain(length);
    const reopen = (from: Graph<number>) => Graph.fromJSON(JSON.parse(JSON.stringify(from)));
    for (const copy of [api.transpose, api.transitiveReduction, api.minimumSpanningTree, reopen]) {
      expect(copy(graph).edgeCount).toBe(last);
    }
    expect(api.subgraph(graph.clone(), graph).edgeCount).toBe(last);
    expect(api.toDot(graph).endsWith(`n${last - 1} -> n${last};\n}\n`)).toBe(true);
    expect(api.toMermaid(graph).endsWith(`n${last - 1} --> n${last}\n`)).toBe(true);
  });

  test('closed into a ring, is one cycle', () => {
    const graph = chain(length).addEdge(last, 0);
    expect(api.findCycle(graph)!.length).toBe(length + 1);
    expect(api.stronglyConnectedComponents(graph).length).toBe(1);
    for (const sort of [api.topologicalSort, () => api.topologicalSortSubset(graph, [7])]) {
      expect(thrownBy<api.CycleError>(() => sort(graph)).cycle.length).toBe(length + 1);
    }
  });

  test('with negative weights, has its distances and then its negative cycle found', () => {
    const graph = new Graph<number>();
    // The shortcuts come last vertex first, which makes plain rounds take quadratic time.
    for (let vertex = last; vertex > 1; vertex--) graph.addEdge(0, vertex, 0);
    for (let vertex = last; vertex > 0; vertex--) graph.addEdge(vertex - 1, vertex, -1);
    expect(api.bellmanFord(graph, 0).distanceTo(last)).toBe(-last);
    graph.addEdge(last, 0, last - 1);
    const { cycle } = thrownBy<api.NegativeCycleError>(() => api.bellmanFord(graph, 0));
    expect(cycle.length).toBe(length + 1);
  });

  test('is run as each task finds the next', async () => {
    const graph = new Graph<number>().addEdge(0, last);
    const results = await api.runTasks(graph, (task, { addTask }) => {
      if (task + 1 < last) addTask(task + 1, { after: [task], before: [last] });
    });
    expect(countsUp(results.keys(), length)).toBe(true);
  });

  test('has only its ends run, also when the rest is one cycle', async () => {
    const graph = chain(length).addEdge(last - 1, 1);
    const results = await api.runTasks(graph, (_, { results }) => results.size, {
      only: [last, 0],
    });
    expect([...results]).toEqual([
      [0, 0],
      [last, 1],
    ]);
  });

  test('with shortcuts to its end, reduces to the chain', () => {
    const graph = chain(length);
    for (let vertex = 0; vertex < last; vertex++) graph.addEdge(vertex, last);
    expect(api.transitiveReduction(graph).edgeCount).toBe(last);
  });

  test('with random forward edges, takes bounded memory an edge and sorts', () => {
    const random = seededRandom(length);
    const before = usedBytes();
    const graph = chain(length);
    while (graph.edgeCount < 5 * length) {
      const from = Math.floor(random() * last);
      graph.addEdge(from, from + 1 + Math.floor(random() * (last - from)));
    }
    expect((usedBytes() - before) / graph.edgeCount).toBeLessThan(100);
    expect(countsUp(api.topologicalSort(graph), length)).toBe(true);
    expect(api.stronglyConnectedComponents(graph).length).toBe(length);
    expect(api.criticalPath(graph, { duration: () => 1 }).length).toBe(length);
    expect(api.longestPath(graph).distance).toBe(last);
    expect(api.minimumSpanningTree(graph).edgeCount).toBe(last);
    expect([api.sources(graph), api.sinks(graph)]).toEqual([[0], [last]]);
  });
});

test('a vertex with a million edges has each of them found and removed', () => {
  const graph = new Graph<number>();
  for (let leaf = 1; leaf <= MILLION; leaf++) graph.addEdge(0, leaf, leaf);
  for (let round = 0; round < MILLION; round++) graph.addEdge(0, 0).removeEdge(0, 0);
  let found = 0;
  for (let step = 0; step < MILLION; step++) {
    const leaf = ((step * 7919) % MILLION) + 1;
    if (graph.getEdgeWeight(0, leaf) === leaf && graph.removeEdge(0, leaf)) found++;
  }
  expect([found, graph.edgeCount]).toEqual([MILLION, 0]);
});

test('a huge graph takes many edits, each followed by a short query', () => {
  const graph = chain(MILLION);
  let total = 0;
  for (let from = 0; from < 200_000; from++) {
    graph.addEdge(from, -1 - from, 0.25).addEdge(-1 - from, from + 3, 0.25);
    total += api.shortestPath(graph, from, from + 3)!.distance;
    graph.removeVertex(-1 - from);
  }
  expect(total).toBe(100_000);
});

test('a huge graph takes many edits, each followed by a call of affected', () => {
  const graph = chain(MILLION);
  let total = 0;
  for (let edit = 1; edit <= 100_000; edit++) {
    total += api.affected(graph.addEdge(-edit, MILLION - 9), [-edit]).length;
  }
  expect(total).toBe(MILLION);
});

test.each([
  ['the same amount', () => MILLION],
  ['different amounts', (task: number) => MILLION - task],
])('100,000 ready tasks wait in order for %s of one resource', async (_, amountOf) => {
  const graph = Graph.from<number>([], { vertices: Array(100_000).keys() });
  const results = await api.runTasks(graph, () => 0, {
    resources: { memory: MILLION },
    needs: (task) => ({ memory: amountOf(task) }),
  });
  expect(countsUp(results.keys(), 100_000)).toBe(true);
});

test('a graph that is edited for ever does not grow, and an emptied one shrinks', () => {
  const before = usedBytes();
  const graph = chain(MILLION);
  for (let vertex = 0; vertex < MILLION - 1000; vertex++) graph.removeVertex(vertex);
  expect(usedBytes() - before).toBeLessThan(2_000_000);
  for (let vertex = MILLION; vertex < 4 * MILLION; vertex++) {
    graph
      .addEdge(vertex - 1, vertex)
      .addEdge(vertex - 9, vertex)
      .removeVertex(vertex - 1000);
  }
  expect(usedBytes() - before).toBeLessThan(2_000_000);
  expect(graph.size).toBe(1000);
});
