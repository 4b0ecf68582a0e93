import { seededRandom } from '#testing/random.js';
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
  hurrySentinel,
  startCluster,
  startSentinel,
  startSingle,
  type Topology,
} from '#testing/redis-topologies.js';
import { Leaderboard } from '../index.js';
import { RedisLeaderboard } from './index.js';

const CLIENTS = ['node-redis', 'ioredis'] as const;
const TIES = ['name', 'arrival'] as const;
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

    // Another file runs this on a single server.
    if (name !== 'a single server')
      describeBoard(
        async (order) => new RedisLeaderboard(await connect(), { key: 'suite', order }),
      );

    test.each(TIES)('agrees with Leaderboard, with ties by %s', async (ties) => {
      const board = new RedisLeaderboard(await connect(), {
        key: 'model',
        ties,
      });
      await expectLikeLeaderboard(board, 'descending', 3, ties);
    });

    test.each(TIES)(
      'agrees with Leaderboard beside a second writer while replies are lost, with ties by %s',
      async (ties) => {
        const options = { key: 'contest', ties };
        const [first, second] = [await connect(), await connect()].map(
          (one) => new RedisLeaderboard(one, options),
        );
        const model = new Leaderboard({ ties });
        const random = seededRandom(3);
        const below = (limit: number) => Math.floor(random() * limit);
        const pair = () => [`player${below(5)}`, below(4)];
        const anyWrite = (): [string, unknown[]] => {
          const writes: [string, unknown[]][] = [
            ['set', pair()],
            ['setAll', [[pair(), pair()]]],
            ['setIfBetter', pair()],
            ['increment', pair()],
            ['increment', pair()],
            ['delete', pair().slice(0, 1)],
            below(3) ? ['trim', [3]] : ['clear', []],
          ];
          return writes[below(writes.length)];
        };
        const check = async (board, [method, args]: [string, unknown[]]) => {
          const expected = model[method](...args);
          expect(await board[method](...args)).toBe(
            typeof expected === 'object' ? undefined : expected,
          );
        };
        await Promise.all([first.clear(), second.clear()]);
        for (let step = 0; step < 40; step++) {
          const [before, losesReply] = [dropped(), step === 0 || below(6) === 0];
          dropNext(losesReply);
          const written = check(first, anyWrite());
          // The second writer goes between the lost reply and the resend.
          if (losesReply)
            await vi.waitFor(() => expect(dropped()).toBe(before + 1), {
              interval: 1,
              timeout: 30_000,
            });
          else await written;
          dropNext(false);
          await Promise.all([written, check(second, anyWrite())]);
          expect(await second.toArray()).toEqual(model.toArray());
        }
      },
    );

    test.each([undefined, 'app:', '{app}:', '{}'])(
      'arrival ties and expireAt work on any key, under the prefix %s',
      async (keyPrefix) => {
        const connected = await connect(keyPrefix ? { keyPrefix } : undefined);
        const expireAt = Date.now() + 3_600_000;
        for (const key of KEYS) {
          const board = new RedisLeaderboard(connected, { key, ties: 'arrival', expireAt });
          await board.set('zoe', 1);
          await board.increment('ada', 1, { id: 'x' });
          expect(await board.rankOf('ada')).toBe(2);
        }
        expect((await onMasters('KEYS', '*')).flat()).toHaveLength(4 * KEYS.length);
      },
    );

    test.each(TIES)(
      'lost replies and flushed scripts leave the total exact, with ties by %s',
      async (ties) => {
        const board = new RedisLeaderboard(await connect(), {
          key: 'race',
          ties,
        });
        const before = dropped();
        const results = await race(board, 40, async (done) => {
          if (done % 70 === 0) dropNext();
          if (done % 110 === 0) await onMasters('SCRIPT', 'FLUSH');
        });
        expect(dropped() - before).toBeGreaterThanOrEqual(3);
        expect(results).toEqual(upTo(400));
        expect(await board.scoreOf('ada')).toBe(400);
      },
    );

    test.runIf(client === 'ioredis' || name === 'Sentinel')(
      'without exactlyOnce, a lost reply counts twice',
      async () => {
        const board = new RedisLeaderboard(await connect(), { key: 'plain', exactlyOnce: false });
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
        expect(stored).toHaveLength(6 * KEYS.length);
        expect(stored.filter((key) => !key.startsWith(keyPrefix ?? ''))).toEqual([]);
      },
    );

    test.runIf(name === 'a Cluster')(
      'calls on an arrival board wait for a moving slot',
      async () => {
        const board = new RedisLeaderboard(await connect(), { key: 'moving', ties: 'arrival' });
        // The keys of these ids make the move last. They share the slot.
        for (const id of upTo(120)) await board.increment('bo', 1, { id: `${id}` });
        let isMoving = true;
        const move = moveSlotOf(topology, board.storedKey, 1).finally(() => (isMoving = false));
        let count = 0;
        while (isMoving) expect(await board.increment('ada')).toBe(++count);
        await move;
        expect(await board.scoreOf('ada')).toBe(count);
      },
    );

    test.runIf(name === 'a Cluster')(
      "a slot that moves takes its ids along, under the manual's permissions",
      async () => {
        const manual = readFileSync(new URL('../../../../docs/redis.md', import.meta.url), 'utf8');
        const rules = [/^ACL SETUSER (.*)$/m, /On a Cluster, add `(.*?)`/].flatMap((line) =>
          line.exec(manual)![1].split(' '),
        );
        await onMasters('ACL', 'SETUSER', ...rules, '+info');
        const connected = await topology.connect[client](
          {},
          { username: 'boards', password: 'a-password' },
        );
        const board = new RedisLeaderboard(connected, { key: 'season' });
        await board.increment('bo', 7, { id: 'early' });
        await Promise.all(upTo(120).map((id) => board.increment('bo', 0, { id: `${id}` })));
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
async function moveSlotOf({ nodes }: Topology, key: string, keysAtOnce = 10) {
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
    const keys = await source.admin.cluster('GETKEYSINSLOT', slot, keysAtOnce);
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
    await new Promise((resume) => setTimeout(resume, keysAtOnce));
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
    return { topology, master, replica, board, credit };
  }

  test('a write that the replica lacks is lost with its id, and can be sent again', async () => {
    const { topology, master, replica, board, credit } = await boardUnderSentinel();
    await credit('kept');
    await master.admin.set('marker', 1);
    await master.admin.wait(1, 0);
    // With a wrong password, the replica cannot come back for what it misses.
    await replica.admin.config('SET', 'masterauth', 'wrong', 'masteruser', 'nobody');
    await master.admin.call('CLIENT', 'KILL', 'TYPE', 'replica');
    expect(await credit('lost')).toBe(2);
    await master.server.stop();
    await hurrySentinel(topology);
    expect(await credit('kept')).toBe(1);
    expect(await board.scoreOf('ada')).toBe(1);
    expect(await credit('lost')).toBe(2);
  });
});
