import { afterEach, expect, test, vi } from 'vitest';
import { PriorityQueue } from './index.js';
import { Rung } from './ladder/rung.js';

afterEach(() => vi.restoreAllMocks());

test.each([0, 1, 0.5])('crowded priorities move O(log n) times if Math.random gives %d', (stub) => {
  vi.spyOn(Math, 'random').mockReturnValue(stub);
  const size = 8000;
  const queue = new PriorityQueue();
  // One far priority leaves all the others in the first bucket of any split by range.
  for (let id = 0; id < size; id++) queue.enqueue(id, id < size - 1 ? 1.05 ** id : Infinity);
  const moves = vi.spyOn(Rung.prototype, 'add');
  expect([...queue.drain()]).toEqual([...Array(size).keys()]);
  expect(moves.mock.calls.length).toBeGreaterThan(size);
  expect(moves.mock.calls.length).toBeLessThan(3 * size * Math.log2(size));
});
