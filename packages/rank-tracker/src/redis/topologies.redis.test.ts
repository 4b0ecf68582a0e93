import { readFileSync } from 'node:fs';
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { describeBoard } from '../../fixtures/board-suite.js';
import { expectLikeLeaderboard } from '../../fixtures/redis-model.js';
import {
  startCluster,
  startSentinel,
  startSingle,
  type Topology,
} from '../../fixtures/redis-topologies.js';
import { RedisLeaderboard } from './index.js';

const CLIENTS = ['node-redis', 'ioredis'] as const;
const KEYS = ['cup', '{eu}cup', 'cup:{eu}', 'a{b', 'a}b', 'a{}b', '{}{a}', '}{', 'кубок😀'];
const WORKERS = 10;

/** Increments from several workers at once. Each result must differ, or one was applied twice. */
async function race(board: RedisLeaderboard, each: number, afterEach: (done: number) => unknown) {
  const results: number[] = [];
  const work = async () => {
    for (let step = 0; step < each; step++)
      await afterEach(results.push(await board.increment('ada')));
  };
  await Promise.all(Array.from({ length: WORKERS }, work));
  return results.sort((left, right) => left - right);
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

describe.each([
  ['a single server', startSingle],
  ['a Cluster', startCluster],
  ['Sentinel', startSentinel],
])('%s', (name, start) => {
  let topology: Topology;
  const onMasters = (...command: [string, ...string[]]) =>
    Promise.all(topology.masters().map(({ admin }) => admin.call(...command)));
  const dropNext = (isWanted = true) =>
    topology.masters().forEach(({ proxy }) => proxy.dropNext(isWanted));
  const dropped = () => topology.masters().reduce((sum, { proxy }) => sum + proxy.dropped, 0);

  beforeAll(async () => void (topology = await start()));
  afterAll(() => topology?.stop());
  beforeEach(async () => {
    dropNext(false);
    await onMasters('FLUSHALL');
  });

  describe.each(CLIENTS)('%s', (client) => {
    const connect = (options?: { keyPrefix: string }) => topology.connect[client](options);

    describeBoard(async (order) => new RedisLeaderboard(await connect(), { key: 'suite', order }));

    test('agrees with Leaderboard', async () => {
      const board = new RedisLeaderboard(await connect(), { key: 'model', exactlyOnce: true });
      await expectLikeLeaderboard(board, 'descending', 3);
    });

    test('with exactlyOnce, lost replies and flushed scripts leave the total exact', async () => {
      const board = new RedisLeaderboard(await connect(), { key: 'race', exactlyOnce: true });
      const before = dropped();
      const results = await race(board, 40, async (done) => {
        if (done % 70 === 0) dropNext();
        if (done % 110 === 0) await onMasters('SCRIPT', 'FLUSH');
      });
      expect(dropped() - before).toBeGreaterThanOrEqual(3);
      expect(results).toEqual(upTo(400));
      expect(await board.scoreOf('ada')).toBe(400);
    });

    test.runIf(client === 'ioredis' || name === 'Sentinel')(
      'without an id, a lost reply counts twice',
      async () => {
        const board = new RedisLeaderboard(await connect(), { key: 'plain' });
        await board.set('ada', 0);
        dropNext();
        expect(await board.increment('ada')).toBe(2);
      },
    );

    test.each([undefined, 'app:', '{app}:', '{', '{}'])(
      'ids work on any key, under the prefix %s',
      async (keyPrefix) => {
        const connected = await connect(keyPrefix ? { keyPrefix } : undefined);
        for (const key of KEYS) {
          const board = new RedisLeaderboard(connected, { key });
          const ids = ['a', '}', '{b}', 'é😀'];
          const results = [];
          for (const id of [...ids, ...ids]) results.push(await board.increment('ada', 1, { id }));
          expect(results).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
          expect(await board.around('ada', 1)).toEqual([{ name: 'ada', score: 4, rank: 1 }]);
        }
        const stored = (await onMasters('KEYS', '*')).flat() as string[];
        expect(stored).toHaveLength(5 * KEYS.length);
        expect(stored.filter((key) => !key.startsWith(keyPrefix ?? ''))).toEqual([]);
      },
    );

    test.runIf(name === 'a Cluster')(
      "a slot that moves takes its ids along, under the README's permissions",
      async () => {
        const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
        const rules = [/^ACL SETUSER (.*)$/m, /On a Cluster, add `(.*?)`/].flatMap((line) =>
          line.exec(readme)![1].split(' '),
        );
        await onMasters('ACL', 'SETUSER', ...rules, '+info');
        const connected = await topology.connect[client](
          {},
          { username: 'boards', password: 'a-password' },
        );
        const board = new RedisLeaderboard(connected, { key: 'season', exactlyOnce: true });
        await board.increment('bo', 7, { id: 'early' });
        let move: Promise<void> | undefined;
        const results = await race(board, 30, (done) => {
          if (done === 100) move = moveSlotOf(topology, board.storedKey);
        });
        await move;
        expect(results).toEqual(upTo(300));
        expect(await board.increment('bo', 7, { id: 'early' })).toBe(7);
        expect(await board.toArray()).toMatchObject([{ score: 300 }, { score: 7 }]);
      },
    );
  });
});

/** Moves a few keys at a time, as `redis-cli --cluster reshard` does. */
async function moveSlotOf({ nodes }: Topology, key: string) {
  const slot = await nodes[0].admin.cluster('KEYSLOT', key);
  const counts = await Promise.all(
    nodes.map(({ admin }) => admin.cluster('COUNTKEYSINSLOT', slot)),
  );
  const from = counts.findIndex(Boolean);
  const [source, target] = [nodes[from], nodes[(from + 1) % nodes.length]];
  const [sourceId, targetId] = await Promise.all(
    [source, target].map(({ admin }) => admin.cluster('MYID')),
  );
  await target.admin.cluster('SETSLOT', slot, 'IMPORTING', sourceId);
  await source.admin.cluster('SETSLOT', slot, 'MIGRATING', targetId);
  for (;;) {
    const keys = await source.admin.cluster('GETKEYSINSLOT', slot, 10);
    if (keys.length === 0) break;
    await source.admin.call(
      'MIGRATE',
      '127.0.0.1',
      target.server.port,
      '',
      0,
      5000,
      'KEYS',
      ...keys,
    );
    await new Promise((resume) => setTimeout(resume, 10));
  }
  for (const { admin } of [target, ...nodes])
    await admin.cluster('SETSLOT', slot, 'NODE', targetId);
  expect(await target.admin.cluster('COUNTKEYSINSLOT', slot)).toBeGreaterThan(100);
}

describe.each(CLIENTS)('a failover, with %s', (client) => {
  async function boardUnderSentinel() {
    const topology = await startSentinel();
    onTestFinished(topology.stop);
    const [master, replica] = topology.nodes;
    const board = new RedisLeaderboard(await topology.connect[client](), { key: 'cup' });
    const credit = (id: string) => vi.waitFor(() => board.increment('ada', 1, { id }), 60_000);
    return { master, replica, board, credit };
  }

  test('increments in flight apply once', async () => {
    const { master, board, credit } = await boardUnderSentinel();
    const ids = upTo(100).map(String);
    await Promise.all(ids.slice(0, 50).map(credit));
    await master.admin.set('marker', 1);
    await master.admin.wait(1, 0);
    const inFlight = Promise.all(ids.map(credit));
    await master.server.stop();
    await inFlight;
    await Promise.all(ids.map(credit));
    expect(await board.scoreOf('ada')).toBe(100);
  });

  test('a write that the replica lacks is lost with its id, and can be sent again', async () => {
    const { master, replica, board, credit } = await boardUnderSentinel();
    await credit('kept');
    await master.admin.set('marker', 1);
    await master.admin.wait(1, 0);
    // With a wrong password, the replica cannot come back for what it misses.
    await replica.admin.config('SET', 'masterauth', 'wrong', 'masteruser', 'nobody');
    await master.admin.call('CLIENT', 'KILL', 'TYPE', 'replica');
    expect(await credit('lost')).toBe(2);
    await master.server.stop();
    expect(await credit('kept')).toBe(1);
    expect(await board.scoreOf('ada')).toBe(1);
    expect(await credit('lost')).toBe(2);
  });
});
