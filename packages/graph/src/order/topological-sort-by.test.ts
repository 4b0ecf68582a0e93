import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, isCycleOf, letters, thrownBy } from '../../testing/model.js';
import { CycleError, IllegalStateException, topologicalSortBy } from '../index.js';

const byRemainder = (a: number, b: number) => (a % 4) - (b % 4);
const alphabetically = (a: string, b: string) => a.localeCompare(b);

test('the smallest ready vertex goes first, and a tie goes to the one added first', () => {
  fc.assert(
    fc.property(editedGraphs('acyclic'), ({ graph, model }) => {
      const order: number[] = [];
      const isReady = (vertex: number) =>
        !order.includes(vertex) && model.predecessors(vertex).every((p) => order.includes(p));
      while (order.length < model.vertices.length) {
        order.push(model.vertices.filter(isReady).sort(byRemainder)[0]);
      }
      expect(topologicalSortBy(graph, byRemainder)).toEqual(order);
    }),
  );
});

test('a cycle, an undirected graph and a boolean answer are refused', () => {
  const ring = letters('xa ab ba');
  const error = thrownBy<CycleError<string>>(() => topologicalSortBy(ring, alphabetically));
  expect(error).toBeInstanceOf(CycleError);
  expect(isCycleOf(ring, error.cycle)).toBe(true);
  expect(() => topologicalSortBy(letters('ab', false), alphabetically)).toThrow(
    IllegalStateException,
  );
  expect(() => topologicalSortBy(letters('ac bc'), ((a: any, b: any) => a > b) as any)).toThrow(
    TypeError,
  );
});
