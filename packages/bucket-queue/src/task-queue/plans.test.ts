// Lists of rates, units, setCost, and limits that depend on the key.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTaskQueue, QueueFullError } from '../index.js';
import { Timetable } from './timetable.js';

const TOKENS = { count: 100, interval: 1000, unit: 'tokens' };
const clock = () => performance.now();
const endless = () => new Promise(() => {});

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

async function settled(promises) {
  await vi.runAllTimersAsync();
  return Promise.all(promises);
}

test('a task starts when every rate of a list allows it', async () => {
  const rate = [
    { count: 2, interval: 10 },
    { count: 3, interval: 100 },
  ];
  const queue = createTaskQueue({ concurrency: 9, rate });
  const starts = Array.from({ length: 6 }, () => queue.run(clock));
  expect(await settled(starts)).toEqual([0, 0, 10, 100, 100, 110]);
  expect(queue.rate).toEqual(rate);
});

test('a refund lets a waiting task start at once', async () => {
  const queue = createTaskQueue({ concurrency: 9, rate: TOKENS });
  queue.run(({ setCost }) => setTimeout(() => setCost({ tokens: 10 }), 30), {
    cost: { tokens: 80 },
  });
  expect(await settled([queue.run(clock, { cost: { tokens: 90 } })])).toEqual([30]);
});

test('an increase counts from now, however large, and holds back only tasks with that unit', async () => {
  const queue = createTaskQueue({ concurrency: 9, perKey: { rate: TOKENS } });
  const { setCost } = await queue.run((context) => context, { key: 'a' });
  await vi.advanceTimersByTimeAsync(5000);
  setCost({ tokens: 1e300 });
  const starts = [undefined, { tokens: 1 }].map((cost) => queue.run(clock, { key: 'a', cost }));
  expect(await settled(starts)).toEqual([5000, 6000]);
});

test("a task that is aborted before it begins costs nothing, and its key's other starts still count", async () => {
  const queue = createTaskQueue({ concurrency: 9, perKey: { rate: { count: 2, interval: 100 } } });
  const controller = new AbortController();
  await queue.run(clock, { key: 'a' });
  const aborted = queue.run(clock, { key: 'a', signal: controller.signal });
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  expect(await settled([0, 1].map(() => queue.run(clock, { key: 'a' })))).toEqual([0, 100]);
});

test.each<[unknown, string]>([
  [{ token: 5 }, 'cost may only have tokens'],
  [{ tokens: 101 }, "cost.tokens must be at most the rate's count of 100"],
  [{ tokens: -1 }, 'cost.tokens must be a finite'],
  [{ tokens: '5' }, 'cost.tokens must be a finite'],
  [[5], 'cost must be a finite'],
  [new Map([['tokens', 5]]), 'cost must be a finite'],
  [null, 'cost must be a finite'],
])('the cost %j rejects that task alone', async (cost: any, message) => {
  const queue = createTaskQueue({ concurrency: 1, rate: TOKENS });
  await expect(queue.run(clock, { cost })).rejects.toThrow(message);
  expect(await queue.run(clock, { cost: { tokens: 100 } })).toBe(0);
});

test('a bad setCost throws, and leaves the cost as it was', async () => {
  const queue = createTaskQueue({ concurrency: 1, rate: TOKENS });
  const { setCost } = await queue.run((context) => context, { cost: { tokens: 100 } });
  expect(() => setCost({ tokens: NaN })).toThrow(RangeError);
  expect(() => setCost({ tokens: 0, token: 5 })).toThrow('cost may only have tokens');
  expect(await settled([queue.run(clock, { cost: { tokens: 1 } })])).toEqual([1000]);
});

test('any unit is taken where no rate names one, or where plans differ', async () => {
  for (const perKey of [undefined, () => ({ rate: TOKENS })]) {
    const queue = createTaskQueue({ concurrency: 1, perKey });
    expect(await queue.run(() => 'ran', { key: 'a', cost: { images: 3 } })).toBe('ran');
  }
});

test('perKey is asked when the queue does not know the key', async () => {
  const perKey = vi.fn((key) => ({ rate: { count: key === 'pro' ? 2 : 1, interval: 10 } }));
  const queue = createTaskQueue({ concurrency: 9, perKey });
  const starts = ['pro', 'pro', 'free', 'free'].map((key) => queue.run(clock, { key }));
  expect(await settled(starts)).toEqual([0, 0, 0, 10]);
  expect(perKey.mock.calls.flat()).toEqual(['pro', 'free']);
  await queue.run(clock, { key: 'pro' });
  expect(perKey).toHaveBeenCalledTimes(3);
});

test.each<[string, any, string]>([
  ['throws', () => JSON.parse('?'), 'JSON'],
  ['returns nothing', () => undefined, 'perKey("bad")'],
  ['is async', async () => ({}), 'perKey("bad")'],
  ['misspells a limit', () => ({ concurency: 1 }), 'concurency'],
  ['returns a bad rate', () => ({ rate: [{ count: 0, interval: 1 }] }), 'rate[0].count'],
])('a perKey that %s rejects that task alone', async (_, faulty, message) => {
  const queue = createTaskQueue({
    concurrency: 1,
    perKey: (key) => (key === 'bad' ? faulty() : {}),
  });
  await expect(queue.run(clock, { key: 'bad' })).rejects.toThrow(message);
  expect(await queue.run(() => 'ran', { key: 'good' })).toBe('ran');
  await queue.idle();
});

test('a key at its capacity refuses its own tasks only', async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { capacity: 2 } });
  for (const key of ['a', 'a', 'a', 'b']) queue.run(endless, { key });
  await expect(queue.run(endless, { key: 'a' })).rejects.toBeInstanceOf(QueueFullError);
  await expect(queue.run(endless, { key: 'a' })).rejects.toThrow('the key "a" is at its perKey');
  expect(queue.size).toBe(3);
});

test('clear looks only at what it removes', async () => {
  const queue = createTaskQueue({ concurrency: 1, perKey: { rate: { count: 1, interval: 1e6 } } });
  await Promise.all(Array.from({ length: 2000 }, (_, key) => queue.run(clock, { key })));
  const cleared = queue.run(clock, { key: 0 });
  const removals = vi.spyOn(Timetable.prototype, 'delete');
  const changes = vi.spyOn(Timetable.prototype, 'set');
  for (let round = 0; round < 100; round++) queue.clear();
  expect(removals.mock.calls.length + changes.mock.calls.length).toBe(1);
  vi.restoreAllMocks();
  await expect(cleared).rejects.toMatchObject({ name: 'AbortError' });
});
