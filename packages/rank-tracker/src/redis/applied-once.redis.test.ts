import { seededRandom } from '#testing/random.js';
import { startSingle } from '#testing/redis-topologies.js';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import savedId from '../../fixtures/redis-ids-2.json' with { type: 'json' };
import record from '../../fixtures/redis-record-1.json' with { type: 'json' };
import { RedisLeaderboard } from './index.js';

const MINUTE = 60_000;
const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
let topology, admin, proxy;

beforeAll(async () => {
  topology = await startSingle();
  ({ admin, proxy } = topology.nodes[0]);
});
afterAll(() => topology.stop());
beforeEach(async () => void (await admin.flushall()));
afterEach(() => void vi.restoreAllMocks());

const open = (options = {}, client = admin) =>
  new RedisLeaderboard(client, { key: '{cup}', ...options });

/** A client whose script calls go through `carry`, which gets the function that really sends one. */
function through(carry) {
  const wrap =
    (method) =>
    (...args) =>
      carry(() => admin[method](...args));
  const reads = Object.fromEntries(
    ['zscore', 'zrange', 'zcard'].map((name) => [name, admin[name].bind(admin)]),
  );
  return { zadd() {}, defineCommand() {}, eval: wrap('eval'), evalsha: wrap('evalsha'), ...reads };
}

describe.each(['name', 'arrival'])('with ties by %s', (ties) => {
  test.each(['node-redis', 'ioredis'])(
    'a lost reply does not count twice, with %s',
    async (kind) => {
      const board = open({ ties }, await topology.connect[kind]());
      const before = proxy.dropped;
      proxy.dropNext();
      expect(await board.increment('wei', 10)).toBe(10);
      expect([await board.scoreOf('wei'), proxy.dropped]).toEqual([10, before + 1]);
    },
  );

  test.each<[string, (board) => Promise<unknown>, unknown]>([
    ['set', (board) => board.set('wei', 100), undefined],
    ['setAll', (board) => board.setAll([['wei', 100]]), undefined],
    ['setIfBetter', (board) => board.setIfBetter('wei', 100), true],
    ['increment', (board) => board.increment('wei', 10), 11],
    ['delete', (board) => board.delete('wei'), true],
    ['trim', (board) => board.trim(0), 1],
    ['clear', (board) => board.clear(), undefined],
  ])(
    "a resent %s gives its first result, and leaves another's write alone",
    async (_, write, result) => {
      const other = open({ ties });
      await other.set('wei', 1);
      const resending = through(async (send) => (await send(), await other.set('wei', 5), send()));
      expect(await write(open({ ties }, resending))).toBe(result);
      expect(await other.scoreOf('wei')).toBe(5);
    },
  );

  test('writes apply in the order of the calls, although calls are lost, delayed and repeated', async () => {
    const random = seededRandom(5);
    const unreliable = through(async (send) => {
      const fate = random();
      if (fate < 0.2) await sleep(3);
      if (fate > 0.96) throw new Error('Connection is closed');
      if (fate > 0.9) setTimeout(() => send().catch(() => {}), 10);
      const reply = await send();
      if (fate > 0.86 && fate < 0.9) throw new Error('Command timed out');
      return reply;
    });
    const results = [];
    for (let at = 0; at < 300; at++) {
      const board = open({ ties }, unreliable);
      results.push(
        at % 50 === 0 ? board.set('wei', 1000 * at).then(() => 1000 * at) : board.increment('wei'),
      );
      if (random() < 0.4) await new Promise(setImmediate);
    }
    expect(await Promise.all(results)).toEqual(
      results.map((_, at) => 1000 * (at - (at % 50)) + (at % 50)),
    );
    expect(await open({ ties }).scoreOf('wei')).toBe(250_049);
  });

  test('a read keeps its place among writes that are not awaited, also if the script is lost', async () => {
    const board = open({ ties }, await topology.connect.ioredis());
    for (const flushes of [false, false, true]) {
      if (flushes) await admin.script('FLUSH');
      const calls = [
        board.increment('wei'),
        board.increment('wei'),
        board.scoreOf('wei'),
        board.clear(),
        board.size(),
      ];
      expect(await Promise.all(calls)).toEqual([1, 2, 2, undefined, 0]);
    }
  });

  describe.each([
    ['clear', [], []],
    ['delete', ['wei'], []],
    ['trim', [0], []],
    ['setAll', [Object.entries({ wei: 0, ada: 0 })], [0, 0]],
  ])('saving, and then resetting with %s', (method, args, left) => {
    const scoresIn = (entries) => entries.map(({ score }) => score);

    test.each(['node-redis', 'ioredis'])('survives a lost reply, with %s', async (kind) => {
      const board = open({ ties }, await topology.connect[kind]());
      proxy.dropNext();
      const [, saved] = await Promise.all([
        board.set('wei', 1),
        board.toArray(),
        board[method](...args),
      ]);
      expect([saved, await board.toArray()].map(scoresIn)).toEqual([[1], left]);
    });

    test.each(['node-redis', 'ioredis'])(
      "survives the loss of the read's own reply, with %s",
      async (kind) => {
        const board = open({ ties }, await topology.connect[kind]());
        await board.set('wei', 1);
        const before = proxy.dropped;
        proxy.dropNext();
        const [saved] = await Promise.all([board.entriesOf(['wei']), board[method](...args)]);
        expect([saved, await board.toArray()].map(scoresIn)).toEqual([[1], left]);
        expect(proxy.dropped).toBe(before + 1);
      },
    );
  });

  test('a resend that outlives its expireAt does not deny a write to an extended board', async () => {
    const extended = open({ ties, expireAt: Date.now() + MINUTE });
    const late = through(async (send) => {
      await send();
      await extended.delete('nobody');
      await sleep(450);
      return send();
    });
    const increment = open({ ties, expireAt: Date.now() + 400 }, late).increment('wei', 5);
    await expect(increment).rejects.toMatchObject({ code: 'ORDKIT_WRITE_TOO_LATE' });
    expect(await extended.scoreOf('wei')).toBe(5);
  });

  test('an old expireAt does not shorten a board that has been extended, before or after that time', async () => {
    const [old, extended] = [Date.now() + 400, Date.now() + 60 * MINUTE];
    await open({ ties }).set('ada', 1);
    await open({ ties, expireAt: extended }).set('bo', 2);
    const stale = open({ ties, expireAt: old });
    await stale.increment('cy', 3, { id: 'x' });
    const late = through(async (send) => (await send(), await sleep(450), send()));
    expect(await open({ ties, expireAt: old }, late).increment('cy')).toBe(4);
    await expect(stale.clear()).rejects.toMatchObject({ code: 'ORDKIT_BOARD_EXPIRED' });
    expect(await stale.increment('cy', 3, { id: 'x' })).toBe(3);
    expect(await stale.size()).toBe(3);
    expect(await admin.pttl(stale.storedKey)).toBeGreaterThan(59 * MINUTE);
  });

  test('a board that was extended stays so while it is empty', async () => {
    const extended = open({ ties, expireAt: Date.now() + 60 * MINUTE });
    await extended.set('ada', 1);
    await extended.clear();
    await open({ ties, expireAt: Date.now() + MINUTE }).set('bo', 2);
    expect(await admin.pttl(extended.storedKey)).toBeGreaterThan(59 * MINUTE);
  });

  test('an id from before a board was extended still counts after the old expireAt', async () => {
    await open({ ties, expireAt: Date.now() + 400 }).increment('ada', 10, { id: 'x' });
    const extended = open({ ties, expireAt: Date.now() + 60 * MINUTE });
    await extended.set('bo', 1);
    await sleep(450);
    expect(await extended.increment('ada', 10, { id: 'x' })).toBe(10);
    const { lateIds } = savedId;
    const late = await admin.hgetall(extended.storedKey + lateIds.suffix);
    expect(late).toEqual({
      [`${extended.storedKey}:id:x`]: expect.stringMatching(/^\d{13} -10 -10 ada$/),
    });
  });

  test('a read sends a digest and not its script', async () => {
    const board = open({ ties }, await topology.connect.ioredis());
    await board.entriesOf([]);
    await admin.config('RESETSTAT');
    await Promise.all([board.top(3), board.around('wei', 1), board.entriesOf(['wei'])]);
    expect(await admin.info('commandstats')).not.toContain('cmdstat_eval:');
  });
});

