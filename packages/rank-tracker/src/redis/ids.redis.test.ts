import { startRedis, type RedisServer } from '#testing/redis-server.js';
import { Redis } from 'ioredis';
import { readFileSync } from 'node:fs';
import { createClient } from 'redis';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import savedIds from '../../fixtures/redis-ids-1.json' with { type: 'json' };
import savedId from '../../fixtures/redis-ids-2.json' with { type: 'json' };
import { expectLikeLeaderboard } from '../../fixtures/redis-model.js';
import { RedisLeaderboard } from './index.js';

const MANUAL = readFileSync(new URL('../../../../docs/redis.md', import.meta.url), 'utf8');
const PERMISSIONS = /^ACL SETUSER (.*)$/m.exec(MANUAL)![1].split(' ');

let server: RedisServer;
let admin: Redis;

beforeAll(async () => {
  server = await startRedis();
  admin = new Redis(server.port, '127.0.0.1');
});
beforeEach(async () => void (await admin.flushall()));
afterAll(async () => {
  admin?.disconnect();
  await server?.stop();
});

const open = (options: object = {}, client: any = admin) =>
  new RedisLeaderboard(client, { key: 'cup', ...options });

async function connectAs(...permissions: string[]) {
  await admin.call('ACL', 'DELUSER', 'boards');
  await admin.call('ACL', 'SETUSER', ...permissions);
  const url = `redis://boards:a-password@127.0.0.1:${server.port}`;
  const clients = [
    await createClient({ url }).connect(),
    new Redis(url, { enableReadyCheck: false }),
  ] as const;
  onTestFinished(() => {
    clients[0].destroy();
    clients[1].disconnect();
  });
  return clients;
}

test('a repeat gives the first result, to any process, even after clear', async () => {
  expect(await open().increment('ada', 0.1 + 0.2, { id: 'x' })).toBe(0.1 + 0.2);
  await open().increment('ada', 5);
  expect(await open({ exactlyOnce: false }).increment('ada', 0.1 + 0.2, { id: 'x' })).toBe(
    0.1 + 0.2,
  );
  await open().clear();
  await open().increment('ada', 0.1 + 0.2, { id: 'x' });
  expect(await open().size()).toBe(0);
  expect(await open({ key: 'other' }).increment('ada', 1, { id: 'x' })).toBe(1);
});

test('an id that comes again with another name or amount rejects, and changes nothing', async () => {
  const { options, id, name, by, storedKey, stored } = savedId;
  const board = open(options);
  await board.increment(name, by, { id });
  expect(await admin.get(storedKey)).toBe(stored);
  await expect(board.increment('bo', by, { id })).rejects.toMatchObject({
    code: 'ORDKIT_ID_REUSED',
  });
  await expect(board.increment(name, 9, { id })).rejects.toThrow('another name or amount');
  expect(await board.increment(name, by, { id })).toBe(by);
  expect(await board.toArray()).toEqual([{ name, score: by, rank: 1 }]);
});

test('ids that differ only in a lone surrogate or an escape stay apart', async () => {
  for (const id of ['\ud800', '\ud801', '\ufffd', ':', '%003a'])
    await open().increment('ada', 1, { id });
  expect(await open().scoreOf('ada')).toBe(5);
});

test('an id is kept for rememberFor, and then goes by itself', async () => {
  await open().increment('ada', 1, { id: 'long' });
  const [key] = await admin.keys('*:id:long*');
  expect(await admin.pttl(key)).toBeGreaterThan(540_000);
  expect(await admin.pttl(key)).toBeLessThanOrEqual(600_000);

  const board = open({ rememberFor: 500 });
  await board.increment('ada', 1, { id: 'brief' });
  await vi.waitFor(async () => expect(await admin.keys('*:id:brief*')).toEqual([]), 10_000);
  expect(await board.increment('ada', 1, { id: 'brief' })).toBe(3);
  expect(await admin.pttl(board.storedKey)).toBe(-1);
});

test.each(savedIds)(
  'reads and writes the stored id $storedKey',
  async ({ options, id, storedKey }) => {
    await open(options).increment('ada', 2, { id });
    expect(await admin.keys('*:id:*')).toEqual([storedKey]);
    await admin.set(storedKey, '-41');
    expect(Math.abs(await open(options).increment('ada', 2, { id }))).toBe(41);
  },
);

test('an increment that fails does not use up its id', async () => {
  const board = open();
  await board.set('ada', Infinity);
  await expect(board.increment('ada', -Infinity, { id: 'x' })).rejects.toThrow(RangeError);
  await admin.set(board.storedKey, 'text');
  await expect(board.increment('ada', 1, { id: 'x' })).rejects.toThrow('WRONGTYPE');
  await board.clear();
  expect(await board.increment('ada', 1, { id: 'x' })).toBe(1);
});

test('an increment keeps its turn among the calls of its client, from the first on', async () => {
  await admin.script('FLUSH');
  const url = `redis://127.0.0.1:${server.port}`;
  const [first, second] = [
    await createClient({ url, keyPrefix: 'é:' }).connect(),
    new Redis(url, { keyPrefix: 'b:' }),
  ];
  onTestFinished(async () => void (await Promise.all([first.close(), second.quit()])));
  for (const client of [first, second]) {
    const board = open({}, client);
    const calls = [board.increment('ada', 5), board.set('ada', 100), board.scoreOf('ada')];
    expect(await Promise.all(calls)).toEqual([5, undefined, 100]);
  }
});

