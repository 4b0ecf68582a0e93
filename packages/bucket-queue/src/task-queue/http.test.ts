import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { createTaskQueue } from '../index.js';

const CONCURRENCY = 2;
const RATE = { count: 5, interval: 100 };
const RETRY_AFTER = 80;
/** The requests that are in flight as one of the server's windows begins also arrive within it. */
const SERVER_COUNT = RATE.count + CONCURRENCY;

/** An API that limits each customer by its own clock, and fails the first attempts of some requests. */
async function startApi() {
  const customers = new Map();
  const violations: string[] = [];
  const statuses: number[] = [];
  const server = createServer((request, response) => {
    const [, name, id] = request.url.split('/');
    if (!customers.has(name)) customers.set(name, { open: 0, times: [], seen: new Map() });
    const customer = customers.get(name);
    if (++customer.open > CONCURRENCY) violations.push(`${name} has too many requests open`);
    const now = performance.now();
    customer.times = [...customer.times.filter((time) => time > now - RATE.interval), now];
    if (customer.times.length > SERVER_COUNT) violations.push(`${name} sends too fast`);
    const failures = [[429], [], [500], [], [], [500, 429], []][Number(id) % 7];
    const attempt = customer.seen.get(id) ?? 0;
    customer.seen.set(id, attempt + 1);
    const status = failures[attempt] ?? 200;
    statuses.push(status);
    setTimeout(() => {
      customer.open--;
      response.writeHead(status, status === 429 ? { 'retry-after': RETRY_AFTER / 1000 } : {});
      response.end(request.url);
    }, 3);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, violations, statuses };
}

test("every request succeeds in the end, and no customer's limit or Retry-After is broken", async () => {
  const { origin, violations, statuses } = await startApi();
  const queue = createTaskQueue({
    concurrency: 6,
    perKey: { concurrency: CONCURRENCY, rate: RATE },
    retry: { attempts: 3, delay: () => 5 },
  });
  const pausedUntil = new Map<string, number>();

  function get(customer: string, path: string): Promise<string> {
    const request = async ({ signal }) => {
      if (performance.now() < pausedUntil.get(customer))
        violations.push(`${customer} ignores Retry-After`);
      const response = await fetch(origin + path, { signal });
      const body = await response.text();
      if (response.status === 429) {
        const milliseconds = 1000 * Number(response.headers.get('retry-after'));
        pausedUntil.set(customer, performance.now() + milliseconds);
        queue.pauseFor(milliseconds, customer);
      }
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return body;
    };
    return queue.run(request, { key: customer });
  }

  const paths = Object.entries({ busy: 35, steady: 14, quiet: 7, rare: 7 }).flatMap(
    ([customer, count]) => Array.from({ length: count }, (_, id) => `/${customer}/${id}`),
  );
  const bodies = await Promise.all(paths.map((path) => get(path.split('/')[1], path)));
  expect(bodies).toEqual(paths);
  expect(violations).toEqual([]);
  expect(statuses.filter((status) => status === 429)).toHaveLength(18);
  expect(statuses.filter((status) => status === 500)).toHaveLength(18);
});
