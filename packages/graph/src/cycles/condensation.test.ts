import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, letters } from '../../testing/model.js';
import { condensation, isAcyclic, runTasks, stronglyConnectedComponents } from '../index.js';

test('the groups are joined by the lightest of the edges between them, and by no cycle', () => {
  fc.assert(
    fc.property(editedGraphs('directed', 'undirected', 'acyclic'), ({ graph, model }) => {
      const condensed = condensation(graph);
      expect(condensed.vertices()).toEqual(stronglyConnectedComponents(graph));
      expect(condensed.directed).toBe(true);
      expect(isAcyclic(condensed)).toBe(true);
      for (const first of condensed) {
        for (const second of condensed) {
          const weights = model.edges
            .filter(([from, to]) => first !== second && first.includes(from) && second.includes(to))
            .map(([, , weight]) => weight);
          const lightest = weights.length > 0 ? Math.min(...weights) : undefined;
          expect(condensed.getEdgeWeight(first, second)).toBe(lightest);
        }
      }
    }),
  );
});

test('tasks run in spite of cycles and self loops', async () => {
  const results = await runTasks(condensation(letters('cd bc cb ab aa')), (group) =>
    group.join(''),
  );
  expect([...results.values()]).toEqual(['a', 'cb', 'd']);
});
