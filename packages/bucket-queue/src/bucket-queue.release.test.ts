import { expect, test } from 'vitest';
import { BucketQueue } from './index.js';

test('ten million values over every level leave in order', () => {
  const levels = 2 ** 20;
  const levelOf = (id) => (id * 7919) % levels;
  const queue = new BucketQueue({ levels });
  for (let id = 0; id < 1e7; id++) queue.enqueue(id, levelOf(id));
  let [inOrder, previous] = [0, -1];
  for (const id of queue.drain()) {
    const place = levelOf(id) * 1e7 + id;
    if (place > previous) inOrder++;
    previous = place;
  }
  expect(inOrder).toBe(1e7);
});

test('a queue at its limit refuses one more and stays usable', () => {
  const queue = new BucketQueue({ levels: 2 });
  for (let id = 0; id < 2 ** 26; id++) queue.enqueue(id, 1);
  expect(() => queue.enqueue(-1, 0)).toThrow('the size must stay within 2^26');
  expect(queue.dequeue()).toBe(0);
  queue.enqueue(-1, 0);
  expect([queue.size, queue.peek()]).toEqual([2 ** 26, -1]);
});
