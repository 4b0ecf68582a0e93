import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, withoutDirections } from '../../testing/model.js';
import { connectedComponents, sinks, sources } from '../index.js';

const graphs = editedGraphs('directed', 'undirected', 'acyclic');

test('sources and sinks are the vertices with no edge in, and with none out', () => {
  fc.assert(
    fc.property(graphs, ({ graph, model }) => {
      const { vertices } = model;
      expect(sources(graph)).toEqual(vertices.filter((v) => model.predecessors(v).length === 0));
      expect(sinks(graph)).toEqual(vertices.filter((v) => model.successors(v).length === 0));
    }),
  );
});

test('connectedComponents groups what any edge joins', () => {
  fc.assert(
    fc.property(graphs, ({ graph, model }) => {
      const twoWay = withoutDirections(model.vertices, model.edges);
      const parts: number[][] = [];
      for (const vertex of model.vertices) {
        const part = parts.find(([first]) => twoWay.reachable(first).includes(vertex));
        if (part) part.push(vertex);
        else parts.push([vertex]);
      }
      expect(connectedComponents(graph)).toEqual(parts);
    }),
  );
});