test('a client that hides its prefix names an id as one that shows it does', async () => {
  const client = new Redis(server.port, '127.0.0.1', { keyPrefix: 'app:' });
  onTestFinished(() => client.disconnect());
  const hiding = {
    zadd() {},
    defineCommand() {},
    evalsha: client.evalsha.bind(client),
    eval: client.eval.bind(client),
  };
  expect(await open({}, hiding).increment('ada', 1, { id: 'x' })).toBe(1);
  expect(await open({}, client).increment('ada', 1, { id: 'x' })).toBe(1);
});

test('without exactlyOnce, an increment is one ZINCRBY and nothing else', async () => {
  await admin.config('RESETSTAT');
  const board = open({ exactlyOnce: false });
  await board.increment('ada');
  await board.increment('ada', 1, {});
  await Promise.all([1, 2].map((by) => board.increment('ada', by)));
  const sent = (await admin.info('commandstats')).match(/(?<=cmdstat_)(?!config)[^,]+/g);
  expect(sent).toEqual(['zincrby:calls=4']);
});

test('bad options are refused before anything is sent', async () => {
  for (const rememberFor of [0, -1, 0.5, NaN, Infinity, '5']) {
    expect(() => open({ rememberFor })).toThrow('rememberFor must be');
  }
  expect(() => open({ exactlyOnce: 'yes' })).toThrow('exactlyOnce must be');
  for (const id of ['', 7, null])
    await expect(open().increment('ada', 1, { id } as any)).rejects.toThrow('id must be');
  await expect(open().increment('ada', 1, 'order-7' as any)).rejects.toThrow('options must be');
  expect(await admin.keys('*')).toEqual([]);
});

test('gives up on a server that stays away, and at once on a closed client', async () => {
  const client = new Redis(server.port, '127.0.0.1', { lazyConnect: true });
  const send = vi.fn().mockRejectedValue(new Error('Command timed out'));
  Object.assign(client, { eval: send, evalsha: send });
  await expect(open({ rememberFor: 1000 }, client).increment('ada')).rejects.toThrow('timed out');
  expect(send.mock.calls.length).toBeGreaterThan(1);

  client.disconnect();
  send.mockClear();
  await expect(open({}, client).increment('ada')).rejects.toThrow();
  expect(send).toHaveBeenCalledTimes(1);
});

test("the manual's permissions are enough for every call", async () => {
  for (const client of await connectAs(...PERMISSIONS)) {
    await admin.script('FLUSH');
    const board = open({ key: 'season' }, client);
    await expectLikeLeaderboard(board, 'descending', 3);
    await board.clear();
    const once = () => board.increment('ada', 1, { id: 'repeated' });
    expect([await once(), await once()]).toEqual([1, 1]);
    await expect(open({ key: 'other' }, client).size()).rejects.toThrow('NOPERM');
  }
});

test.each(['name', 'arrival'] as const)(
  "the manual's permissions are enough for expireAt and repairs, with ties by %s",
  async (ties) => {
    const more = [/For `expireAt`, add `(.*?)`/, /For `ties: 'arrival'`, add `(.*?)`/]
      .slice(0, ties === 'name' ? 1 : 2)
      .flatMap((line) => line.exec(MANUAL)![1].split(' '));
    for (const client of await connectAs(...PERMISSIONS, ...more)) {
      const expireAt = Date.now() + 86_400_000;
      const board = open({ key: 'season', ties, expireAt }, client);
      await expectLikeLeaderboard(board, 'descending', 3, ties);
      await board.set('ada', 1);
      for (const key of await admin.keys('*:stamps*')) await admin.del(key);
      expect(await board.scoreOf('ada')).toBe(1);
    }
  },
);

test.each([
  [
    'NOREPLICAS',
    ['CONFIG', 'SET', 'min-replicas-to-write', '1'],
    ['CONFIG', 'SET', 'min-replicas-to-write', '0'],
  ],
  ['READONLY', ['REPLICAOF', '127.0.0.1', 'ITSELF'], ['REPLICAOF', 'NO', 'ONE']],
] as [string, [string], [string]][])('a write is sent again after %s', async (code, begin, end) => {
  const client = new Redis(server.port, '127.0.0.1');
  onTestFinished(() => client.disconnect());
  const send = vi.spyOn(client, 'eval');
  onTestFinished(async () => void (await admin.call(...end)));
  // A server that follows itself is a replica, and reaches for no other port.
  await admin.call(...(begin.map((word) => word.replace('ITSELF', `${server.port}`)) as [string]));
  const score = open({}, client).increment('ada');
  await expect(send.mock.results[0].value).rejects.toThrow(code);
  await admin.call(...end);
  expect(await score).toBe(1);
});

test.each(['set', 'time', 'pexpireat', 'pttl', 'zadd', 'hset', 'hdel', 'zrem', 'zscore'])(
  'a user without +%s is told so, and changes nothing',
  async (command) => {
    const options = { key: 'season', ties: 'arrival', expireAt: Date.now() + 60_000 };
    await open(options).set('ada', 1);
    for (const client of await connectAs(...PERMISSIONS, '+@all', `-${command}`)) {
      const board = open(options, client);
      await expect(board.increment('ada', 1, { id: 'x' })).rejects.toThrow(`needs +${command}`);
      await expect(board.setAll(Object.entries({ bo: 1, ada: 5 }))).rejects.toThrow(
        `needs +${command}`,
      );
    }
    expect(await open(options).toArray()).toEqual([{ name: 'ada', score: 1, rank: 1 }]);
  },
);
