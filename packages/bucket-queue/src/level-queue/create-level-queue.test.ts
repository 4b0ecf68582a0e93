import { expect, test } from 'vitest';
import { createLevelQueue, QueueFullError } from '../index.js';

test('has the default levels, and put, sizeOf and toJSON without a capacity', async () => {
  const queue = createLevelQueue<string>();
  queue.enqueue('backup', 'low');
  const invoice = await queue.put('invoice');
  expect(invoice.priority).toBe('medium');
  expect(queue.sizeOf('low')).toBe(1);
  expect(queue.toJSON().map((item) => item.data)).toEqual(['invoice', 'backup']);
});

test('reads every option', () => {
  const queue = createLevelQueue<number, 'paid' | 'free'>({
    levels: ['paid', 'free'],
    defaultPriority: 'paid',
    weights: { paid: 1, free: 1 },
    capacity: 3,
    now: () => 42,
  });
  expect(queue.enqueue(1)).toEqual({ data: 1, priority: 'paid', enqueuedAt: 42, id: 'q_1' });
  queue.enqueue(2);
  queue.enqueue(3, 'free');
  expect(() => queue.enqueue(4)).toThrow(QueueFullError);
  expect(queue.toArray().map((item) => item.data)).toEqual([1, 3, 2]);
});
