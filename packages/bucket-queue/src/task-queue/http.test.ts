import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { createTaskQueue } from '../index.js';
import { listen, startLimitedApi } from '../../fixtures/limited-api.js';

const RETRY_AFTER = 80;
const planOf = (scale) => ({
  concurrency: scale,
  rate: [
    { count: 4 * scale, interval: 100 },
    { count: 7 * scale, interval: 300 },
    { count: 300 * scale, interval: 300, unit: 'tokens' },
  ],
});
const limitsOf = (customer) => planOf(customer === 'busy' ? 2 : 1);

test("every request succeeds in order, and no plan's window, tokens or Retry-After is broken", async () => {
  const failuresOf = (id) => [[429], [], [500], [], [], [500, 429], []][id % 7];
  const { origin, violations, requests } = await startLimitedApi(limitsOf, failuresOf);
  const queue = createTaskQueue({
    concurrency: 4,
    perKey: limitsOf,
    retry: { attempts: 3, delay: () => 5 },
  });
  const pausedUntil = new Map<string, number>();

  function get(customer: string, path: string): Promise<string> {
    const request = async ({ signal, setCost }) => {
      if (performance.now() < pausedUntil.get(customer))
        violations.push(`${customer} ignores Retry-After`);
      const response = await fetch(origin + path, { signal });
      const body = await response.text();
      setCost({ tokens: Number(response.headers.get('x-tokens')) });
      if (response.status === 429) {
        pausedUntil.set(customer, performance.now() + RETRY_AFTER);
        queue.pauseFor(RETRY_AFTER, customer);
      }
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return body;
    };
    return queue.run(request, { key: customer, cost: { tokens: 100 } });
  }

  const paths = Object.entries({ busy: 35, steady: 14, quiet: 7, rare: 7 }).flatMap(
    ([customer, count]) => Array.from({ length: count }, (_, id) => `/${customer}/${id}`),
  );
  const bodies = await Promise.all(paths.map((path) => get(path.split('/')[1], path)));
  expect(bodies).toEqual(paths);
  expect(violations).toEqual([]);
  expect(requests.filter(({ status }) => status === 429)).toHaveLength(18);
  expect(requests.filter(({ status }) => status === 500)).toHaveLength(18);
  const landed = requests.filter(({ customer, status }) => customer === 'steady' && status === 200);
  expect(landed.map(({ id }) => id)).toEqual([...Array(14).keys()]);
});

test("aborting the caller's signal rejects the read of a response that a task has returned", async () => {
  const origin = await listen((_, response) => response.write('the beginning'));
  const queue = createTaskQueue({ concurrency: 1 });
  const controller = new AbortController();
  const response = await queue.run(({ signal }) => fetch(origin, { signal }), {
    signal: controller.signal,
  });
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  const body = response.text();
  controller.abort();
  await expect(body).rejects.toMatchObject({ name: 'AbortError' });
});
