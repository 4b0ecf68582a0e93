import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RedisLeaderboard } from './index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** An increment, on a client that fails with `message` for a while and then answers 1. */
async function outcomeAfter(message: string, outage: number, rememberFor?: number) {
  const end = Date.now() + outage;
  const answer = async () => (Date.now() < end ? Promise.reject(new Error(message)) : '["-1"]');
  const client = { zadd() {}, defineCommand() {}, evalsha: answer, eval: answer };
  const board = new RedisLeaderboard(client, { key: 'cup', rememberFor });
  const outcome = board.increment('ada').catch((error) => error.message);
  await vi.runAllTimersAsync();
  return outcome;
}

const IN_REDIS_6 = 'ERR Error running script (call to f_0a1b): @user_script:5: @user_script: 5: ';

test.each([
  'NOREPLICAS Not enough good replicas to write.',
  `${IN_REDIS_6}-NOREPLICAS Not enough good replicas to write.`,
  `${IN_REDIS_6}-READONLY You can't write against a read only replica.`,
])('retries after %s', async (message) => {
  expect(await outcomeAfter(message, 100)).toBe(1);
});

test("does not retry after a script's other errors", async () => {
  const message = `${IN_REDIS_6}-OOM command not allowed when used memory > 'maxmemory'.`;
  expect(await outcomeAfter(message, 1)).toBe(message);
});

test("outlasts a Cluster's default timeout and node-redis's wait for the new slots", async () => {
  expect(await outcomeAfter('The client is offline', 25_000)).toBe(1);
});

test('gives up after 30 seconds, or half of rememberFor', async () => {
  expect(await outcomeAfter('The client is offline', 31_000)).toBe('The client is offline');
  expect(await outcomeAfter('The client is offline', 6000, 10_000)).toBe('The client is offline');
});

test('a reset is not sent if the read before it never gets an answer', async () => {
  const zrange = vi.fn(() => Promise.reject(new Error('Socket closed unexpectedly')));
  const write = vi.fn(async () => '[1]');
  const client = { zadd() {}, defineCommand() {}, evalsha: write, eval: write, zrange };
  const board = new RedisLeaderboard(client, { key: 'cup' });
  await expect(board.toArray()).rejects.toThrow('Socket closed');
  expect(zrange).toHaveBeenCalledOnce();

  const outcomes = Promise.allSettled([board.toArray(), board.clear()]);
  await vi.runAllTimersAsync();
  expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(write).not.toHaveBeenCalled();
  await board.clear();
  expect(write).toHaveBeenCalledOnce();
});
