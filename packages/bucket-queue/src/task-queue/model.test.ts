import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, test, vi } from 'vitest';
import { createTaskQueue } from '../index.js';

const LEVELS = ['high', 'medium', 'low'] as const;
const storage = new AsyncLocalStorage<number>();

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
});

const flush = () => new Promise(setImmediate);

/** The naive queue: arrays that are searched, and a clock that is looked at every millisecond. */
class Model {
  waiting = [];
  running = [];
  starts = [];
  outcomes = new Map();
  isPaused = false;
  isClosed = false;

  constructor(
    public concurrency,
    public rate,
  ) {}

  settle(task, outcome) {
    if (!this.outcomes.has(task.id)) this.outcomes.set(task.id, outcome);
  }

  run(task) {
    if (task.signal?.aborted) this.settle(task, 'aborted');
    else if (this.isClosed) this.settle(task, 'QueueClosedError');
    else this.waiting.push(task);
  }

  end(task, outcome) {
    this.settle(task, outcome);
    this.running = this.running.filter((other) => other !== task);
  }

  clear() {
    for (const task of this.waiting.splice(0)) this.settle(task, 'AbortError');
  }

  update(now) {
    for (const task of [...this.waiting, ...this.running]) {
      if (task.signal?.aborted) this.settle(task, 'aborted');
      if (now >= task.startTime + task.timeout) this.settle(task, 'TimeoutError');
    }
    this.waiting = this.waiting.filter(({ id }) => !this.outcomes.has(id));
    this.waiting.sort((a, b) => a.rank - b.rank);
    while (this.waiting.length > 0 && !this.isPaused && this.running.length < this.concurrency) {
      const recent = this.starts.filter(([, time]) => time > now - this.rate?.interval);
      if (recent.length >= this.rate?.count) break;
      const task = this.waiting.shift();
      task.startTime = now;
      this.starts.push([task.id, now]);
      if (task.kind === 'waits') this.running.push(task);
      else this.settle(task, task.kind);
    }
  }
}

async function play(seed: number, concurrency: number, rate): Promise<void> {
  const random = seededRandom(seed);
  const pick = (options) => options[Math.floor(random() * options.length)];
  const queue = createTaskQueue({ concurrency, rate });
  const model = new Model(concurrency, rate);
  const controllers = [new AbortController(), new AbortController()];
  const [starts, outcomes, promises] = [[], new Map(), []];
  let lastId = 0;

  function expectWhen(promise, isDue) {
    const entry = { isDue, wasDue: false, isResolved: false };
    promise.then(() => (entry.isResolved = true));
    promises.push(entry);
  }
  const isIdle = () => model.waiting.length + model.running.length === 0;

  const actions = {
    run() {
      const task: any = {
        id: ++lastId,
        rank: pick([0, 1, 2]),
        kind: pick(['waits', 'waits', 'waits', 'returned', 'threw']),
        signal: pick([undefined, ...controllers])?.signal,
        timeout: pick([undefined, 2, 7]),
      };
      const work = (context) => {
        starts.push([storage.getStore(), performance.now()]);
        task.context = context;
        if (task.kind === 'threw') throw 'threw';
        if (task.kind === 'returned') return 'returned';
        return new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
      };
      const options = { priority: LEVELS[task.rank], signal: task.signal, timeout: task.timeout };
      const record = (outcome) => outcomes.set(task.id, outcome.name ?? outcome);
      storage
        .run(task.id, () => queue.run(work, options))
        .then(
          (result) => record(result === 'returned' ? result : 'an error that was returned'),
          (error) => record(error === 'returned' ? 'a result that was thrown' : error),
        );
      model.run(task);
    },
    end() {
      const task = pick(model.running);
      if (!task) return;
      const outcome = pick(['returned', 'threw']);
      (outcome === 'returned' ? task.resolve : task.reject)(outcome);
      model.end(task, outcome);
    },
    abort() {
      const at = pick([0, 1]);
      controllers[at].abort('aborted');
      if (random() < 0.8) controllers[at] = new AbortController();
    },
    tick: () => vi.advanceTimersByTime(1),
    stepClock: () => vi.setSystemTime(Date.now() + pick([-1e6, 1e6])),
    pause: () => [queue.pause(), (model.isPaused = true)],
    resume: () => [queue.resume(), (model.isPaused = false)],
    resize: () => (queue.concurrency = model.concurrency = pick([1, 2, 5, Infinity])),
    clear: () => [queue.clear(), model.clear()],
    idle: () => expectWhen(queue.idle(), isIdle),
    whenBelow() {
      const size = pick([1, 2, 5]);
      expectWhen(queue.whenBelow(size), () => model.waiting.length < size);
    },
    close: () => [expectWhen(queue.close(), isIdle), (model.isClosed = true)],
  };

  async function step(action: string): Promise<void> {
    actions[action]();
    await flush();
    model.update(performance.now());
    assert.deepEqual(starts, model.starts);
    assert.deepEqual(outcomes, model.outcomes);
    assert.deepEqual([queue.size, queue.running], [model.waiting.length, model.running.length]);
    for (const { id, context } of model.running) {
      if (random() < 0.2) assert.equal(context.signal.aborted, outcomes.has(id));
    }
    for (const entry of promises) assert.equal(entry.isResolved, (entry.wasDue ||= entry.isDue()));
    if (isIdle()) assert.equal(vi.getTimerCount(), 0);
  }

  const common = ['run', 'run', 'run', 'end', 'end', 'tick', 'tick', 'tick'];
  const rare = [...Object.keys(actions).filter((action) => action !== 'close'), 'resume'];
  for (let turn = 0; turn < 150; turn++) {
    await step(turn === 135 ? 'close' : pick(random() < 0.75 ? common : rare));
  }
  await step('resume');
  while (!isIdle()) await step(pick(['end', 'tick']));
  assert.equal(outcomes.size, lastId);
  for (const { signal } of controllers) assert.deepEqual(getEventListeners(signal, 'abort'), []);
}

test('starts, settles and waits as a naive queue does, each task in its own context', async () => {
  const rate = fc.constantFrom(undefined, { count: 1, interval: 3 }, { count: 4, interval: 10 });
  await fc.assert(fc.asyncProperty(fc.nat(), fc.constantFrom(1, 3, Infinity), rate, play), {
    numRuns: 100,
  });
});
