import { startSingle } from '#testing/redis-topologies.js';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { clock, gauge, hold, sharing, sleep } from '../../fixtures/shared-queues.js';

const HOUR = 3_600_000;
const times = (length, make) => Promise.all(Array.from({ length }, (_, at) => make(at)));
let topology, admin;

beforeAll(async () => {
  topology = await startSingle();
  admin = topology.nodes[0].admin;
});
afterAll(() => topology.stop());

async function share(options = {}) {
  const client = await topology.connect.ioredis();
  return { calls: vi.spyOn(client, 'evalsha').mock.calls, ...sharing(client, options) };
}

test.each<[string, object, object?]>([
  ['one slot', { concurrency: 1 }],
  ['slots', { concurrency: 8 }],
  ["a key's slot", { perKey: { concurrency: 1 } }],
  ['a rate', { rate: { count: 5, interval: 20 } }],
  ['a rate that it needs all of', { rate: { count: 5, interval: 20 } }, { cost: 5 }],
])('a busy queue cannot keep another from %s', async (_, limits, options) => {
  const { open } = await share();
  const [busy, other] = [open(limits), open(limits)];
  const { seen, work } = gauge();
  times(3000, () => busy.run(() => work(), { key: 'ada' })).catch(() => {});
  await vi.waitFor(() => expect(seen.calls).toBeGreaterThan(0));
  await times(5, () => other.run(() => work(), { key: 'ada', ...options }));
  expect(busy.size).toBeGreaterThan(1500);
});

test('a busy queue cannot keep out one with a lower concurrency, as in a rolling deploy', async () => {
  const { open } = await share();
  const [busy, strict] = [open({ concurrency: 10 }), open({ concurrency: 3 })];
  const { seen, work } = gauge();
  times(20_000, (at) => busy.run(() => work(5 + (at % 7)))).catch(() => {});
  await vi.waitFor(() => expect(seen.now).toBe(10), { interval: 1 });
  expect(await strict.run(() => seen.now)).toBeLessThan(10);
  expect(busy.size).toBeGreaterThan(10_000);
});

test('urgent keys that others have used up do not hold up another key, also on a slow link', async () => {
  const client = await topology.connect.ioredis();
  const send = client.evalsha.bind(client);
  const { open } = sharing(client);
  const perKey = { rate: { count: 1, interval: HOUR } };
  const [rival, queue] = [open({ perKey }), open({ concurrency: 1, perKey })];
  await times(50, (key) => rival.run(clock, { key }));
  client.evalsha = (...args) => sleep(5).then(() => send(...args));
  times(50, (key) => queue.run(clock, { key, priority: 'high' })).catch(() => {});
  await times(5, (key) => queue.run(clock, { key: `fresh ${key}` }));
  expect(queue.size).toBe(50);
});

test('levels keep their weights while starts are refused', async () => {
  const { open } = await share();
  const weights = { high: 3, medium: 2, low: 1 };
  const [queue, rival] = [open({ concurrency: 4, weights }), open({ concurrency: 4 })];
  await times(3, () => hold(rival));
  const order = [];
  queue.pause();
  for (let at = 0; at < 48; at++) {
    const priority = at % 2 ? 'low' : 'high';
    queue.run(() => order.push(priority), { priority });
  }
  queue.resume();
  await queue.idle();
  expect(order.slice(0, 24).filter((priority) => priority === 'low')).toHaveLength(6);
});

test('each queue holds the shared counts to its own numbers', async () => {
  const { open } = await share();
  const strict = open({ concurrency: 2, rate: { count: 4, interval: HOUR } });
  const loose = open({ concurrency: 9 });
  await strict.run(clock);
  const held = await times(3, () => hold(loose));
  const work = vi.fn();
  const waiting = strict.run(work);
  for (const { end } of held) await sleep(20).then(end);
  await sleep(150);
  expect(work).not.toHaveBeenCalled();
  strict.rate = { count: 5, interval: HOUR };
  await waiting;
});

