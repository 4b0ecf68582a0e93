import { expect, onTestFinished, test, vi } from 'vitest';
import {
  addReplica,
  hurrySentinel,
  startCluster,
  startSentinel,
  type Node,
  type Topology,
} from '#testing/redis-topologies.js';
import { RedisLeaderboard } from './index.js';

const TAG = '{cup}';
const IDS = Array.from({ length: 40 }, (_, index) => `${index}`);

/** Both clients and both layouts share one failover, because each failover takes seconds. */
async function expectExactlyOnce(
  topology: Topology,
  master: Node,
  replica: Node,
  promote: () => Promise<unknown>,
) {
  const boards: RedisLeaderboard[] = [];
  for (const [key, connect] of Object.entries(topology.connect)) {
    const client = await connect();
    for (const ties of ['name', 'arrival']) {
      boards.push(new RedisLeaderboard(client, { key: TAG + key, ties }));
    }
  }
  // A Sentinel that is starved of CPU does nothing for 30 seconds, so there the caller retries too.
  const increment = (board: RedisLeaderboard, id: string) => {
    const send = () => board.increment('ada', 1, { id });
    return topology.masters().length > 1 ? send() : vi.waitFor(send, 180_000);
  };
  const credit = (ids: string[]) =>
    Promise.all(boards.map((board) => Promise.all(ids.map((id) => increment(board, id)))));
  const replicated = await credit(IDS.slice(0, 20));
  const offset = Number(/master_repl_offset:(\d+)/.exec(await master.admin.info())![1]);
  await vi.waitFor(async () => {
    const reached = /slave_repl_offset:(\d+)/.exec(await replica.admin.info())![1];
    expect(Number(reached)).toBeGreaterThanOrEqual(offset);
  }, 30_000);

  // The master answers none of these, so only retries can apply them.
  await master.admin.call('CLIENT', 'PAUSE', 600_000, 'WRITE');
  const [results] = await Promise.all([credit(IDS), master.server.stop().then(promote)]);

  for (const [index, board] of boards.entries()) {
    expect(results[index].slice(0, 20)).toEqual(replicated[index]);
    expect(new Set(results[index]).size).toBe(IDS.length);
    expect(await board.scoreOf('ada')).toBe(IDS.length);
  }
}

test('increments with ids apply exactly once when a master under Sentinel is killed', async () => {
  const topology = await startSentinel();
  onTestFinished(topology.stop);
  const [master, replica] = topology.nodes;
  await expectExactlyOnce(topology, master, replica, () => hurrySentinel(topology));
});

test("increments with ids apply exactly once when a Cluster's master is killed", async () => {
  const topology = await startCluster();
  onTestFinished(topology.stop);
  const slot = await topology.nodes[0].admin.cluster('KEYSLOT', TAG);
  const master = topology.nodes[Math.floor((slot * topology.nodes.length) / 16384)];
  const replica = await addReplica(topology, master);
  // A node timeout short enough for a test would also start false failovers on a busy machine.
  const promote = () => replica.admin.call('CLUSTER', 'FAILOVER', 'TAKEOVER');
  await expectExactlyOnce(topology, master, replica, promote);
});
