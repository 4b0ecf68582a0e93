import type { Redis } from 'ioredis';
import { startRedis } from '#testing/redis-server.js';
import { contendersOf, fold, needsRedis, type Trial, type Workload } from '../workload.js';

/** Every start is counted against it, but none has to wait for it. */
const RATE = { count: 10_000_000, interval: 60_000 };

interface Limiter {
  run(key: string, work: () => Promise<number>): Promise<number>;
  close?(): Promise<void>;
}

/** Gives each key so many slots and the rate. */
type Adapter = (client: Redis, slots: number) => Limiter;

const limiters: Record<string, () => Promise<Adapter>> = {
  async ordkit() {
    const { createTaskQueue } = await import('@ordkit/bucket-queue');
    const { redisLimits } = await import('@ordkit/bucket-queue/redis');
    return (client, slots) => {
      const queue = createTaskQueue({
        concurrency: Infinity,
        perKey: { concurrency: slots, rate: RATE },
        shared: redisLimits(client, { key: 'api' }),
      });
      return { run: (key, work) => queue.run(work, { key }), close: queue.close };
    };
  },
  async bottleneck() {
    const { default: Bottleneck } = await import('bottleneck');
    return (client, slots) => {
      const connection = new Bottleneck.IORedisConnection({ client });
      const group = new Bottleneck.Group({
        id: 'api',
        connection,
        maxConcurrent: slots,
        reservoir: RATE.count,
        reservoirRefreshAmount: RATE.count,
        reservoirRefreshInterval: RATE.interval,
      });
      return {
        run: (key, work) => group.key(key).schedule(work),
        async close() {
          await Promise.all(group.limiters().map(({ limiter }) => limiter.disconnect()));
          await connection.disconnect();
        },
      };
    };
  },
  async 'redis-semaphore'() {
    const { Semaphore } = await import('redis-semaphore');
    const { RateLimiterRedis } = await import('rate-limiter-flexible');
    const { default: pLimit } = await import('p-limit');
    return (client, slots) => {
      const rate = new RateLimiterRedis({
        storeClient: client,
        points: RATE.count,
        duration: RATE.interval / 1000,
      });
      // Without a limiter in front, every waiting task would poll the semaphore.
      const fronts = new Map<string, ReturnType<typeof pLimit>>();
      return {
        run(key, work) {
          if (!fronts.has(key)) fronts.set(key, pLimit(slots));
          return fronts.get(key)!(async () => {
            const semaphore = new Semaphore(client, key, slots);
            await semaphore.acquire();
            await rate.consume(key);
            return work().finally(() => semaphore.release());
          });
        },
      };
    };
  },
};

function rowOf(title: string, keys: number, slots: number): Workload {
  async function prepare(create: Adapter, size: number): Promise<Trial> {
    const { Redis } = await import('ioredis');
    const server = await startRedis();
    const client = new Redis(server.port, '127.0.0.1');
    const { run, close } = create(client, slots);
    const start = (task: number): Promise<number> =>
      run(`tenant-${task % keys}`, async () => await task);
    return {
      operations: size,
      run: async () =>
        (await Promise.all(Array.from({ length: size }, (_, task) => start(task)))).reduce(fold),
      async close() {
        await close?.();
        client.disconnect();
        await server.stop();
      },
    };
  }
  return {
    name: `Shared limits, ${title}`,
    size: 1000,
    target: [1.5, 4],
    floorForMostUsed: 20,
    obstacle: needsRedis,
    contenders: contendersOf(limiters, prepare),
  };
}

export const sharedLimits: Workload[] = [
  rowOf('one key with 50 slots', 1, 50),
  rowOf('200 keys with 2 slots each', 200, 2),
];
