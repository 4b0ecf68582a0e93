import { startRedis, type RedisServer } from '#testing/redis-server.js';
import { Redis } from 'ioredis';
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
import { RedisLeaderboard } from './index.js';

const MINUTE = 60_000;
const STAMPS = '{cup}:v2:descending:stamps';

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

const open = (options: object = {}) =>
  new RedisLeaderboard(admin, { key: '{cup}', ties: 'arrival', ...options });

type Calls = Record<string, (board: RedisLeaderboard) => Promise<unknown>>;

const WRITES: Calls = {
  set: (board) => board.set('ada', 2),
  setAll: (board) => board.setAll([['ada', 2]]),
  setIfBetter: (board) => board.setIfBetter('ada', 2),
  increment: (board) => board.increment('ada'),
  'increment with an id': (board) => board.increment('ada', 1, { id: 'x' }),
};
const CALLS: Calls = {
  ...WRITES,
  delete: (board) => board.delete('ada'),
  trim: (board) => board.trim(1),
  size: (board) => board.size(),
  scoreOf: (board) => board.scoreOf('ada'),
  rankOf: (board) => board.rankOf('ada'),
  'a shared rank': (board) => board.rankOf('ada', 'competition'),
  top: (board) => board.top(2),
  around: (board) => board.around('ada', 1),
  between: (board) => board.between(0, 5),
};

async function filled(options?: object) {
  const board = open(options);
  await board.setAll(Object.entries({ zoe: 1, ada: 1, max: 2 }));
  return board;
}

describe.each(['name', 'arrival'])('expireAt, with ties by %s', (ties) => {
  test.each(Object.entries(WRITES))(
    '%s gives it to each key that it creates',
    async (call, write) => {
      const expireAt = new Date(Date.now() + 5 * MINUTE);
      await write(open({ ties, expireAt }));
      const keys = await admin.keys('*');
      expect(keys).toHaveLength(2 + Number(ties === 'arrival') + 2 * Number(call.endsWith('id')));
      for (const key of keys) expect(await admin.call('PEXPIRETIME', key)).toBe(+expireAt);
    },
  );

  test.each(Object.entries(WRITES))('%s rejects once it has passed', async (_, write) => {
    await expect(write(open({ ties, expireAt: Date.now() - MINUTE }))).rejects.toThrow('expireAt');
    expect(await admin.keys('*')).toEqual([]);
  });

  test('does not lengthen the life of an id', async () => {
    await open({ ties, expireAt: Date.now() + 60 * MINUTE }).increment('ada', 1, { id: 'x' });
    const [key] = await admin.keys('*:id:*');
    expect(await admin.pttl(key)).toBeLessThanOrEqual(10 * MINUTE);
  });

  test('the board goes away by itself, and then reads as empty', async () => {
    const board = await filled({ ties, expireAt: Date.now() + 500.5 });
    await vi.waitFor(async () => expect(await board.size()).toBe(0), 30_000);
    expect(await admin.keys('*')).toEqual([]);
  });
});

test.each([1_800_000_000, 86_400_000, NaN, Infinity, new Date(NaN), '2030-01-01', null])(
  'throws for an expireAt of %s',
  (expireAt) => expect(() => open({ expireAt })).toThrow('expireAt must be'),
);

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test('rebuilds the stamps after they were evicted', async () => {
    const [board, intact] = [await filled(), await filled({ key: 'intact' })];
    expect(await admin.del(STAMPS)).toBe(1);
    expect(await call(board)).toEqual(await call(intact));
    expect(await board.toArray()).toEqual(await intact.toArray());
  });

  test('rejects after the scores were evicted, until clear', async () => {
    const board = await filled();
    await admin.del(board.storedKey);
    await expect(call(board)).rejects.toMatchObject({ code: 'ORDKIT_BOARD_DAMAGED' });
    expect(await admin.exists(board.storedKey)).toBe(0);
    await board.clear();
    expect(await board.increment('ada', 1, { id: 'x' })).toBe(1);
  });
});

test('rebuilt stamps expire with the scores, whichever process rebuilt them', async () => {
  const board = await filled({ expireAt: Date.now() + 5 * MINUTE });
  await admin.del(STAMPS);
  await open().size();
  const deadline = await admin.call('PEXPIRETIME', board.storedKey);
  expect(deadline).toBeGreaterThan(Date.now());
  expect(await admin.call('PEXPIRETIME', STAMPS)).toBe(deadline);
});

test('a stamp that another program changed is an error', async () => {
  const board = await filled();
  await admin.hset(STAMPS, 'ada', '9'.repeat(16));
  await expect(board.rankOf('ada')).rejects.toThrow('Cannot use RedisLeaderboard');
});

test('a server that is out of memory leaves the board whole', async () => {
  const board = await filled();
  const before = await board.toArray();
  await admin.config('SET', 'maxmemory', '1');
  onTestFinished(async () => void (await admin.config('SET', 'maxmemory', '0')));
  for (const write of Object.values(WRITES)) await expect(write(board)).rejects.toThrow('OOM');
  expect(await board.toArray()).toEqual(before);
});

test('a board of layout 1 under the same key is untouched', async () => {
  const byName = await filled({ ties: 'name' });
  const before = await admin.dumpBuffer(byName.storedKey);
  expect(await open().size()).toBe(0);
  await (await filled({ expireAt: Date.now() + MINUTE })).clear();
  expect(await admin.dumpBuffer(byName.storedKey)).toEqual(before);
  expect(await admin.pttl(byName.storedKey)).toBe(-1);
});

test('setAll keeps the order of 100,000 ties', async () => {
  const board = open();
  await board.setAll(Array.from({ length: 100_000 }, (_, at) => [`n${100_000 - at}`, 1] as const));
  expect(await board.rankOf('n1')).toBe(100_000);
  expect(await board.trim(1)).toBe(99_999);
  expect(await board.toArray()).toEqual([{ name: 'n100000', score: 1, rank: 1 }]);
});
