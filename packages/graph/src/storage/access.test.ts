import { expect, test } from 'vitest';
import { Graph, topologicalSort } from '../index.js';

test('algorithms take a proxy of a graph, and an object that inherits from one', () => {
  const graph = Graph.from([['a', 'b']]);
  const binding = new Proxy(graph, { get: (target: any, key) => target[key].bind(target) });
  for (const standIn of [new Proxy(graph, {}), binding, Object.create(graph)]) {
    expect(topologicalSort(standIn)).toEqual(['a', 'b']);
  }
});
