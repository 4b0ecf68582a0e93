import { startRedis } from '#testing/redis-server.js';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startLimitedApi } from '../../fixtures/limited-api.js';
import { clock, sharing, startWorker } from '../../fixtures/shared-queues.js';

let server;
beforeAll(async () => void (server = await startRedis()));
afterAll(() => server.stop());

test("three processes keep every customer's limits, use the rate, and each get a share", async () => {
  const rate = { count: 9, interval: 1000 };
  const perKey = { concurrency: 2, rate: [rate] };
  const customers = ['ada', 'bo', 'cy'];
  const { origin, violations, requests } = await startLimitedApi(() => perKey);
  const kinds = ['ioredis', 'node-redis', 'ioredis'];
  const workers = await Promise.all(kinds.map((kind) => startWorker(server.port, kind)));
  await Promise.all(
    workers.map(async ({ send }, sender) => {
      const paths = customers.flatMap((name) =>
        Array.from({ length: 21 }, (_, id) => `/${name}/${id}/${sender}`),
      );
      const urls = paths.map((path) => origin + path);
      expect(await send({ key: 'api', options: { concurrency: 5, perKey }, urls })).toEqual(paths);
    }),
  );
  expect(violations).toEqual([]);
  for (const customer of customers) {
    const own = requests.filter((request) => request.customer === customer);
    expect(own).toHaveLength(63);
    // The first window has the processes' first use of fetch in it.
    const spans = own.slice(2 * rate.count).map(({ time }, at) => time - own[at + rate.count].time);
    const mean = spans.reduce((sum, span) => sum + span) / spans.length;
    expect(rate.interval / mean).toBeGreaterThan(0.9);
    const early = own.slice(0, 36);
    for (const sender of '012') {
      expect(early.filter((request) => request.sender === sender).length).toBeGreaterThanOrEqual(5);
    }
  }
});

test('a process keeps its slot past the lease, and the slot comes back once it is killed', async () => {
  const client = new Redis(server.port, '127.0.0.1');
  onTestFinished(() => client.disconnect());
  const options = { concurrency: 1, perKey: { concurrency: 1 } };
  const { open, key } = sharing(client);
  const { child, send } = await startWorker(server.port, 'node-redis');
  await send({ key, lease: 1500, options, hold: 'ada' });
  let killedAt = Infinity;
  setTimeout(() => ((killedAt = clock()), child.kill('SIGKILL')), 2200);
  const waited = (await open(options).run(clock, { key: 'ada' })) - killedAt;
  expect(waited).toBeGreaterThan(0);
  expect(waited).toBeLessThan(2 * 1500);
});
