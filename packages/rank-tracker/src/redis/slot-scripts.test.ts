import { expect, onTestFinished, test, vi } from 'vitest';
import { RedisLeaderboard } from './index.js';

test('a board works without TextEncoder, which jsdom lacks', async () => {
  vi.stubGlobal('TextEncoder', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const client = { zadd() {}, evalsha() {}, defineCommand() {}, eval: async () => '["-3"]' };
  expect(await new RedisLeaderboard(client, { key: 'cup' }).increment('ada', 3)).toBe(3);
});
