import type { RedisLeaderboardClient } from '@ordkit/rank-tracker/redis';
import { startRedis } from '#testing/redis-server.js';
import { doubles, flatStrings } from '../input.js';
import { fold, needsRedis, type Trial, type Workload } from '../workload.js';

interface Commands {
  set(name: string, score: number): Promise<unknown>;
  rankOf(name: string): Promise<number | null | undefined>;
}

interface Connection {
  client: RedisLeaderboardClient;
  bare: Commands;
  increment(name: string, by: number): Promise<unknown>;
  close(): Promise<unknown>;
}

const HOST = '127.0.0.1';
const KEY = 'board';

const CLIENTS: Record<string, (port: number) => Promise<Connection>> = {
  async 'node-redis'(port) {
    const { createClient } = await import('redis');
    const client = await createClient({ socket: { host: HOST, port } }).connect();
    const bare: Commands = {
      set: (value, score) => client.zAdd(KEY, { value, score }),
      rankOf: (name) => client.zRank(KEY, name),
    };
    return {
      client,
      bare,
      increment: (name, by) => client.zIncrBy(KEY, by, name),
      close: () => client.close(),
    };
  },
  async ioredis(port) {
    const { Redis } = await import('ioredis');
    const client = new Redis(port, HOST);
    const bare: Commands = {
      set: (name, score) => client.zadd(KEY, score, name),
      rankOf: (name) => client.zrank(KEY, name),
    };
    return {
      client,
      bare,
      increment: (name, by) => client.zincrby(KEY, by, name),
      close: () => client.quit(),
    };
  },
};

async function setAndRank(
  connect: (port: number) => Promise<Connection>,
  size: number,
  inFlight: number,
  isBare: boolean,
): Promise<Trial> {
  const { RedisLeaderboard } = await import('@ordkit/rank-tracker/redis');
  const server = await startRedis();
  const { client, bare, close } = await connect(server.port);
  const board = isBare ? bare : new RedisLeaderboard(client, { key: KEY, order: 'ascending' });
  const names = flatStrings(size, (index) => `player-${index}`);
  const scores = doubles(size);
  await Promise.all(names.map((name, at) => board.set(name, scores[at])));
  const work = async (first: number): Promise<number> => {
    let checksum = 0;
    for (let at = first; at < size; at += inFlight) {
      await board.set(names[at], scores[at]);
      checksum = fold(checksum, (await board.rankOf(names[at]))! + +isBare);
    }
    return checksum;
  };
  return {
    operations: 2 * size,
    run: async () =>
      (await Promise.all(Array.from({ length: inFlight }, (_, at) => work(at)))).reduce(fold),
    async close() {
      await close();
      await server.stop();
    },
  };
}

async function increment(
  connect: (port: number) => Promise<Connection>,
  size: number,
  inFlight: number,
  isBare: boolean,
  ties: 'name' | 'arrival' = 'name',
): Promise<Trial> {
  const { RedisLeaderboard } = await import('@ordkit/rank-tracker/redis');
  const server = await startRedis();
  const connection = await connect(server.port);
  const options = { key: KEY, order: 'ascending', ties } as const;
  const board = isBare ? connection : new RedisLeaderboard(connection.client, options);
  const names = flatStrings(size, (index) => `player-${index}`);
  const work = async (first: number): Promise<number> => {
    let checksum = 0;
    for (let at = first; at < size; at += inFlight) {
      checksum = fold(checksum, Number(await board.increment(names[at], at)));
      await board.increment(names[at], -at);
    }
    return checksum;
  };
  const run = async (): Promise<number> =>
    (await Promise.all(Array.from({ length: inFlight }, (_, at) => work(at)))).reduce(fold);
  return {
    operations: 2 * size,
    run,
    async close() {
      await connection.close();
      await server.stop();
    },
  };
}

function rowsOf(
  title: string,
  peer: string,
  target: Workload['target'],
  prepare: typeof setAndRank,
  clients = ['ioredis'],
): Workload[] {
  return clients.flatMap((name) =>
    [1, 50].map((inFlight) => ({
      name: `${title}, ${name}, ${inFlight} in flight`,
      size: 2000,
      target,
      obstacle: needsRedis,
      contenders: {
        ordkit: (size) => prepare(CLIENTS[name], size, inFlight, false),
        [peer]: (size) => prepare(CLIENTS[name], size, inFlight, true),
      },
    })),
  );
}

export const redisWorkloads: Workload[] = [
  ...rowsOf('set and rankOf on Redis', 'bare commands', undefined, setAndRank),
  ...rowsOf('increment', 'bare ZINCRBY', [0.5, 0.8], increment, Object.keys(CLIENTS)),
  ...rowsOf('increment with ties by arrival', 'bare ZINCRBY', undefined, (...args) =>
    increment(...args, 'arrival'),
  ),
];
