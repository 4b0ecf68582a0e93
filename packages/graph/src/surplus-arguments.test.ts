import { expect, test } from 'vitest';
import * as ordkit from './index.js';

const graph = ordkit.Graph.from([['a', 'b']]);

test.each([
  ...['longestPath', 'minimumSpanningTree', 'topologicalSort', 'topologicalLayers'].map((name) => [
    name,
  ]),
  ...['ancestors', 'descendants', 'breadthFirst', 'depthFirst'].map((name) => [name, 'a']),
])('%s refuses options that it would drop', (name, ...args) => {
  expect(() => ordkit[name](graph, ...args, { weight: () => 1 })).toThrow('no further argument');
});

test('a function of one graph can be passed to map', () => {
  expect([graph].map(ordkit.topologicalSort)).toEqual([['a', 'b']]);
});
