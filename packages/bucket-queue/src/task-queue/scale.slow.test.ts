import { usedBytes } from '#testing/memory.js';
import { getEventListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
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

test('a long-lived signal gathers nothing from tasks that have used their own', async () => {
  const queue = createTaskQueue({ concurrency: 8 });
  const { signal } = new AbortController();
  async function usedAfter(tasks: number): Promise<number> {
    for (let task = 0; task < tasks; task++) await queue.run((own) => ({ ...own }), { signal });
    for (let round = 0; round < 3; round++) await setTimeout(10, usedBytes());
    return usedBytes();
  }
  const before = await usedAfter(50_000);
  expect((await usedAfter(50_000)) - before).toBeLessThan(MILLION);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a map holds nothing for the items that it has not taken or has finished', async () => {
  const before = usedBytes();
  function* blocks() {
    for (let at = 0; at < 200_000; at++) yield new Array(100).fill(at);
  }
  let used = 0;
  await createTaskQueue({ concurrency: 8 }).map(blocks(), ([at]) => {
    if (at === 199_000) used = usedBytes() - before;
  });
  expect(used).toBeGreaterThan(0);
  expect(used).toBeLessThan(4 * MILLION);
});
