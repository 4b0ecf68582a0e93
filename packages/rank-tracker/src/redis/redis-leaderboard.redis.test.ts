import { startRedis } from '#testing/redis-server.js';
import { Redis } from 'ioredis';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { createClient, createClientPool, RESP_TYPES } from 'redis';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import fixture from '../../fixtures/redis-format-1.json' with { type: 'json' };
import arrivals from '../../fixtures/redis-format-2.json' with { type: 'json' };
import { describeBoard } from '../../fixtures/board-suite.js';
import { expectLikeLeaderboard } from '../../fixtures/redis-model.js';
import { RedisLeaderboard, type RedisLeaderboardOptions } from './index.js';

let server: Awaited<ReturnType<typeof startRedis>>;
let url: string;
let admin: Redis;

beforeAll(async () => {
  server = await startRedis();
  url = `redis://127.0.0.1:${server.port}`;
  admin = new Redis(url);
});
beforeEach(async () => {
  await admin.flushall();
});
afterAll(async () => {
  admin?.disconnect();
  await server?.stop();
});

async function nodeRedis(options: object = {}, create: any = createClient) {
  const client = create({ url, ...options });
  await client.connect();
  onTestFinished(() => client.destroy());
  return client;
}

async function ioRedis(options: object = {}) {
  const client = new Redis(url, { lazyConnect: true, ...options });
  await client.connect();
  onTestFinished(() => client.disconnect());
  return client;
}

const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.NUMBER]: String };
const CLIENTS = {
  'node-redis, RESP2': () => nodeRedis({ RESP: 2 }),
  'node-redis, RESP3': () => nodeRedis({ RESP: 3 }),
  'node-redis, mapped types': () => nodeRedis({ commandOptions: { typeMapping } }),
  'node-redis, a pool': () => nodeRedis({}, createClientPool),
  'ioredis, RESP2': () => ioRedis({ protocol: 2 }),
  'ioredis, RESP3': () => ioRedis({ protocol: 3 }),
  'ioredis, RESP3 shapes': () => ioRedis({ replyMapping: 'resp3' }),
  'ioredis, numbers as text': () => ioRedis({ stringNumbers: true, enableAutoPipelining: true }),
};

describe.each(Object.entries(CLIENTS))('%s', (_label, connect) => {
  test.each(['descending', 'ascending'] as const)('agrees with Leaderboard, %s', async (order) => {
    const remote = new RedisLeaderboard(await connect(), { key: 'model', order });
    await expectLikeLeaderboard(remote, order, 10);
  });

  test('agrees with Leaderboard without exactlyOnce', async () => {
    const remote = new RedisLeaderboard(await connect(), { key: 'model', exactlyOnce: false });
    await expectLikeLeaderboard(remote, 'descending', 3);
  });

  test.each([
    { ties: 'arrival', order: 'descending' },
    { ties: 'arrival', order: 'ascending', exactlyOnce: false, expireAt: Date.now() + 86_400_000 },
    { ties: 'name', order: 'descending', expireAt: Date.now() + 86_400_000 },
  ] as const)('agrees with Leaderboard by $ties, $order, in scripts', async (options) => {
    const remote = new RedisLeaderboard(await connect(), { key: 'model', ...options });
    await expectLikeLeaderboard(remote, options.order, 4, options.ties);
  });

  test.each(arrivals.boards)('reads and writes format 2: $storedKey', async (saved) => {
    const board = new RedisLeaderboard(await connect(), saved.options as RedisLeaderboardOptions);
    const entries = saved.entries.map(([name, score], index) => {
      return { name, score: Number(score), rank: index + 1 };
    });
    await admin.zadd(saved.storedKey, ...saved.stored.flat());
    await admin.hset(saved.stampsKey, saved.stamps);
    expect(board.storedKey).toBe(saved.storedKey);
    expect(await board.toArray()).toEqual(entries);
    for (const { name, rank } of entries) expect(await board.rankOf(name)).toBe(rank);

    await board.clear();
    expect(await admin.keys('*')).toEqual([expect.stringContaining(':writes:')]);
    await board.setAll(entries);
    expect(await admin.zrange(saved.storedKey, '0', '-1', 'WITHSCORES')).toEqual(
      saved.stored.flatMap(([score, member]) => [member, score]),
    );
    expect(await admin.hgetall(saved.stampsKey)).toEqual(saved.stamps);
  });

  test.each(fixture.boards)('reads and writes format 1: $storedKey', async (saved) => {
    const board = new RedisLeaderboard(await connect(), saved.options as RedisLeaderboardOptions);
    const entries = saved.entries.map(([name, score], index) => {
      return { name, score: Number(score), rank: index + 1 };
    });
    await admin.zadd(saved.storedKey, ...saved.stored.flat());
    expect(board.storedKey).toBe(saved.storedKey);
    expect(await board.toArray()).toEqual(entries);

    await board.clear();
    expect(await admin.keys('*')).toEqual([expect.stringContaining(':writes:')]);
    for (const { name, score } of entries) await board.set(name, score);
    expect(await admin.zrange(saved.storedKey, '0', '-1', 'WITHSCORES')).toEqual(
      saved.stored.flatMap(([score, member]) => [member, score]),
    );
  });
});

