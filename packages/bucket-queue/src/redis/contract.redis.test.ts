// What limits promise, whether one queue keeps them in memory or two queues share them through Redis.
import { startCluster, startSentinel, startSingle } from '#testing/redis-topologies.js';
import { AsyncLocalStorage } from 'node:async_hooks';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { clock, gauge, hold, sharing, sleep } from '../../fixtures/shared-queues.js';
import { createTaskQueue } from '../index.js';

const TOKENS = { count: 100, interval: 60_000, unit: 'tokens' };
/** Long enough for a task to start that should not. */
const MOMENT = 40;
const times = (length, make) => Promise.all(Array.from({ length }, (_, at) => make(at)));

function keepsTheContract(openTwo: (options) => Promise<any[]>): void {
  test('concurrency holds for the queue and for each key', async () => {
    const queues = await openTwo({ concurrency: 3, perKey: { concurrency: 2 } });
    const [all, ada] = [gauge(), gauge()];
    await times(30, (at) =>
      queues[at % 2].run(() => Promise.all([all.work(5), at < 20 && ada.work(5)]), {
        key: at < 20 ? 'ada' : at,
      }),
    );
    expect([all.seen.calls, all.seen.most, ada.seen.most]).toEqual([30, 3, 2]);
  });

  test('every rate of a list holds', async () => {
    const rate = [
      { count: 2, interval: 30 },
      { count: 4, interval: 150 },
    ];
    const queues = await openTwo({ perKey: { rate } });
    const began = clock();
    const starts = await times(7, (at) => queues[at % 2].run(clock, { key: 7 }));
    const waits = starts.map((time) => time - began).sort((a, b) => a - b);
    [0, 0, 30, 30, 150, 150, 180].forEach((least, at) =>
      expect(waits[at]).toBeGreaterThanOrEqual(least),
    );
  });

  test('a refund lets a task start, and an increase holds one back', async () => {
    const [first, second] = await openTwo({ rate: TOKENS });
    const { context, end } = await hold(first, { cost: { tokens: 90 } });
    const work = vi.fn();
    const waiting = second.run(work, { cost: { tokens: 50 } });
    await sleep(MOMENT);
    expect(work).not.toHaveBeenCalled();
    context.setCost({ tokens: 10 });
    await waiting;
    context.setCost({ tokens: 50 });
    end();
    await first.idle();
    const last = second.run(work, { cost: { tokens: 1 } });
    await sleep(MOMENT);
    expect(work).toHaveBeenCalledOnce();
    context.setCost({ tokens: 49 });
    await last;
  });

  test("a key's pause holds back that key alone", async () => {
    const [first, second] = await openTwo({});
    first.pauseFor(60_000, 'ada');
    await first.idle();
    const work = vi.fn();
    second.run(work, { key: 'ada' }).catch(() => {});
    await times(3, () => second.run(() => sleep(MOMENT), { key: 'bo' }));
    expect(work).not.toHaveBeenCalled();
  });

  test("the queue's pause ends by itself", async () => {
    const [first, second] = await openTwo({});
    const began = clock();
    first.pauseFor(80);
    await first.idle();
    expect((await second.run(clock)) - began).toBeGreaterThanOrEqual(80);
  });

  test("a retry keeps its key's slot, and none of the queue's", async () => {
    const retry = { attempts: 2, delay: () => 60_000 };
    const [first, second] = await openTwo({ concurrency: 1, perKey: { concurrency: 1 }, retry });
    const controller = new AbortController();
    const { end, result } = await hold(first, { key: 'ada', signal: controller.signal });
    const work = vi.fn();
    const next = second.run(work, { key: 'ada' });
    end(Promise.reject(new Error('failed')));
    await second.run(() => sleep(MOMENT), { key: 'bo' });
    expect(work).not.toHaveBeenCalled();
    controller.abort('stop');
    await expect(result).rejects.toBe('stop');
    await next;
  });

  test("priorities, a key's order and async contexts stay as they are", async () => {
    const retry = { attempts: 2, delay: () => 1 };
    const [queue, rival] = await openTwo({ perKey: { concurrency: 1 }, retry });
    const storage = new AsyncLocalStorage();
    const order = [];
    const work = ({ attempt }) =>
      attempt === 1 ? Promise.reject() : order.push(storage.getStore());
    const { end } = await hold(rival, { key: 'ada' });
    const all = times(8, (at) =>
      storage.run(at, () => queue.run(work, { key: 'ada', priority: at < 6 ? 'medium' : 'high' })),
    );
    await sleep(MOMENT);
    end();
    await all;
    expect(order).toEqual([6, 7, 0, 1, 2, 3, 4, 5]);
  });

  test('a task that is aborted before it begins costs nothing', async () => {
    const [first, second] = await openTwo({ concurrency: 1, rate: TOKENS });
    for (const microtasks of [0, 30]) {
      const controller = new AbortController();
      const work = vi.fn();
      const result = first
        .run(work, { cost: { tokens: 50 }, signal: controller.signal })
        .catch(() => {});
      for (let turn = 0; turn < microtasks; turn++) await undefined;
      controller.abort();
      await result;
      await first.idle();
      const left = 100 - 50 * work.mock.calls.length;
      await second.run(({ setCost }) => setCost({ tokens: 0 }), { cost: { tokens: left } });
    }
    await second.idle();
    expect(second.toJSON()).toEqual({ size: 0, running: 0 });
  });

  test('a retry is not held up by a task that waits for its slot', async () => {
    const perKey = { concurrency: 1, rate: { count: 1, interval: 60 } };
    const [first, second] = await openTwo({ perKey, retry: { attempts: 2, delay: () => 1 } });
    let next;
    const retried = first.run(
      async ({ attempt }) => {
        next ??= second.run(clock, { key: 'ada' });
        await sleep(20);
        return attempt === 1 ? Promise.reject() : clock();
      },
      { key: 'ada' },
    );
    expect(await retried).toBeLessThan(await next);
  });

  test('tasks that can start do not count toward capacity', async () => {
    const [queue] = await openTwo({ concurrency: 8, capacity: 2, perKey: { capacity: 1 } });
    const outcomes = await times(11, () => queue.run(() => 'ran', { key: 1 }).catch(() => 'full'));
    expect(outcomes.filter((outcome) => outcome === 'ran')).toHaveLength(9);
  });

  test('a map keeps the limits too', async () => {
    const queues = await openTwo({ concurrency: 2 });
    const { seen, work } = gauge();
    const results = await times(2, (at) =>
      queues[at].map([5, 1, 3, 2], (one) => work(one).then(() => one)),
    );
    expect([results.join(' '), seen.most]).toEqual(['5,1,3,2 5,1,3,2', 2]);
  });
}

describe('in memory', () => {
  keepsTheContract(async (options) =>
    Array(2).fill(createTaskQueue({ concurrency: Infinity, ...options })),
  );
});

describe.each([
  ['one server', startSingle],
  ['a Cluster', startCluster],
  ['Sentinel', startSentinel],
])('on %s', (_, start) => {
  let topology;
  beforeAll(async () => void (topology = await start()));
  afterAll(() => topology.stop());

  describe.each(['node-redis', 'ioredis'])('with %s', (kind) => {
    keepsTheContract(async (options) => {
      const { open } = sharing(await topology.connect[kind]({ keyPrefix: 'app:' }));
      return [open(options), open(options)];
    });
  });
});
