import { restartRedis } from '#testing/redis-server.js';
import {
  addReplica,
  hurrySentinel,
  startCluster,
  startSentinel,
  startSingle,
} from '#testing/redis-topologies.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { clock, gauge, hold, sharing, sleep } from '../../fixtures/shared-queues.js';

const HOUR = 3_600_000;
const times = (length, make) => Promise.all(Array.from({ length }, (_, at) => make(at)));

describe.each(['node-redis', 'ioredis'])('with %s', (kind) => {
  async function start(options = {}) {
    const topology = await startSingle();
    onTestFinished(topology.stop);
    const [node] = topology.nodes;
    return { node, topology, ...sharing(await topology.connect[kind](), options) };
  }

  test('lost replies neither count twice nor leak a slot', async () => {
    const { node, open } = await start({ lease: HOUR });
    const rate = [
      { count: 9, interval: HOUR },
      { count: 100, interval: HOUR, unit: 'tokens' },
    ];
    const limits = { concurrency: 1, rate, perKey: { concurrency: 1, rate } };
    const queue = open(limits);
    const run = (on, work, tokens) => on.run(work, { key: 'ada', cost: { tokens } });
    await run(queue, clock, 0);
    await queue.idle();
    for (const tokens of [5, 25]) {
      node.proxy.dropNext();
      await run(queue, ({ setCost }) => (node.proxy.dropNext(), setCost({ tokens })), 10);
      await run(queue, clock, 0);
      await queue.idle();
    }
    expect(node.proxy.dropped).toBe(4);

    // Five starts and 30 tokens have been used. Another queue finds exactly the rest.
    const [other, work] = [open(limits), vi.fn()];
    const tooMuch = run(other, work, 71).catch(() => {});
    await sleep(50);
    await Promise.all([other.clear(), tooMuch]);
    await times(4, (at) => run(other, work, at === 0 ? 70 : 0));
    run(other, work, 0).catch(() => {});
    await sleep(50);
    expect(work).toHaveBeenCalledTimes(4);
  });

  test('tasks go on when the scripts are flushed', async () => {
    const { node, open, errors } = await start();
    const queue = open({ concurrency: 1 });
    expect(await queue.map([1, 2, 3], () => node.admin.script('FLUSH'))).toEqual([
      'OK',
      'OK',
      'OK',
    ]);
    expect(errors).toEqual([]);
  });

  test('no task starts during an outage, the rest works, and the queue resumes after a restart', async () => {
    const { node, open, errors } = await start({ lease: 1000 });
    const queue = open({ concurrency: 3 });
    const [kept, ending] = await times(2, () => hold(queue));
    await node.server.stop();
    const [work, controller] = [vi.fn(), new AbortController()];
    const aborted = queue.run(work, { signal: controller.signal });
    const waiting = times(5, () => queue.run(work));
    await vi.waitFor(() => expect(errors.length).toBeGreaterThan(0), 5000);
    controller.abort('stop');
    ending.end('result');
    await expect(aborted).rejects.toBe('stop');
    expect(await ending.result).toBe('result');
    expect(work).not.toHaveBeenCalled();

    node.server = await restartRedis(node.server);
    await waiting;
    expect(work).toHaveBeenCalledTimes(5);
    expect(kept.context.signal.aborted).toBe(false);
    const late = open({ concurrency: 1 }).run(work);
    await sleep(100);
    expect(work).toHaveBeenCalledTimes(5);
    kept.end();
    await late;
  });

  test("a task's signal aborts if its slot has gone to another, and its outcome stands", async () => {
    const { node, open } = await start({ lease: 1500 });
    const [first, second] = [0, 1].map(() => open({ concurrency: 2 }));
    const [older, newer] = await times(2, () => hold(first));
    await node.admin.flushall();
    const usurper = await hold(second);
    await vi.waitFor(
      () => expect(newer.context.signal.reason.message).toContain('its lease ran out'),
      5000,
    );
    expect([older, usurper].map(({ context }) => context.signal.aborted)).toEqual([false, false]);
    newer.end('result');
    expect(await newer.result).toBe('result');
  });

  test('a waiting retry whose slot has gone to another asks for one again', async () => {
    const { node, open } = await start({ lease: 1000 });
    const limits = { perKey: { concurrency: 1 }, retry: { attempts: 2, delay: () => 500 } };
    const [first, second] = [open(limits), open(limits)];
    const work = vi.fn().mockRejectedValueOnce(new Error('failed'));
    const retried = first.run(work, { key: 'ada' });
    await vi.waitFor(() => expect(work).toHaveBeenCalled(), { interval: 1 });
    await sleep(30);
    await node.admin.flushall();
    const { end } = await hold(second, { key: 'ada' });
    await sleep(700);
    expect(work).toHaveBeenCalledOnce();
    end();
    await retried;
  });

  test('a pause is shared after an outage that outlasts the lease', async () => {
    const { node, open, key } = await start({ lease: 1000 });
    await node.admin.call('ACL', 'SETUSER', 'default', '-time');
    open({}).pauseFor(HOUR);
    await sleep(1500);
    await node.admin.call('ACL', 'SETUSER', 'default', '+time');
    await vi.waitFor(
      async () =>
        expect(await node.admin.pttl(`{${key}}:limits:v1:queue`)).toBeGreaterThan(HOUR / 2),
      5000,
    );
  });

  test('a grant whose reply comes too late is taken back', async () => {
    const { node, open, errors } = await start({ lease: 1000 });
    const queue = open({ rate: { count: 2, interval: HOUR } });
    await node.admin.call('CLIENT', 'PAUSE', 700, 'WRITE');
    expect(await times(2, (at) => queue.run(() => at))).toEqual([0, 1]);
    expect(errors[0].message).toContain('did not answer within 500 ms');
  });
});

/** Both clients share one failover, because each failover takes seconds. */
async function expectToOutlast(topology, key, master, promote) {
  const queues = [];
  for (const connect of Object.values<any>(topology.connect)) {
    queues.push(sharing(await connect(), { key, lease: 2000 }).open({ concurrency: 2 }));
  }
  const { seen, work } = gauge();
  const results = times(2, (at) => times(60, (id) => queues[at].run(() => work(5).then(() => id))));
  await vi.waitFor(() => expect(seen.calls).toBeGreaterThan(4), { interval: 2, timeout: 30_000 });
  await master.server.stop();
  expect(seen.calls).toBeLessThan(120);
  await promote();
  expect(await results).toEqual(Array(2).fill([...Array(60).keys()]));
  expect([seen.calls, seen.most]).toEqual([120, 2]);
}

test('every task runs once when a master under Sentinel is killed', async () => {
  const topology = await startSentinel();
  onTestFinished(topology.stop);
  await expectToOutlast(topology, 'api', topology.nodes[0], () => hurrySentinel(topology));
});

test("every task runs once when a Cluster's master is killed", async () => {
  const topology = await startCluster();
  onTestFinished(topology.stop);
  const slot = await topology.nodes[0].admin.cluster('KEYSLOT', '{api}');
  const master = topology.nodes[Math.floor((slot * topology.nodes.length) / 16384)];
  const replica = await addReplica(topology, master);
  await expectToOutlast(topology, 'api', master, () =>
    replica.admin.call('CLUSTER', 'FAILOVER', 'TAKEOVER'),
  );
});
