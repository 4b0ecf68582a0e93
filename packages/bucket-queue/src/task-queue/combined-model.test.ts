// Keys, costs, delays, retries, pauses and changing limits, all at once. Where model.test.ts predicts
// each start, this model watches the queue's starts and checks that each was allowed and none was missed.
import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const LEVELS = ['high', 'medium', 'low'] as const;
const KEYS = [undefined, 'a', 0, {}];
const storage = new AsyncLocalStorage<number>();

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
});

const flush = () => new Promise(setImmediate);

/** The limits of the queue or of one key, judged from a list of all its starts. */
class Scope {
  running = 0;
  starts = [];
  pausedUntil = 0;
  concurrency;
  rate;

  constructor({ concurrency = Infinity, rate = undefined } = {}) {
    this.concurrency = concurrency;
    this.rate = rate;
  }

  recent(now) {
    return this.starts.filter(({ time }) => time + this.rate?.interval > now);
  }

  isOpen(now) {
    return this.running < this.concurrency && now >= this.pausedUntil;
  }

  allows({ cost }, now) {
    const spent = this.recent(now).reduce((sum, start) => sum + start.cost, 0);
    return this.isOpen(now) && spent + cost <= (this.rate?.count ?? Infinity);
  }
}

class Model {
  /** In the order in which they joined their lanes. */
  due = [];
  delayed = [];
  attempts = [];
  outcomes = new Map();
  now = performance.now();
  isPaused = false;
  isClosed = false;
  queue;
  keys;

  constructor(public options) {
    this.queue = new Scope(options);
    this.keys = new Map(
      KEYS.map((key) => [key, new Scope(key === undefined ? {} : options.perKey)]),
    );
  }

  get waiting() {
    return [...this.due, ...this.delayed];
  }

  scopesOf(task) {
    return [this.queue, this.keys.get(task.key)];
  }

  settle(task, outcome) {
    assert(!this.outcomes.has(task.id));
    this.outcomes.set(task.id, outcome);
    this.due = this.due.filter((other) => other !== task);
    this.delayed = this.delayed.filter((other) => other !== task);
  }

  wait(task, delay) {
    task.dueAt = this.now + delay;
    (delay > 0 ? this.delayed : this.due).push(task);
  }

  run(task) {
    if (this.scopesOf(task).some(({ rate }) => task.cost > rate?.count))
      this.settle(task, 'RangeError');
    else if (this.isClosed) this.settle(task, 'QueueClosedError');
    else if (this.waiting.length >= this.options.capacity) this.settle(task, 'QueueFullError');
    else this.wait(task, task.delay);
  }

  start(task, attempt) {
    assert(!this.isPaused, 'started during a pause');
    assert(this.heads().includes(task), 'started early, twice or out of order');
    if (!this.options.weights) {
      // The queue's timer may fire before a timeout of the same millisecond, and so before its retry.
      const passed = this.startable().filter(
        ({ rank, timedOutAt }) => rank < task.rank && timedOutAt !== this.now,
      );
      assert.deepEqual(passed, [], 'passed a more urgent task');
    }
    for (const scope of this.scopesOf(task)) {
      assert(scope.allows(task, this.now), 'exceeded a limit');
      scope.running++;
      scope.starts.push({ time: this.now, cost: task.cost });
    }
    this.due = this.due.filter((other) => other !== task);
    this.attempts.push(Object.assign(attempt, { task, timeoutAt: this.now + task.timeout }));
  }

  /** Only the first outcome of an attempt counts. */
  conclude(attempt, outcome) {
    if (attempt.isConcluded) return;
    attempt.isConcluded = true;
    const { task } = attempt;
    const isFinal = ['returned', 'aborted', 'fatal'].includes(outcome);
    if (isFinal || task.started >= (task.retry?.attempts ?? 1)) this.settle(task, outcome);
    else this.wait(task, task.retry.delay(task.started));
  }

