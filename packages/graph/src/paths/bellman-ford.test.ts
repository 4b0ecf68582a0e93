import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, thrownBy, weightAlong } from '../../testing/model.js';
import { bellmanFord, Graph, IllegalStateException, NegativeCycleError } from '../index.js';

test('it gives the distances of the model, or a real negative cycle within reach', () => {
  const outcomes = new Set<boolean>();
  const graphs = editedGraphs('directed', 'undirected', 'acyclic');
  fc.assert(
    fc.property(graphs, fc.nat(3), ({ graph, model }, offset) => {
      for (const edge of model.edges) {
        edge[2] -= offset;
        graph.addEdge(...edge);
      }
      for (const start of model.vertices.slice(0, 3)) {
        const best = model.distances(start);
        const improves = (from: number, to: number) =>
          best.get(from)! + model.findEdge(from, to)![2] < best.get(to)!;
        const hasCycle = model.vertices.some((from) =>
          model.successors(from).some((to) => improves(from, to)),
        );
        outcomes.add(hasCycle);
        if (hasCycle) {
          const { cycle } = thrownBy<NegativeCycleError<number>>(() => bellmanFord(graph, start));
          expect(cycle.at(-1)).toBe(cycle[0]);
          expect(weightAlong(graph, cycle)).toBeLessThan(0);
          expect(model.reachable(start)).toContain(cycle[0]);
          continue;
        }
        const paths = bellmanFord(graph, start);
        for (const [goal, distance] of best) {
          const path = paths.pathTo(goal);
          expect(paths.distanceTo(goal)).toBe(distance);
          expect(path ? weightAlong(graph, path) : Infinity).toBe(distance);
          if (path) expect([path[0], path.at(-1)]).toEqual([start, goal]);
        }
      }
    }),
    { numRuns: 200 },
  );
  expect(outcomes.size).toBe(2);
});

test('a negative cycle out of reach, or behind a closed edge, is no error', () => {
  const graph = new Graph<string>().addEdge('a', 'b', -2).addEdge('x', 'x', -1).addEdge('x', 'a');
  graph.addEdge('b', 'x', Infinity);
  expect(bellmanFord(graph, 'a').distanceTo('b')).toBe(-2);
  const error = thrownBy<NegativeCycleError>(() => bellmanFord(graph, 'x'));
  expect(error).toBeInstanceOf(NegativeCycleError);
  expect(error).toBeInstanceOf(IllegalStateException);
  expect(error.cycle).toEqual(['x', 'x']);
});

test('rounding does not make a cycle of weight 0 negative', () => {
  const graph = Graph.from([
    ['a', 'b', 0.7],
    ['b', 'c', 0.1],
    ['c', 'b', -0.1],
  ]);
  expect(bellmanFord(graph, 'a').distanceTo('b')).toBe(0.7);
});

test('decimal weights that add up to 0 are no negative cycle, however far they lie', () => {
  const tenths = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(tenths, fc.constantFrom(0, 0.7, 1e9 + 0.1, 1e20), (steps, far) => {
      const graph = new Graph<number>().addEdge(-1, 0, far);
      steps.forEach((step, at) => graph.addEdge(at, at + 1, step / 10));
      const total = steps.reduce((sum, step) => sum + step);
      graph.addEdge(steps.length, 0, -total / 10);
      expect(bellmanFord(graph, -1).distanceTo(0)).toBe(far);
      graph.addEdge(steps.length, 0, (-total - 1) / 10);
      expect(() => bellmanFord(graph, -1)).toThrow(NegativeCycleError);
    }),
  );
});

test('a small gain or a small cycle counts at the end of a long and heavy path', () => {
  const graph = new Graph<number | string>().addEdge('p', 'q', -1);
  for (let at = 0; at < 3000; at++) graph.addEdge(at, at + 1, 1e9 + 0.5);
  graph.addEdge(3000, 't', 1).addEdge(3000, 'm', 0.25).addEdge('m', 't', 0.25);
  expect(bellmanFord(graph, 0).distanceTo('t')).toBe(3000000001500.5);
  graph.addEdge(3000, 3000, -0.5);
  expect(() => bellmanFord(graph, 0)).toThrow(NegativeCycleError);
});

test('huge weights that cancel hide nothing behind them', () => {
  const graph = new Graph<string>().addEdge('s', 'a', 1e20).addEdge('a', 'b', -1e20);
  graph.addEdge('b', 't', 1000).addEdge('b', 'c', 1).addEdge('c', 't', 1);
  expect(bellmanFord(graph, 's').distanceTo('t')).toBe(2);
  graph.addEdge('c', 'b', -1000);
  expect(() => bellmanFord(graph, 's')).toThrow(NegativeCycleError);
});

test('a negative undirected edge is a cycle, even one too light to change a distance', () => {
  const graph = new Graph<string>({ directed: false }).addEdge('s', 'a').addEdge('a', 'b', -1e-17);
  expect(() => bellmanFord(graph, 's')).toThrow(NegativeCycleError);
});

test('a distance of -Infinity is refused, with its edge named', () => {
  expect(() => bellmanFord(Graph.from([['a', 'b', -Infinity]]), 'a')).toThrow(
    new RangeError(
      'Cannot find shortest paths: the distance along "a" -> "b" must be finite, received -Infinity',
    ),
  );
});

test.each([Math.log, Math.log2, Math.log10])(
  'a rate and its inverse are no negative cycle: %o',
  (log) => {
    const exchange = (there: number, back: number) =>
      new Graph<string>().addEdge('a', 'b', -log(there)).addEdge('b', 'a', -log(back));
    const rates = Array.from({ length: 2000 }, (_, at) => (at + 1) / 1000);
    for (const rate of [...rates, 1.000001, 0.9999999, 1e-9, 157.31, 3e12]) {
      expect(bellmanFord(exchange(rate, 1 / rate), 'a').distanceTo('a')).toBe(0);
      expect(() => bellmanFord(exchange(rate, 1.000001 / rate), 'a')).toThrow(NegativeCycleError);
    }
  },
);

test('a market of fair cross rates has no negative cycle, until one rate gains a millionth', () => {
  const price = fc.integer({ min: 5000, max: 20_000 }).map((points) => points / 10_000);
  fc.assert(
    fc.property(fc.array(price, { minLength: 2, maxLength: 30, size: 'max' }), (prices) => {
      const market = new Graph<number>();
      prices.forEach((sold, from) =>
        prices.forEach((bought, to) => market.addEdge(from, to, sold / bought)),
      );
      const weight = (_from, _to, rate) => -Math.log(rate);
      const fair = -Math.log(prices[0] / prices[1]);
      expect(bellmanFord(market, 0, { weight }).distanceTo(1)).toBeCloseTo(fair, 12);
      market.setEdgeWeight(1, 0, (1.000001 * prices[1]) / prices[0]);
      expect(() => bellmanFord(market, 0, { weight })).toThrow(NegativeCycleError);
    }),
  );
});

test.each([1, 1e-12, 1e-30])('a gain of a millionth is found among weights of %d', (scale) => {
  const graph = new Graph<string>().addEdge('a', 'b', scale).addEdge('b', 'a', -1.000001 * scale);
  expect(() => bellmanFord(graph, 'a')).toThrow(NegativeCycleError);
});
