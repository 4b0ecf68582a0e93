import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { grid, hubs, sample } from '../../../testing/maps.js';
import { editedGraphs, letters, weightAlong } from '../../../testing/model.js';
import { expectExact } from '../../../testing/routes.js';
import { Graph, loadRoutes, prepareRoutes, saveRoutes } from '../../index.js';

const save = async (graph, options?) => saveRoutes(await prepareRoutes(graph, options));
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The 31 points and 31 lines of a projective plane. No path of two edges has a detour, so a core stays. */
function withCore() {
  const graph = new Graph<number>({ directed: false }).addEdge(62, 0, 2.5);
  for (let line = 0; line < 31; line++) {
    for (const offset of [0, 1, 3, 8, 12, 18]) graph.addEdge(31 + line, (line + offset) % 31);
  }
  return graph;
}

/** Writes the checksum as the README describes it, without the package's own code. */
function seal(bytes) {
  const view = viewOf(bytes);
  const end = bytes.length - 4;
  const rotate = (word, bits) => (word << bits) | (word >>> (32 - bits));
  let hash = 0;
  for (let at = 0; at < end; at += 4) {
    hash ^= Math.imul(rotate(Math.imul(view.getInt32(at, true), 0xcc9e2d51), 15), 0x1b873593);
    hash = rotate(hash, 13) * 5 + 0xe6546b64;
  }
  hash ^= end;
  for (const [shift, factor] of [
    [16, 0x85ebca6b],
    [13, 0xc2b2ae35],
    [16, 1],
  ]) {
    hash = Math.imul(hash ^ (hash >>> shift), factor);
  }
  view.setInt32(end, hash, true);
  return bytes;
}

test('loaded routes are exact on edited graphs, and save to the same bytes', async () => {
  await fc.assert(
    fc.asyncProperty(editedGraphs('directed', 'undirected'), async ({ graph }) => {
      const bytes = await save(graph);
      const routes = loadRoutes(graph, bytes);
      expectExact(routes, graph, graph.vertices(), graph.vertices());
      expect(saveRoutes(routes)).toEqual(bytes);
      expect(saveRoutes(loadRoutes(graph.clone(), bytes))).toEqual(bytes);
    }),
  );
});

test.each([
  ['one-way streets', () => grid(25, true)],
  ['two-way streets with fractions', () => grid(25, false, (random) => random())],
  ['streets that cost nothing', () => grid(12, false, (random) => Math.floor(2 * random()))],
  ['a graph with a core', withCore],
  ['hubs', () => hubs(3, 700)],
  ['nothing', () => new Graph<number>()],
])('loaded routes give the very same paths on %s', async (_, build) => {
  const graph = build();
  const prepared = await prepareRoutes(graph);
  const loaded = loadRoutes(build(), saveRoutes(prepared));
  const ends = sample(graph, 20);
  expect(loaded.table(ends, ends)).toEqual(prepared.table(ends, ends));
  for (const from of ends) {
    for (const to of ends)
      expect(loaded.shortestPath(from, to)).toEqual(prepared.shortestPath(from, to));
  }
});

test.each(['one-way', 'two-way', 'core'])('the %s fixture of version 1 opens', (name) => {
  const file = new URL('../../../fixtures/routes-v1.json', import.meta.url);
  const fixture = JSON.parse(readFileSync(file, 'utf8'))[name];
  const graph = Graph.fromJSON(fixture.graph);
  const routes = loadRoutes(graph, Buffer.from(fixture.base64, 'base64'));
  expectExact(routes, graph, graph.vertices(), graph.vertices());
});

test('the graph with a core does have one', async () => {
  const coreStart = viewOf(await save(withCore())).getInt32(12, true);
  expect(coreStart).toBeLessThan(withCore().size);
});

test('the bytes may be unaligned, an ArrayBuffer, shared or from another realm', async () => {
  const graph = letters('ab bc');
  const bytes = await save(graph);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const unaligned = Uint8Array.of(9, ...bytes, 9).subarray(1, -1);
  const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes });
  for (const form of [unaligned, bytes.buffer, shared, foreign]) {
    expect(loadRoutes(graph, form).distance('a', 'c')).toBe(2);
  }
});

test('later changes to the bytes or the graph do not reach the routes', async () => {
  const graph = letters('ab bc');
  const bytes = await save(graph);
  const routes = loadRoutes(graph, bytes);
  bytes.fill(0);
  graph.setEdgeWeight('a', 'b', 7).removeVertex('b');
  expect(routes.shortestPath('a', 'c')).toEqual({ path: ['a', 'b', 'c'], distance: 2 });
});

test('the order of the edges plays no part, and neither does the sign of 0', async () => {
  const graph = grid(6, false).addEdge(0, 35, -0);
  const edges = graph.edges().map(([from, to, weight]) => [to, from, weight + 0] as const);
  const turned = Graph.from(edges.reverse(), { directed: false, vertices: graph });
  expectExact(loadRoutes(turned, await save(graph)), graph, graph.vertices(), graph.vertices());
});