  end(attempt, outcome) {
    this.conclude(attempt, outcome);
    this.attempts = this.attempts.filter((other) => other !== attempt);
    for (const scope of this.scopesOf(attempt.task)) scope.running--;
  }

  abort(signal) {
    for (const task of this.waiting) if (task.signal === signal) this.settle(task, 'aborted');
    for (const attempt of this.attempts) {
      if (attempt.task.signal === signal) this.conclude(attempt, 'aborted');
    }
  }

  tick() {
    this.now++;
    this.due.push(...this.delayed.filter(({ dueAt }) => dueAt <= this.now));
    this.delayed = this.delayed.filter(({ dueAt }) => dueAt > this.now);
  }

  timeOut() {
    for (const attempt of this.attempts) {
      if (attempt.timeoutAt !== this.now) continue;
      attempt.task.timedOutAt = this.now;
      this.conclude(attempt, 'TimeoutError');
    }
  }

  /** The oldest task of each key at each level. */
  heads() {
    return this.due.filter(
      (task) => task === this.due.find(({ key, rank }) => key === task.key && rank === task.rank),
    );
  }

  /** Those that their key must let start: it keeps its rate for no costlier task at another level. */
  startable() {
    const heads = this.heads();
    return heads.filter(({ key, rank }) =>
      heads
        .filter((rival) => rival.key === key && (this.options.weights || rival.rank <= rank))
        .every((rival) => this.keys.get(key).allows(rival, this.now)),
    );
  }

  /** A startable task may wait only while the queue keeps its rate for a task whose turn it can be. */
  checkNoneLeftWaiting() {
    const startable = this.startable();
    if (this.isPaused || !this.queue.isOpen(this.now) || startable.length === 0) return;
    const urgent = Math.min(...startable.map(({ rank }) => rank));
    const isHolder = (task) =>
      (this.options.weights || task.rank <= urgent) &&
      this.keys.get(task.key).allows(task, this.now) &&
      task.cost <= this.queue.rate?.count &&
      !this.queue.allows(task, this.now);
    assert(this.heads().some(isHolder), 'left a task waiting that could start');
  }
}

