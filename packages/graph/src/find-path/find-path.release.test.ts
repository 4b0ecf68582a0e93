import { expect, test } from 'vitest';
import { findPath } from '../index.js';

test('an endless search stops at ten million states', () => {
  expect(() => findPath({ start: 0, goal: -1, neighbors: (at, visit) => visit(at + 1) })).toThrow(
    new RangeError('Cannot find a path: the limit is 10000000 states, received 10000001'),
  );
});