test('an idle queue sends nothing, and a blocked one only a few calls however many keys wait', async () => {
  const { open, calls } = await share();
  const [queue, rival] = [0, 1].map(() => open({ perKey: { concurrency: 1 } }));
  await queue.run(clock);
  await queue.idle();
  calls.length = 0;
  await sleep(200);
  expect(calls).toEqual([]);

  await times(1000, (key) => hold(rival, { key }));
  times(1000, (key) => queue.run(clock, { key })).catch(() => {});
  await sleep(1000);
  await queue.run(clock, { key: 'free' });
  calls.length = 0;
  await sleep(1000);
  expect(calls.length).toBeLessThan(40);
  expect(queue.size).toBe(1000);
});

test('calls and stored windows stay small with many keys and a rate of a million an hour', async () => {
  const { open, calls, key } = await share();
  const queue = open({ rate: { count: 1e6, interval: HOUR }, perKey: { concurrency: 1 } });
  await times(100_000, (key) => queue.run(clock, { key }));
  await queue.idle();
  expect(Math.max(...calls.map(([, keys]) => keys))).toBeLessThanOrEqual(256);
  expect(await admin.strlen(`{${key}}:limits:v1:queue`)).toBeLessThan(300);
  expect(await admin.keys(`{${key}}*`)).toHaveLength(1);
});

test('keys expire when idle', async () => {
  const { open, key } = await share();
  const queue = open({ perKey: { rate: { count: 1, interval: 100 } } });
  queue.pauseFor(50, 'bo');
  await queue.run(clock, { key: 'ada' });
  await queue.close();
  await vi.waitFor(async () => expect(await admin.keys(`{${key}}*`)).toEqual([]), 5000);
});

test('any text is a key or a unit of its own, and huge numbers are taken', async () => {
  const { open, errors } = await share();
  const keys = [1, '1', '', 'queue', '}{', '\ud800', '\udc00', '"]) return 1 --', '__proto__', NaN];
  const units = keys.slice(3, -1).map((unit) => ({ count: 1e300, interval: 1e308, unit }));
  const cost = Object.fromEntries(units.map(({ unit }) => [unit, 1]));
  const queues = keys.map(() => open({ perKey: { concurrency: 1, rate: units } }));
  for (const { context, end } of await times(keys.length, (at) =>
    hold(queues[at], { key: keys[at], cost }),
  )) {
    context.setCost({ queue: 1e308 });
    end();
  }
  queues[0].pauseFor(1e308, 1);
  await times(keys.length, (at) => queues[at].idle());
  expect(errors).toEqual([]);
});

test('the documented permissions are enough, and onError names one that is missing', async () => {
  const rules = ['~{api}:limits:*', '+eval', '+evalsha', '+time', '+mget', '+set', '+del', '+info'];
  await admin.call('ACL', 'SETUSER', 'worker', 'on', '>secret', ...rules, '-evalsha');
  const client = await topology.connect.ioredis({ username: 'worker', password: 'secret' });
  const { open, errors } = sharing(client, { key: 'api' });
  const queue = open({});
  const result = queue.run(() => 'ran', { key: 'ada' });
  await vi.waitFor(() => expect(errors[0].message).toMatch(/NOPERM.*evalsha/), 5000);
  await admin.call('ACL', 'SETUSER', 'worker', '+evalsha');
  expect(await result).toBe('ran');
  await queue.idle();
  expect(await admin.keys('{api}*')).not.toContain('{api}:limits:v1:string:ada');
});

test('limits that were stored in format 1 still hold', async () => {
  const stored = JSON.parse(
    readFileSync(new URL('../../fixtures/limits-v1.json', import.meta.url), 'utf8'),
  );
  for (const [name, hex] of Object.entries<string>(stored.keys))
    await admin.set(name, Buffer.from(hex, 'hex'));
  const { open } = await share({ key: 'stored' });
  const queue = open({ perKey: stored.perKey });
  const work = vi.fn();
  for (const key of ['paused', 'held', 7])
    queue.run(work, { key, cost: { tokens: 41 } }).catch(() => {});
  await sleep(100);
  await open({ perKey: stored.perKey }).run(clock, { key: 'new', cost: { tokens: 100 } });
  expect(work).not.toHaveBeenCalled();
  queue.clear();
  expect(await queue.run(() => 'fits', { key: 7, cost: { tokens: 40 } })).toBe('fits');
});
