import { readFileSync } from 'node:fs';
import { dataPath } from '#testing/data';
import { expect, test } from 'vitest';
import { decodeFile } from '../readers/decode';
import { installedName } from '../readers/graphs/npm-lock';
import { readGraph } from '../readers/graphs/read-graph';
import { readTrace } from '../readers/traces/read-trace';
import { pairsOf } from '../testing/graphs';
import { hitRatios } from './hit-ratios';
import { dependencyOrder } from './order';

const textOf = (...path: string[]) => decodeFile(readFileSync(dataPath(...path)));

test.each([
  ['oltp', 250, 16.47, 38.47],
  ['oltp', 1000, 32.83, 53.62],
  ['oltp', 2000, 42.47, 60.4],
  ['gli', 500, 0.95, 34.33],
  ['gli', 1000, 11.21, 53.15],
])('%s at %i gives the published hit ratios', (name, capacity, lru, optimum) => {
  const ratios = hitRatios(readTrace(textOf('traces', `${name}.txt.gz`)), capacity);
  expect(Math.abs(ratios.LRU - lru)).toBeLessThanOrEqual(0.01);
  expect(Math.abs(ratios.Optimum - optimum)).toBeLessThanOrEqual(0.01);
});

// cache2k's optimum must store every key it is asked for. Ours may decline, which is worth at most
// one more entry.
test.each([
  ['cpp', 50, 9.26, 62.76],
  ['cpp', 100, 69.71, 82.51],
  ['sprite', 400, 70.77, 84.56],
  ['sprite', 1000, 90.64, 93.24],
  ['web07', 300, 41.9, 55.88],
  ['web07', 1200, 51.65, 64.64],
])('%s at %i gives the published LRU and brackets the optimum', (name, capacity, lru, optimum) => {
  const trace = readTrace(textOf('traces', `${name}.txt.gz`));
  const ratios = hitRatios(trace, capacity);
  expect(Math.abs(ratios.LRU - lru)).toBeLessThanOrEqual(0.01);
  expect(ratios.Optimum).toBeGreaterThanOrEqual(optimum - 0.01);
  expect(hitRatios(trace, capacity - 1).Optimum).toBeLessThanOrEqual(optimum + 0.01);
});

test.each(['create-react-app.package-lock.json', 'create-react-app.json'])(
  '%s gives the expected graph, cyclic groups and layers',
  (file) => {
    const { vertices, edges, expected } = JSON.parse(textOf('deps', 'create-react-app.json'));
    const text = textOf('deps', file);
    const { packages } = JSON.parse(text);
    const wanted: string[] = vertices.map((path: string) =>
      packages?.[path] ? installedName(path, packages[path]) : path,
    );
    const { graph } = readGraph(text);
    const names = graph.names;
    expect(names.toSorted()).toEqual(wanted.toSorted());

    // The expected graph lacks the edges that the root has only through its "workspaces".
    const listed = new Set(edges.map(([from, to]: number[]) => `${wanted[from]} > ${wanted[to]}`));
    const found = pairsOf(graph).map((pair) => pair.join(' > '));
    const isExtra = (edge: string) => !listed.has(edge) && /^\.\/\S+ > \(root\)$/.test(edge);
    expect(new Set(found.filter((edge) => !isExtra(edge)))).toEqual(listed);

    const order = dependencyOrder(graph);
    const cycles = order.cycles.map((members) => members.map((member) => names[member]));
    expect(new Set(cycles)).toEqual(
      new Set(
        expected.cyclicComponents.map((group: number[]) => group.map((v) => wanted[v]).sort()),
      ),
    );
    const groupsIn = (layer: number) =>
      new Set(Array.from(order.layers[layer], (v) => -order.cycleOf[v] || v)).size;
    const sizes = Array.from(order.layers, (_, layer) => groupsIn(layer));
    if (!packages) expect(sizes).toEqual(expected.condensationLayerSizes);
  },
);
