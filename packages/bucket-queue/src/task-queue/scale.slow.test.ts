import { usedBytes } from '#testing/memory.js';
import { expect, test } from 'vitest';
import { createTaskQueue } from '../index.js';

const MILLION = 1_000_000;

test('a million tasks wait, half are aborted, the rest end at once, and the memory returns', async () => {
  const before = usedBytes();
  const queue = createTaskQueue({ concurrency: 8 });
  const controller = new AbortController();
  let [ran, aborted] = [0, 0];
  queue.pause();
  for (let task = 0; task < MILLION; task++) {
    const signal = task % 2 ? controller.signal : undefined;
    queue.run(() => ran++, { signal }).catch(() => aborted++);
  }
  controller.abort();
  expect(queue.size).toBe(MILLION / 2);
  queue.resume();
  await queue.idle();
  expect([ran, aborted]).toEqual([MILLION / 2, MILLION / 2]);
  await new Promise(setImmediate);
  expect(usedBytes() - before).toBeLessThan(5 * MILLION);
  expect(queue.running).toBe(0);
});