test.each([
  ['a weight', (graph) => graph.setEdgeWeight('a', 'b', 1 + Number.EPSILON)],
  ['swapped weights', (graph) => graph.setEdgeWeight('a', 'b', 5).setEdgeWeight('a', 'c', 1)],
  ['a new edge', (graph) => graph.addEdge('c', 'a')],
  ['a removed edge', (graph) => graph.removeEdge('a', 'c') && graph],
  ['a new vertex', (graph) => graph.addVertex('d')],
  ['the order of the vertices', (graph) => Graph.from(graph.edges(), { vertices: 'cba' })],
  ['its directions', (graph) => Graph.from(graph.edges(), { directed: false })],
])('a graph that differs in %s throws', async (_, change) => {
  const graph = letters('ab bc').addEdge('a', 'c', 5);
  const bytes = await save(graph);
  const other = change(graph);
  expect(() => loadRoutes(other, bytes)).toThrow(RangeError);
  expect(() => loadRoutes(other, bytes)).toThrow('that the routes were prepared from');
});

test('routes that were prepared with a weight function need the same one', async () => {
  const graph = letters('ab bc', false);
  const weight = (from, to) => (from < to ? 2 : 3);
  const bytes = await save(graph, { weight });
  expect(loadRoutes(graph, bytes, { weight }).table('ac', 'ac')).toEqual([
    [0, 4],
    [6, 0],
  ]);
  expect(() => loadRoutes(graph, bytes)).toThrow(RangeError);
  expect(() => loadRoutes(graph, bytes, { weight: () => 2 })).toThrow(RangeError);
});

test('each kind of bad input has its own message', async () => {
  const graph = letters('ab bc');
  const bytes = await save(graph);
  expect(() => loadRoutes(graph, 'routes.bin')).toThrow('bytes must be a Uint8Array');
  expect(() => loadRoutes(graph, Buffer.from('{"version":1}'))).toThrow(
    'must come from saveRoutes',
  );
  expect(() => loadRoutes(graph, bytes.with(4, 2))).toThrow(/version must be 1.*received 2/);
  expect(() => loadRoutes(graph, bytes.with(40, 99))).toThrow('received a wrong checksum');
  expect(() => loadRoutes(graph, Uint8Array.of(...bytes, 10))).toThrow(
    `must be ${bytes.length} bytes`,
  );
  for (let length = 0; length < bytes.length; length++) {
    expect(() => loadRoutes(graph, bytes.subarray(0, length))).toThrow('cut short');
  }
  expect(() => saveRoutes(prepareRoutes(graph))).toThrow('routes must come from prepareRoutes');
});

test('another copy of the package saves the routes, also through a Proxy', async () => {
  const routes = await prepareRoutes(letters('ab bc'));
  vi.resetModules();
  const other = await import('../../index.js');
  expect(other.saveRoutes(new Proxy(routes, {}))).toEqual(saveRoutes(routes));
});

describe.each([
  ['one-way streets', grid(5, true)],
  ['two-way streets', grid(5, false)],
  ['a graph with a core', withCore()],
])('damaged bytes of %s', (_, graph) => {
  test('any changed byte throws', async () => {
    const bytes = await save(graph);
    const random = seededRandom(1);
    for (let at = 0; at < Math.min(bytes.length, 2000); at++) {
      const damaged = bytes.with(at, bytes[at] ^ (1 + Math.floor(255 * random())));
      expect(() => loadRoutes(graph, damaged)).toThrow(/^Cannot load routes: /);
    }
  });

  test('even under a matching checksum, they throw or give only real paths at their true length', async () => {
    const bytes = await save(graph);
    expect(seal(bytes.slice())).toEqual(bytes);
    const random = seededRandom(2);
    const below = (bound) => Math.floor(random() * bound);
    const anyWord = () => 4 * below(random() < 0.1 ? 9 : bytes.length / 4 - 1);
    const ends = sample(graph, 8);
    for (let round = 0; round < 1500; round++) {
      const damaged = bytes.slice();
      const view = viewOf(damaged);
      for (let left = 1 + below(2); left > 0; left--) {
        const [at, other] = [anyWord(), anyWord()];
        const old = view.getInt32(at, true);
        const values = [
          old + 1,
          old - 1,
          old ^ 1,
          ~old,
          0,
          2 ** 31 - 1,
          -(2 ** 31),
          view.getInt32(other, true),
        ];
        view.setInt32(at, values[below(values.length)], true);
        if (random() < 0.2) view.setInt32(other, old, true);
      }
      let routes;
      try {
        routes = loadRoutes(graph, seal(damaged));
      } catch (error) {
        expect(error.message).toMatch(/^Cannot load routes: /);
        continue;
      }
      const found = ends
        .flatMap((from) => ends.map((to) => routes.shortestPath(from, to) ?? []))
        .flat();
      expect(found.map(({ path }) => weightAlong(graph, path))).toEqual(
        found.map(({ distance }) => distance),
      );
    }
  });
});

test.each([16, 20, 24])(
  'the count at byte %i is checked before anything is allocated',
  async (at) => {
    const graph = letters('ab bc');
    const bytes = await save(graph);
    viewOf(bytes).setInt32(at, 2 ** 28, true);
    const before = process.memoryUsage().arrayBuffers;
    expect(() => loadRoutes(graph, seal(bytes))).toThrow('its length must be');
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e5);
  },
);
