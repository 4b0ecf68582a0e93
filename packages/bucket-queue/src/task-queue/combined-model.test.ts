// Keys, plans, rates, costs, delays, retries, maps, pauses and changing limits, all at once.
import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';
import { QueueModel } from '../../fixtures/queue-model.js';

const LEVELS = ['high', 'medium', 'low'] as const;
const KEYS = [undefined, 'a', 0, {}];
const TOKENS = { count: 10, interval: 6, unit: 'tokens' };
const RATES = [
  undefined,
  { count: 2, interval: 3 },
  [{ count: 6, interval: 10 }, { count: 3, interval: 2 }, TOKENS],
];
const COSTS = [0, 0.5, 2, 3, { tokens: 4 }, { tokens: 7 }];
const storage = new AsyncLocalStorage<number>();

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
});

const flush = () => new Promise(setImmediate);

function retryOf(attempts, step) {
  return { attempts, delay: (attempt) => attempt * step, when: (error) => error !== 'fatal' };
}

async function play(seed: number, options): Promise<void> {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const reports = [];
  const queue = createTaskQueue({ ...options, onAttempt: (report) => reports.push(report) });
  const model = new QueueModel(options, KEYS);
  const controllers = [new AbortController(), new AbortController()];
  const [outcomes, events, idlers, attempts] = [new Map(), [], [], []];
  let calls = 0;

  /** An error in a task's function would be retried, so the checks of its start run afterwards. */
  function work(taskOf, context) {
    const store = storage.getStore();
    return new Promise((resolve, reject) => {
      events.push(() => {
        const task = taskOf();
        assert.equal(store, task.id);
        assert.equal(context.attempt, ++task.started);
        attempts.push({ resolve, reject, context });
        model.start(task, attempts.at(-1));
      });
    });
  }

  function call(register, send, costs) {
    const given = {
      key: pick(KEYS),
      cost: pick([undefined, pick(costs)]),
      delay: pick([undefined, undefined, undefined, 1, 6]),
      retry: pick([undefined, undefined, retryOf(1, 1), retryOf(3, 1), retryOf(3, 2)]),
      signal: pick([undefined, undefined, ...controllers])?.signal,
      timeout: pick([undefined, undefined, 3]),
    };
    const task = model.describe(calls++, pick([0, 1, 2]), given);
    const record = (outcome) => {
      outcomes.set(task.id, outcome.name ?? outcome);
      if (outcome.name !== 'RangeError' || model.outcomes.has(task.id)) return;
      // The rate was lowered. The queue dropped this task before it started the ones behind it.
      events.unshift(() => {
        assert(!model.queue.canEverAllow(task), 'rejected a cost that fits');
        model.settle(task, 'RangeError');
      });
    };
    register(task);
    storage
      .run(task.id, () => send(task, { ...given, priority: LEVELS[task.rank] }))
      .then(
        (result) => record(result === 'returned' ? result : 'an error that was returned'),
        (error) => record(error === 'returned' ? 'a result that was thrown' : error),
      );
  }

  function* itemsOf(map, length) {
    for (let at = 0; at < length; at++) {
      const item = { task: undefined };
      events.push(() => (item.task = model.pull(map)));
      yield item;
    }
    events.push(() => (map.hasMore = false));
  }

  function sendMap(map, given) {
    const length = pick([0, 2, 7]);
    return queue
      .map(itemsOf(map, length), (item, context) => work(() => item.task, context), given)
      .then((results) =>
        results.join() === Array(length).fill('returned').join() ? 'returned' : results,
      );
  }

  const sendTask = (task, given) => queue.run((context) => work(() => task, context), given);

  const actions = {
    run: () => call((task) => model.run(task), sendTask, [...COSTS, { tokens: 11 }]),
    map: () => call((map) => model.map(map), sendMap, [0, 2, { tokens: 4 }]),
    end() {
      const attempt = pick(model.attempts);
      if (!attempt) return;
      const outcome = pick(['returned', 'returned', 'returned', 'threw', 'threw', 'fatal']);
      (outcome === 'returned' ? attempt.resolve : attempt.reject)(outcome);
      model.end(attempt, outcome);
    },
    setCost() {
      const [attempt, cost] = [pick(attempts.slice(-4)), pick([...COSTS, { tokens: 50 }])];
      attempt?.context.setCost(cost);
      if (attempt) model.setCost(attempt, cost);
    },
    abort() {
      const at = pick([0, 1]);
      controllers[at].abort('aborted');
      model.abort(controllers[at].signal);
      controllers[at] = new AbortController();
    },
    tick: () => [model.tick(), vi.advanceTimersByTime(1)],
    pause: () => [queue.pause(), (model.isPaused = true)],
    resume: () => [queue.resume(), (model.isPaused = false)],
    pauseFor() {
      const [milliseconds, key] = [pick([0, 2, 9]), pick(KEYS)];
      const scope = key === undefined ? model.queue : model.keys.get(key);
      scope.pausedUntil = Math.max(scope.pausedUntil, model.now + milliseconds);
      queue.pauseFor(milliseconds, key);
    },
    resize: () => (queue.concurrency = model.queue.concurrency = pick([1, 2, 5, Infinity])),
    setRate: () => model.queue.setRate((queue.rate = pick(RATES)), model.now),
    clear: () => [queue.clear(), model.clear()],
    idle() {
      const idler = { wasIdle: false, isResolved: false };
      queue.idle().then(() => (idler.isResolved = true));
      idlers.push(idler);
    },
    close: () => [queue.close(), (model.isClosed = true)],
  };

  async function step(action: string): Promise<void> {
    actions[action]();
    await flush();
    for (const check of events.splice(0)) check();
    for (const task of model.waiting) task.isNew = false;
    model.endMaps();
    model.checkNoneLeftWaiting();
    assert.deepEqual(outcomes, model.outcomes);
    assert.equal(queue.size, model.waiting.length);
    assert.equal(queue.running, model.attempts.length);
    assert.equal(reports.length, attempts.filter(({ isConcluded }) => isConcluded).length);
    for (const { context, isConcluded, task } of model.attempts) {
      assert.equal(context.signal.aborted, Boolean(isConcluded || task.map?.failure));
    }
    for (const idler of idlers) assert.equal(idler.isResolved, (idler.wasIdle ||= model.isIdle));
    const timeouts = model.attempts.filter(({ task, isConcluded }) => task.timeout && !isConcluded);
    const timers = timeouts.length + model.maps.filter(({ failure }) => failure).length;
    assert(vi.getTimerCount() <= timers + 1, 'the queue has more than one timer');
  }

  const common = ['run', 'run', 'end', 'end', 'end', 'tick', 'tick', 'tick'];
  const rare = [...Object.keys(actions), 'resume', 'resume', 'map', 'setCost', 'setCost'].filter(
    (action) => action !== 'close',
  );
  for (let turn = 0; turn < 200; turn++) {
    await step(turn === 185 ? 'close' : pick(random() < 0.75 ? common : rare));
  }
  await step('resume');
  while (!model.isIdle) await step(pick(['end', 'tick']));
  assert.equal(outcomes.size, calls);
  for (const { signal } of controllers) assert.deepEqual(getEventListeners(signal, 'abort'), []);
  vi.advanceTimersByTime(10);
  assert.equal(vi.getTimerCount(), 0);
}

test('exceeds no limit, keeps the order, leaves no task waiting, and settles each call once', async () => {
  const plan = fc.record({
    concurrency: fc.constantFrom(undefined, 1, 2),
    rate: fc.constantFrom<any>(undefined, { count: 2, interval: 2 }, [
      { count: 3, interval: 8 },
      { count: 2, interval: 3 },
      TOKENS,
    ]),
    capacity: fc.constantFrom(undefined, 4),
  });
  const plans = fc.tuple(plan, plan).map((both) => (key) => both[key === 'a' ? 0 : 1]);
  const options = fc.record({
    concurrency: fc.constantFrom(1, 3, Infinity),
    rate: fc.constantFrom<any>(...RATES),
    perKey: fc.oneof(fc.constant(undefined), plan, plans),
    retry: fc.constantFrom(undefined, retryOf(2, 1)),
    capacity: fc.constantFrom(undefined, 12),
    weights: fc.constantFrom(undefined, { high: 3, medium: 2, low: 1 }),
  });
  await fc.assert(fc.asyncProperty(fc.nat(), options, play), {
    numRuns: 200,
    endOnFailure: true,
    includeErrorInReport: true,
  });
});