describe.each([
  ['node-redis', nodeRedis],
  ['ioredis', ioRedis],
])('%s', (_label, connect) => {
  describeBoard(async (order) => new RedisLeaderboard(await connect(), { key: 'suite', order }));

  test('a reader sees all of a setAll or none of it', async () => {
    const reader = new RedisLeaderboard(await connect(), { key: 'bulk' });
    const writer = new RedisLeaderboard(await connect(), { key: 'bulk' });
    const written = writer.setAll(
      Array.from({ length: 50_000 }, (_, at) => [`n${at}`, at] as const),
    );
    const sizes = new Set([0]);
    while (!sizes.has(50_000)) sizes.add(await reader.size());
    await written;
    expect([...sizes]).toEqual([0, 50_000]);
  });

  test('refuses an increment that would give NaN and keeps the score', async () => {
    const board = new RedisLeaderboard(await connect(), { key: 'nan' });
    await board.set('ada', Infinity);
    await expect(board.increment('ada', -Infinity)).rejects.toThrow(RangeError);
    expect(await board.scoreOf('ada')).toBe(Infinity);
  });

  test("honours the client's key prefix, in commands and scripts alike", async () => {
    const board = new RedisLeaderboard(await connect({ keyPrefix: 'app:' }), { key: 'cup' });
    await admin.script('FLUSH');
    await board.set('ada', 3);
    const entries = [{ name: 'ada', score: 3, rank: 1 }];
    expect((await admin.keys('*')).sort()).toEqual([
      'app:cup:v1:descending',
      expect.stringMatching(/^app:cup/),
    ]);
    expect(await board.around('ada', 1)).toEqual(entries);
    expect(await board.around('ada', 1)).toEqual(entries);
    expect(await board.top(1)).toEqual(entries);
  });

  test('sends a script once, and once more after the cache is flushed', async () => {
    const board = new RedisLeaderboard(await connect(), { key: 'scripts' });
    await board.set('ada', 3);
    await admin.config('RESETSTAT');
    for (let flushes = 0; flushes < 2; flushes++) {
      await admin.script('FLUSH');
      for (let call = 0; call < 3; call++) expect(await board.rankOf('ada', 'competition')).toBe(1);
    }
    expect(await admin.info('commandstats')).toContain('cmdstat_eval:calls=2,');
  });

  test('reads are atomic beside another writer', async () => {
    const reader = new RedisLeaderboard(await connect(), { key: 'busy' });
    const writer = new RedisLeaderboard(await connect(), { key: 'busy' });
    for (let index = 0; index < 20; index++) await writer.set(`still${index}`, index);
    await writer.set('jumper', 0);
    for (let round = 0; round < 200; round++) {
      const [entries] = await Promise.all([
        reader.around('jumper', 0),
        writer.set('jumper', round % 2 ? -1 : 99),
      ]);
      expect(entries.map(({ name }) => name)).toEqual(['jumper']);
    }
  });

  test("passes the server's errors on and leaves a foreign value alone", async () => {
    const board = new RedisLeaderboard(await connect(), { key: 'taken' });
    await admin.set(board.storedKey, 'text');
    await expect(board.increment('ada')).rejects.toThrow('WRONGTYPE');
    await expect(board.between(0, 1)).rejects.toThrow('WRONGTYPE');
    expect(await admin.get(board.storedKey)).toBe('text');
  });
});

test('iterates a snapshot', async () => {
  const board = new RedisLeaderboard(admin, { key: 'walk' });
  await Promise.all([board.set('ada', 1), board.set('bo', 2)]);
  const met = [];
  for await (const { name } of board) met.push([name, await board.delete(name)]);
  expect(met).toEqual([
    ['bo', true],
    ['ada', true],
  ]);
});

test.each(['ordinal', 'competition'] as const)(
  'around takes a radius of 1e8, %s',
  async (method) => {
    const board = new RedisLeaderboard(admin, { key: 'wide' });
    await board.set('ada', 1);
    expect(await board.around('ada', 1e8, method)).toEqual([{ name: 'ada', score: 1, rank: 1 }]);
  },
);

test('the same key in the other order is another board', async () => {
  await new RedisLeaderboard(admin, { key: 'cup' }).set('ada', 1);
  expect(await new RedisLeaderboard(admin, { key: 'cup', order: 'ascending' }).size()).toBe(0);
});

test('refuses bad options and dense ranks, and never prints connection settings', async () => {
  const open = (client: any, options: any) => () => new RedisLeaderboard(client, options);
  expect(open(admin, 'cup')).toThrow('options must be an object');
  for (const key of [undefined, '', '\ud800']) expect(open(admin, { key })).toThrow('key must be');
  expect(open(admin, { key: 'cup', order: 'up' })).toThrow('order must be');
  expect(open(admin, { key: 'cup', ties: 'age' })).toThrow('ties must be');
  expect(open(undefined, { key: 'cup' })).toThrow(TypeError);
  expect(open({ password: 'secret' }, { key: 'cup' })).toThrow(/received "some other object"$/);
  const board = open(admin, { key: 'cup' })();
  await expect(board.rankOf('ada', 'dense' as any)).rejects.toThrow(RangeError);
  expect(inspect(board)).toBe("RedisLeaderboard { storedKey: 'cup:v1:descending' }");
});

test('increments from two processes all arrive', async () => {
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  const workers = ['node-redis', 'ioredis'].map((kind) =>
    fork(path('../../fixtures/increment-worker.ts'), [String(server.port), kind, 'race', '2000'], {
      cwd: path('../..'),
      execArgv: ['--import', 'tsx'],
    }),
  );
  onTestFinished(() => workers.forEach((worker) => worker.kill()));
  const exits = Promise.all(workers.map(async (worker) => (await once(worker, 'exit'))[0]));
  const ready = Promise.all(workers.map((worker) => once(worker, 'message')));
  await Promise.race([ready, ...workers.map((worker) => once(worker, 'exit'))]);
  for (const worker of workers) worker.send('go');
  expect(await exits).toEqual([0, 0]);
  expect(await new RedisLeaderboard(admin, { key: 'race' }).scoreOf('shared')).toBe(4000);
});
