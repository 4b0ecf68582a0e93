import { expect, test } from 'vitest';
import { createPriorityQueue } from './index.js';

test('each of a million items is moved or removed by its id', () => {
  const queue = createPriorityQueue();
  const ids = Array.from({ length: 1e6 }, (_, data) => queue.enqueue(data).id);
  for (let at = 1; at < ids.length; at++) queue.moveBefore(ids[at], ids[at - 1]);
  expect(queue.toArray().every(({ data }, at) => data === 999_999 - at)).toBe(true);
  ids.forEach((id, at) => (at % 2 ? queue.remove(id) : queue.updatePriority(id, 'high')));
  expect(queue.size).toBe(500_000);
  expect([...queue.drain()].every(({ data }, at) => data === 2 * at)).toBe(true);
});
