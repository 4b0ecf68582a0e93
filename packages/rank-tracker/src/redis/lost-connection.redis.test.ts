import { startRedis } from '#testing/redis-server.js';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RedisLeaderboard } from './index.js';

// Settings with which a call rejects when the connection is lost.
const CLIENTS = {
  'node-redis': async (url: string) => {
    const client = createClient({
      url,
      disableOfflineQueue: true,
      commandOptions: { timeout: 2000, rejectInFlight: true },
    });
    await client.on('error', () => {}).connect();
    onTestFinished(() => client.destroy());
    return client;
  },
  ioredis: async (url: string) => {
    const client = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      autoResendUnfulfilledCommands: false,
      commandTimeout: 2000,
    });
    await client.on('error', () => {}).connect();
    onTestFinished(() => client.disconnect());
    return client;
  },
};

describe.each(Object.entries(CLIENTS))('%s', { timeout: 60_000 }, (_label, connect) => {
  /** A board with one score, on a server that from then on holds every write unanswered. */
  async function stalledBoard() {
    const server = await startRedis();
    onTestFinished(server.stop);
    const url = `redis://127.0.0.1:${server.port}`;
    const board = new RedisLeaderboard(await connect(url), { key: 'cup', exactlyOnce: false });
    const admin = await CLIENTS.ioredis(url);
    await board.set('ada', 1);
    await admin.call('CLIENT', 'PAUSE', 600_000, 'WRITE');
    const untilHeld = () =>
      vi.waitFor(async () => expect(await admin.info()).toContain('blocked_clients:1'), 30_000);
    return { server, board, admin, untilHeld };
  }

  test('when the server dies, the call in flight and later calls reject', async () => {
    const { server, board, untilHeld } = await stalledBoard();
    const inFlight = board.increment('ada').catch((error) => error);
    await untilHeld();
    await server.stop();
    expect(await inFlight).toBeInstanceOf(Error);
    await expect(board.set('ada', 2)).rejects.toThrow();
    await expect(board.around('ada', 1)).rejects.toThrow();
  });

  test('when the server goes silent, the call rejects', async () => {
    const { board } = await stalledBoard();
    await expect(board.increment('ada')).rejects.toThrow();
  });

  test('after a dropped connection the board works again and repeats no increment', async () => {
    const { board, admin, untilHeld } = await stalledBoard();
    const inFlight = board.increment('ada').catch((error) => error);
    await untilHeld();
    await admin.call('CLIENT', 'KILL', 'TYPE', 'normal');
    await admin.call('CLIENT', 'UNPAUSE');
    expect(await inFlight).toBeInstanceOf(Error);
    expect(await vi.waitFor(() => board.scoreOf('ada'), 30_000)).toBe(1);
  });
});
