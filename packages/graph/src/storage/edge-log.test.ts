import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { findCycle, Graph, runTasks, topologicalSort } from '../index.js';
import { storeOf } from './access.js';
import { takeSnapshot } from './snapshot.js';

test('a graph that was only added to has the edges of a naive model, repeats or not', () => {
  const sizes = fc.constantFrom(1, 3, 12, 60, 700);
  const additions = fc.constantFrom(0, 5, 127, 150, 400, 3000);
  fc.assert(
    fc.property(fc.integer(), fc.boolean(), sizes, additions, (seed, directed, size, count) => {
      const random = seededRandom(seed);
      const below = (limit) => Math.floor(random() * limit);
      const vertices = Array.from({ length: size }, (_, vertex) => vertex);
      const graph = Graph.from([], { directed, vertices });
      const model = new Map();
      for (let added = 0; added < count; added++) {
        const [from, to] = [below(size), below(size)];
        if (from === to && seed % 2) continue;
        const weight = added > count / 2 ? below(4) : 1;
        graph.addEdge(from, to, weight);
        const key = String(directed || from < to ? [from, to] : [to, from]);
        model.set(key, [...(model.get(key) ?? [from, to]).slice(0, 2), weight]);
      }
      const targets = vertices.map(() => []);
      for (const [from, to] of model.values()) {
        targets[from].push(to);
        if (!directed) targets[to].push(from);
      }

      const snapshot = takeSnapshot(storeOf('test', graph));
      const rows = vertices.map((vertex) => [
        ...snapshot.targets.subarray(snapshot.starts[vertex], snapshot.starts[vertex + 1]),
      ]);
      expect(JSON.stringify(rows)).toBe(JSON.stringify(targets));
      expect(snapshot.targets.length).toBe(targets.flat().length);
      expect(graph.edges().join(' ')).toBe([...model.values()].join(' '));
    }),
    { numRuns: 150 },
  );
});

test('a repeated edge is one edge to the algorithms', async () => {
  const build = (directed) => new Graph({ directed }).addEdge('b', 'a').addEdge('b', 'a');
  expect(topologicalSort(build(true))).toEqual(['b', 'a']);
  expect([...(await runTasks(build(true), String)).keys()]).toEqual(['b', 'a']);
  expect(findCycle(build(false).addEdge('a', 'b'))).toBeUndefined();
  expect(build(true).edgeCount).toBe(1);
});

test('adding one edge again and again piles nothing up', () => {
  const graph = new Graph();
  for (let count = 0; count < 1000; count++) graph.addEdge('a', 'b', count);
  expect(storeOf('test', graph).log).toBeUndefined();
  expect(graph.edges()).toEqual([['a', 'b', 999]]);
});
