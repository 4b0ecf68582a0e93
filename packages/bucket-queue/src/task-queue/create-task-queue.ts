import { checkFunction, checkSignal } from '#common/checks.js';
import { refuseNumber } from '#common/errors.js';
import { KnownOptions, NO_OPTIONS } from '#common/known-options.js';
import { QueueClosedError } from '../errors.js';
import type { Priority } from '../level-queue/types.js';
import { checkLimit, readLevels } from '../levels/settings.js';
import { opaquePrototype } from '../opaque.js';
import { RateWindow } from './rate-window.js';
import { Scheduler } from './scheduler.js';
import { Task } from './task.js';
import type { RunOptions, TaskQueueContext, TaskQueue, TaskQueueOptions } from './types.js';

const CREATE = 'create a task queue';
const RUN = 'run a task';
const PROTOTYPE = /* @__PURE__ */ opaquePrototype('TaskQueue');

const OPTIONS = /* @__PURE__ */ new KnownOptions<TaskQueueOptions>(
  {
    concurrency: 'number',
    rate: 'object',
    levels: 'object',
    defaultPriority: 'string',
    weights: 'object',
  },
  { intervalCap: ['rate', 'number'], maxConcurrent: ['concurrency'], rateLimit: ['rate'] },
);

const RUN_OPTIONS = /* @__PURE__ */ new KnownOptions<RunOptions>(
  { priority: 'string', signal: 'object', timeout: 'number' },
  { abortSignal: ['signal'], timeoutMs: ['timeout'] },
);

/** Creates a queue that runs async functions by level, within limits. O(levels). */
export function createTaskQueue<const Level extends string = Priority>(
  options: TaskQueueOptions<Level>,
): TaskQueue<NoInfer<Level>> {
  OPTIONS.check(CREATE, options);
  const { concurrency, rate } = options;
  checkLimit(CREATE, 'concurrency', concurrency);
  const levels = readLevels(CREATE, options);
  const rateWindow = rate === undefined ? undefined : new RateWindow(CREATE, rate);
  const scheduler = new Scheduler(levels, concurrency, rateWindow);
  let isClosed = false;

  function run<Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    runOptions: RunOptions<Level> = NO_OPTIONS,
  ): Promise<Result> {
    try {
      checkFunction(RUN, 'the task', work);
      RUN_OPTIONS.check(RUN, runOptions);
      const { priority = levels.defaultPriority, signal, timeout = Infinity } = runOptions;
      const rank = levels.rankOf(RUN, priority);
      checkSignal(RUN, signal);
      if (typeof timeout !== 'number' || !(timeout > 0)) {
        refuseNumber(RUN, 'timeout must be a positive number of milliseconds', timeout);
      }
      if (signal?.aborted) throw signal.reason;
      if (isClosed) throw new QueueClosedError('enqueue');
      return scheduler.add(new Task(work, signal, timeout), rank) as Promise<Result>;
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
      return scheduler.running;
    },
    get isPaused() {
      return scheduler.isPaused;
    },
    get isClosed() {
      return isClosed;
    },
    get concurrency() {
      return scheduler.concurrency;
    },
    set concurrency(limit) {
      checkLimit('change a task queue', 'concurrency', limit);
      scheduler.concurrency = limit;
      scheduler.admit();
    },
    run,
    pause() {
      scheduler.isPaused = true;
      scheduler.admit();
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
    clear(reason = new DOMException('Cannot run a task: the queue was cleared', 'AbortError')) {
      scheduler.clear(reason);
    },
    close() {
      isClosed = true;
      return scheduler.idle();
    },
    toJSON: () => ({ size: scheduler.size, running: scheduler.running }),
  };
  Object.setPrototypeOf(queue, PROTOTYPE);
  return Object.defineProperty(queue, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => `TaskQueue { size: ${scheduler.size}, running: ${scheduler.running} }`,
  });
}