async function play(seed: number, options): Promise<void> {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const queue = createTaskQueue(options);
  const model = new Model(options);
  const controllers = [new AbortController(), new AbortController()];
  const [tasks, outcomes, events, idlers] = [[], new Map(), [], []];
  const isIdle = () => model.waiting.length + model.attempts.length === 0;

  const actions = {
    run() {
      const given = {
        key: pick(KEYS),
        cost: pick([undefined, undefined, 0, 0.5, 2, 3]),
        delay: pick([undefined, undefined, undefined, 1, 6]),
        retry: pick([undefined, undefined, retryOf(1, 0), retryOf(3, 0), retryOf(3, 2)]),
        signal: pick([undefined, undefined, ...controllers])?.signal,
        timeout: pick([undefined, undefined, 3]),
      };
      const { cost = 1, delay = 0, retry = options.retry } = given;
      const task = {
        ...given,
        cost,
        delay,
        retry,
        id: tasks.length,
        rank: pick([0, 1, 2]),
        started: 0,
      };
      tasks.push(task);
      const work = (context) =>
        new Promise((resolve, reject) => {
          const store = storage.getStore();
          events.push(() => {
            assert.equal(store, task.id);
            assert.equal(context.attempt, ++task.started);
            model.start(task, { resolve, reject, context });
          });
        });
      const record = (outcome) => {
        outcomes.set(task.id, outcome.name ?? outcome);
        if (outcome.name !== 'RangeError' || model.outcomes.has(task.id)) return;
        // The rate was lowered. The queue dropped this task before it started the ones behind it.
        events.unshift(() => {
          assert(task.cost > model.queue.rate.count, 'rejected a cost that fits');
          model.settle(task, 'RangeError');
        });
      };
      model.run(task);
      storage
        .run(task.id, () => queue.run(work, { ...given, priority: LEVELS[task.rank] }))
        .then(
          (result) => record(result === 'returned' ? result : 'an error that was returned'),
          (error) => record(error === 'returned' ? 'a result that was thrown' : error),
        );
    },
    end() {
      const attempt = pick(model.attempts);
      if (!attempt) return;
      const outcome = pick(['returned', 'returned', 'threw', 'threw', 'fatal']);
      (outcome === 'returned' ? attempt.resolve : attempt.reject)(outcome);
      model.end(attempt, outcome);
    },
    abort() {
      const at = pick([0, 1]);
      controllers[at].abort('aborted');
      model.abort(controllers[at].signal);
      controllers[at] = new AbortController();
    },
    tick: () => [model.tick(), vi.advanceTimersByTime(1), model.timeOut()],
    pause: () => [queue.pause(), (model.isPaused = true)],
    resume: () => [queue.resume(), (model.isPaused = false)],
    pauseFor() {
      const [milliseconds, key] = [pick([0, 2, 9]), pick(KEYS)];
      const scope = key === undefined ? model.queue : model.keys.get(key);
      scope.pausedUntil = Math.max(scope.pausedUntil, model.now + milliseconds);
      queue.pauseFor(milliseconds, key);
    },
    resize: () => (queue.concurrency = model.queue.concurrency = pick([1, 2, 5, Infinity])),
    setRate() {
      model.queue.starts = model.queue.recent(model.now);
      queue.rate = model.queue.rate = pick(RATES);
    },
    clear() {
      queue.clear();
      for (const task of model.waiting) model.settle(task, 'AbortError');
    },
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
    // An error in a task's function would be retried, so the checks of its start run out here.
    for (const check of events.splice(0)) check();
    model.checkNoneLeftWaiting();
    assert.deepEqual(outcomes, model.outcomes);
    assert.equal(queue.size, model.waiting.length);
    assert.equal(queue.running, model.attempts.length);
    for (const { context, isConcluded = false } of model.attempts) {
      assert.equal(context.signal.aborted, isConcluded);
    }
    for (const idler of idlers) assert.equal(idler.isResolved, (idler.wasIdle ||= isIdle()));
    const timeouts = model.attempts.filter(({ task, isConcluded }) => task.timeout && !isConcluded);
    assert(vi.getTimerCount() <= timeouts.length + 1, 'the queue has more than one timer');
  }

  const common = ['run', 'run', 'run', 'end', 'end', 'tick', 'tick', 'tick'];
  const rare = [...Object.keys(actions).filter((action) => action !== 'close'), 'resume', 'resume'];
  for (let turn = 0; turn < 200; turn++) {
    await step(turn === 185 ? 'close' : pick(random() < 0.8 ? common : rare));
  }
  await step('resume');
  while (!isIdle()) await step(pick(['end', 'tick']));
  assert.equal(outcomes.size, tasks.length);
  for (const { signal } of controllers) assert.deepEqual(getEventListeners(signal, 'abort'), []);
  vi.advanceTimersByTime(10);
  assert.equal(vi.getTimerCount(), 0);
}

const RATES = [undefined, { count: 2, interval: 3 }, { count: 6, interval: 10 }];

function retryOf(attempts, step) {
  return { attempts, delay: (attempt) => attempt * step, when: (error) => error !== 'fatal' };
}

test('exceeds no limit, leaves no task waiting, and settles each task once in its own context', async () => {
  const options = fc.record({
    concurrency: fc.constantFrom(1, 3, Infinity),
    rate: fc.constantFrom(...RATES),
    perKey: fc.record({
      concurrency: fc.constantFrom(undefined, 1, 2),
      rate: fc.constantFrom(undefined, { count: 1, interval: 2 }, { count: 3, interval: 8 }),
    }),
    retry: fc.constantFrom(undefined, retryOf(2, 1)),
    capacity: fc.constantFrom(undefined, 12),
    weights: fc.constantFrom(undefined, { high: 3, medium: 2, low: 1 }),
  });
  await fc.assert(fc.asyncProperty(fc.nat(), options, play), {
    numRuns: 200,
    endOnFailure: true,
  });
});