test('a resend that comes after rememberFor rejects, and changes nothing', async () => {
  const late = through(async (send) => (await send(), await sleep(250), send()));
  const increment = open({ rememberFor: 200 }, late).increment('wei', 10);
  await expect(increment).rejects.toMatchObject({ code: 'ORDKIT_WRITE_TOO_LATE' });
  expect(await open().scoreOf('wei')).toBe(10);
});

test.each([-60, 60])(
  "a clock that is %d minutes off the server's does no harm",
  async (minutes) => {
    const now = Date.now;
    vi.spyOn(Date, 'now').mockImplementation(() => now() + minutes * MINUTE);
    const board = open(
      {},
      through(async (send) => (await send(), send())),
    );
    expect(await Promise.all([1, 2, 3].map(() => board.increment('wei')))).toEqual([1, 2, 3]);
    const [key] = await admin.keys('*:writes:*');
    expect(await admin.pttl(key)).toBeLessThan(11 * MINUTE);
  },
);

test('one bad write among those that share a call fails alone', async () => {
  const board = open();
  const calls = [
    board.set('ada', Infinity),
    board.increment('bo'),
    board.increment('ada', -Infinity),
    board.increment('bo'),
  ];
  const outcomes = await Promise.all(calls.map((call) => call.catch(({ name }) => name)));
  expect(outcomes).toEqual([undefined, 1, 'RangeError', 2]);
});

test("Redis keeps one small record for a client's boards, however many writes it has made", async () => {
  await Promise.all(
    Array.from({ length: 5000 }, () => [open().increment('wei'), open().size()]).flat(),
  );
  expect(await open().increment('wei')).toBe(5001);
  const keys = await admin.keys('*:writes:*');
  expect(keys).toHaveLength(1);
  expect(await admin.strlen(keys[0])).toBeLessThan(50);
});

test('a stored late id still counts', async () => {
  const { options, id, name, by, storedKey, lateIds } = savedId;
  const board = open({ ...options, expireAt: Date.now() + MINUTE });
  await admin.hset(board.storedKey + lateIds.suffix, storedKey, lateIds.stored);
  expect([await board.increment(name, by, { id }), await board.size()]).toEqual([by, 0]);
});

test('a record of format 1 is read and written', async () => {
  vi.spyOn(crypto, 'randomUUID').mockReturnValue(record.client as any);
  await admin.set(record.storedKey, record.stored);
  const board = open(
    record.options,
    through((send) => send()),
  );
  expect(await board.increment('wei')).toBe(41);
  expect(await board.increment('wei')).toBe(1);
  expect(await admin.get(record.storedKey)).toBe('2 4102444800000\n2 ["-1"]');
});
