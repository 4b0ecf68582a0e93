import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, withoutDirections } from '../../testing/model.js';
import { minimumSpanningTree, subgraph, transitiveReduction, transpose } from '../index.js';

test('transpose turns every edge round', () => {
  fc.assert(
    fc.property(editedGraphs('directed', 'undirected'), ({ graph, model }) => {
      const turned = transpose(graph);
      expect([turned.directed, turned.vertices()]).toEqual([model.directed, model.vertices]);
      expect(turned.edges()).toEqual(model.edges.map(([from, to, weight]) => [to, from, weight]));
    }),
  );
});

test('subgraph keeps the chosen vertices and the edges between them', () => {
  fc.assert(
    fc.property(editedGraphs('directed', 'undirected'), ({ graph, model }) => {
      const chosen = model.vertices.filter((vertex) => vertex % 3);
      const part = subgraph(graph, [...chosen, ...chosen].reverse());
      expect([part.directed, part.vertices()]).toEqual([model.directed, chosen]);
      expect(part.edges()).toEqual(model.edges.filter(([from, to]) => from % 3 && to % 3));
    }),
  );
});

test('transitiveReduction drops exactly the edges that have a detour', () => {
  fc.assert(
    fc.property(editedGraphs('acyclic'), ({ graph, model }) => {
      const needed = model.edges.filter(
        ([from, to]) => !model.successors(from).some((via) => model.reachable(via).includes(to)),
      );
      const reduced = transitiveReduction(graph);
      expect([reduced.vertices(), reduced.edges()]).toEqual([model.vertices, needed]);
      expect(graph.edges()).toEqual(model.edges);
    }),
    { numRuns: 300 },
  );
});

test('minimumSpanningTree keeps each edge whose ends no lighter or earlier ones join', () => {
  fc.assert(
    fc.property(editedGraphs('directed', 'undirected'), ({ graph, model }) => {
      const lightestFirst = [...model.edges].sort((a, b) => a[2] - b[2]);
      const needed = model.edges.filter((edge) => {
        const [from, to] = edge;
        const better = lightestFirst.slice(0, lightestFirst.indexOf(edge));
        return from !== to && !withoutDirections([], better).reachable(from).includes(to);
      });
      const forest = minimumSpanningTree(graph);
      expect(forest.directed).toBe(model.directed);
      expect(forest.vertices()).toEqual(model.vertices);
      expect(forest.edges()).toEqual(needed);
    }),
  );
});
