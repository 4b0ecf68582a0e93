import { afterEach, expect, test, vi } from 'vitest';
import { grid, sample } from '../../testing/maps.js';
import { letters } from '../../testing/model.js';
import { expectExact } from '../../testing/routes.js';
import { Graph, prepareRoutes } from '../index.js';

/** Each look at the clock takes a millisecond, so the work pauses alike on any machine. */
function slowTheClock(): void {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
}

afterEach(() => vi.restoreAllMocks());

test('progress rises to 1, and timers run in between', async () => {
  slowTheClock();
  const fractions: number[] = [];
  let reportsBeforeTimer = Infinity;
  setTimeout(() => (reportsBeforeTimer = fractions.length));
  await prepareRoutes(grid(12, false), { onProgress: (fraction) => fractions.push(fraction) });
  expect(reportsBeforeTimer).toBe(1);
  expect(new Set(fractions).size).toBeGreaterThan(10);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions[0]).toBeGreaterThanOrEqual(0);
  expect(fractions.at(-1)).toBe(1);
});

test('an abort at any pause rejects with its reason, and nothing is reported afterwards', async () => {
  slowTheClock();
  for (const lastReport of [1, 2, 8, 15]) {
    const controller = new AbortController();
    let reports = 0;
    const onProgress = () => {
      if (++reports === lastReport) setTimeout(() => controller.abort('enough'));
    };
    const preparing = prepareRoutes(grid(12, true), { signal: controller.signal, onProgress });
    await expect(preparing).rejects.toBe('enough');
    expect(reports).toBe(lastReport);
  }
});

test('a signal that has aborted, or an onProgress that throws, rejects', async () => {
  const signal = AbortSignal.abort('too late');
  await expect(prepareRoutes(letters('ab'), { signal })).rejects.toBe('too late');
  const onProgress = () => {
    throw new Error('no screen');
  };
  await expect(prepareRoutes(letters('ab'), { onProgress })).rejects.toThrow('no screen');
});

test.each([4, 12])('edits during and after the work do not reach it (side %i)', async (side) => {
  slowTheClock();
  const graph = grid(side, true);
  graph.removeVertex(5);
  const original = graph.clone();
  const preparing = prepareRoutes(graph, { onProgress: () => graph.addEdge(0, 15, 0) });
  for (const vertex of sample(graph, 9)) graph.removeVertex(vertex);
  for (const [from, to] of graph.edges()) graph.addEdge(from, to, -1);
  const routes = await preparing;
  graph.clear();
  expectExact(routes, original, sample(original, 15), sample(original, 15));
});

test('a negative weight is refused before any work, with its edge', async () => {
  const onProgress = vi.fn();
  const preparing = prepareRoutes(letters('ab').addEdge('x', 'y', -2), { onProgress });
  await expect(preparing).rejects.toThrow(RangeError);
  await expect(preparing).rejects.toThrow(/x.* -> .*y.* must not be negative, received -2/);
  expect(onProgress).not.toHaveBeenCalled();
});

test.each([
  [{}, undefined],
  [new Graph(), 7],
  [new Graph(), { signal: 7 }],
  [new Graph(), { onProgress: 7 }],
])('bad arguments reject: %#', async (graph, options) => {
  await expect(prepareRoutes(graph as never, options as never)).rejects.toThrow(TypeError);
});

test('an empty graph has an empty table', async () => {
  expect((await prepareRoutes(new Graph())).table([], [])).toEqual([]);
});
