import { checkFunction, checkSignal } from '#common/checks.js';
import { refuseNumber } from '#common/errors.js';
import { checkOptions, NO_OPTIONS } from '#common/options.js';
import { QueueClosedError, QueueFullError } from '../errors.js';
import { checkLimit, readLevels } from '../levels/settings.js';
import type { Priority, RequiredLevels } from '../levels/types.js';
import { opaquePrototype } from '../opaque.js';
import { Limits } from './limits.js';
import {
  checkDuration,
  QUEUE_OPTIONS,
  readCost,
  readPerKey,
  readRate,
  readRetry,
  RUN,
  RUN_OPTIONS,
} from './options.js';
import { platformError } from './platform-error.js';
import { Runner } from './runner.js';
import { Scheduler } from './scheduler.js';
import { Task } from './task.js';
import type { RunOptions, TaskQueueContext, TaskQueue, TaskQueueOptions } from './types.js';

const CREATE = 'create a task queue';
const CHANGE = 'change a task queue';
const PAUSE = 'pause a task queue';
const PROTOTYPE = /* @__PURE__ */ opaquePrototype('TaskQueue');

/** Creates a queue that runs async functions by priority, within concurrency and rate limits. O(levels). */
export function createTaskQueue<const Level extends string = Priority>(
  options: TaskQueueOptions<Level> & RequiredLevels<NoInfer<Level>>,
): TaskQueue<NoInfer<Level>> {
  checkOptions(CREATE, options, QUEUE_OPTIONS);
  const { concurrency, capacity = Infinity } = options;
  checkLimit(CREATE, 'concurrency', concurrency);
  checkLimit(CREATE, 'capacity', capacity);
  const levels = readLevels(CREATE, options);
  const limits = new Limits(concurrency, readRate(CREATE, 'rate', options.rate));
  const perKey = readPerKey(CREATE, options.perKey);
  const defaultRetry = readRetry(CREATE, options.retry);
  const scheduler = new Scheduler(levels, limits, perKey);
  const runner = new Runner(scheduler);
  let isClosed = false;

  function maxCostOf(key: unknown): number {
    const keyRate = key === undefined ? undefined : perKey?.rate;
    return Math.min(limits.window.maxCost, keyRate?.count ?? Infinity);
  }

  function run<Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    runOptions: RunOptions<Level> = NO_OPTIONS,
  ): Promise<Result> {
    try {
      checkFunction(RUN, 'the task', work);
      checkOptions(RUN, runOptions, RUN_OPTIONS);
      const { priority = levels.defaultPriority, signal, timeout = Infinity } = runOptions;
      const rank = levels.rankOf(RUN, priority);
      checkSignal(RUN, signal);
      if (typeof timeout !== 'number' || !(timeout > 0)) {
        refuseNumber(RUN, 'timeout must be a positive number of milliseconds', timeout);
      }
      const { key, delay = 0, cost: givenCost } = runOptions;
      checkDuration(RUN, 'delay', delay);
      const cost = givenCost === undefined ? 1 : readCost(givenCost, maxCostOf(key));
      const retry = readRetry(RUN, runOptions.retry) ?? defaultRetry;
      if (signal?.aborted) throw signal.reason;
      if (isClosed) throw new QueueClosedError('enqueue');
      if (scheduler.size >= capacity) throw new QueueFullError(capacity);

      const lane = scheduler.laneOf(RUN, rank, key);
      const isPlain = cost === 1 && delay === 0 && !retry;
      const terms = isPlain ? lane.plainTerms : { ...lane.plainTerms, cost, retry };
      return runner.run(new Task(work, terms, signal, timeout), delay) as Promise<Result>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  // No member uses `this`, so each can be passed around on its own.
  const queue: TaskQueue<Level> = {
    get size() {
      return scheduler.size;
    },
    get running() {
      return limits.running;
    },
    get isPaused() {
      return scheduler.isPaused;
    },
    get isClosed() {
      return isClosed;
    },
    get concurrency() {
      return limits.concurrency;
    },
    set concurrency(limit) {
      checkLimit(CHANGE, 'concurrency', limit);
      limits.concurrency = limit;
      scheduler.admit();
    },
    get rate() {
      return limits.window.rate;
    },
    set rate(rate) {
      limits.window.rate = readRate(CHANGE, 'rate', rate);
      scheduler.admit();
    },
    run,
    pause() {
      scheduler.isPaused = true;
      scheduler.admit();
    },
    pauseFor(milliseconds, key) {
      checkDuration(PAUSE, 'the duration', milliseconds);
      scheduler.pauseFor(PAUSE, milliseconds, key);
    },
    resume() {
      scheduler.isPaused = false;
      scheduler.admit();
    },
    idle: () => scheduler.idle(),
    async whenBelow(size) {
      checkLimit('wait for a task queue', 'size', size);
      await scheduler.whenBelow(size);
    },
    clear(reason = platformError('AbortError', 'Cannot run a task: the queue was cleared')) {
      scheduler.clear(reason);
    },
    close() {
      isClosed = true;
      return scheduler.idle();
    },
    toJSON: () => ({ size: scheduler.size, running: limits.running }),
  };
  Object.setPrototypeOf(queue, PROTOTYPE);
  return Object.defineProperty(queue, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => `TaskQueue { size: ${scheduler.size}, running: ${limits.running} }`,
  });
}
