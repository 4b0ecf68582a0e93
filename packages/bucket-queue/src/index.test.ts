import { expect, test, vi } from 'vitest';
import * as entry from './index.js';

test('exports what it documents and nothing else', () => {
  expect(Object.keys(entry).sort().join(' ')).toBe(
    'BucketQueue QueueClosedError QueueFullError createLevelQueue createPriorityQueue createTaskQueue',
  );
});

test('instanceof holds for an error from another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('./index.js');
  expect(copy.QueueClosedError).not.toBe(entry.QueueClosedError);
  expect(new copy.QueueClosedError('take') instanceof entry.QueueClosedError).toBe(true);
  expect(new copy.QueueFullError(1) instanceof entry.QueueFullError).toBe(true);
  expect(new Error('other') instanceof entry.QueueClosedError).toBe(false);
});
