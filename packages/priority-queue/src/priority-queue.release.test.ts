import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { countInOrder } from './testing/count-in-order.js';
import { PriorityQueue } from './index.js';

test.each([
  ['uniform', (random) => random()],
  ['tied', (random) => Math.floor(random() * 9)],
  ['reversed', (_random, id) => -id],
  ['heavy-tailed', (random) => random() ** -5],
])('ten million %s priorities leave in order', (_shape, draw) => {
  const random = seededRandom(1);
  const priorities = Float64Array.from({ length: 1e7 }, (_, id) => draw(random, id));
  const queue = new PriorityQueue();
  priorities.forEach((priority, id) => queue.enqueue(id, priority));
  expect(queue.toArray().length).toBe(1e7);
  expect(countInOrder(queue.drain(), priorities)).toBe(1e7);
});

test('a queue at its limit refuses one more and stays usable', () => {
  const queue = new PriorityQueue();
  for (let id = 0; id < 2 ** 26; id++) queue.enqueue(id, id);
  expect(() => queue.enqueue(-1, -1)).toThrow('the size must stay within 2^26');
  expect(queue.dequeue()).toBe(0);
  queue.enqueue(-1, -1);
  expect([queue.size, queue.peek()]).toEqual([2 ** 26, -1]);
});
