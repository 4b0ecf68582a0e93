import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { countInOrder } from './testing/count-in-order.js';
import { KeyedPriorityQueue } from './index.js';

test('a million keys that all change priority each leave once', () => {
  const priorities = Array.from({ length: 1e6 }, seededRandom(1));
  const queue = new KeyedPriorityQueue();
  priorities.forEach((priority, key) => queue.set(key, 2 - priority));
  priorities.forEach((priority, key) => queue.set(key, priority));
  expect([queue.size, countInOrder(queue.drain(), priorities)]).toEqual([1e6, 1e6]);
});
