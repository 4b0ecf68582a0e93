import { checkFunction } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { NO_OPTIONS } from '#common/options.js';
import { Structure } from '#common/structure.js';
import { QueueClosedError, QueueFullError } from '../errors.js';
import { checkLimit } from '../levels/settings.js';
import type { Priority, RequiredLevels } from '../levels/types.js';
import { ONE_START } from './limits/cost.js';
import { Mapping, type MapPlan } from './map.js';
import {
  checkDuration,
  checkUnits,
  listOf,
  MAP,
  readRate,
  readRequest,
  readSettings,
  type Request,
  RUN,
  type Settings,
  tooCostly,
} from './options.js';
import { platformError } from './platform-error.js';
import { Runner } from './runner.js';
import { Scheduler } from './scheduler.js';
import { type Key, Task, type Terms } from './turns/task.js';
import type { Rates, RunOptions, TaskQueue, TaskQueueContext, TaskQueueOptions } from './types.js';

const CHANGE = 'change a task queue';
const PAUSE = 'pause a task queue';

/** Creates a queue that runs async functions by priority, within concurrency and rate limits. O(levels). */
export function createTaskQueue<const Level extends string = Priority>(
  options: TaskQueueOptions<Level> & RequiredLevels<NoInfer<Level>>,
): TaskQueue<NoInfer<Level>> {
  // The queue checks each level at run time, so it only ever reports those of `options`.
  return new Queue(readSettings(options as TaskQueueOptions<string>));
}

/** Checks the arguments of each call. Its functions are fields, so that each can be passed around on its own. */
class Queue extends Structure implements TaskQueue<string> {
  readonly #settings: Settings;
  readonly #scheduler: Scheduler;
  readonly #runner: Runner;
  #rate: Rates | undefined;
  #maps: Set<Mapping> | undefined = undefined;
  #isClosed = false;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.#scheduler = new Scheduler(settings);
    this.#runner = new Runner(this.#scheduler, settings);
    this.#rate = settings.rate;
  }

  get size(): number {
    return this.#scheduler.size;
  }

  get running(): number {
    return this.#scheduler.running;
  }

  get isPaused(): boolean {
    return this.#scheduler.isPaused;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  get concurrency(): number {
    return this.#scheduler.scope.concurrency;
  }

  set concurrency(limit: number) {
    checkLimit(CHANGE, 'concurrency', limit);
    this.#scheduler.scope.concurrency = limit;
    this.#scheduler.admit();
    this.#maps?.forEach((mapping) => mapping.wake());
  }

  get rate(): Rates | undefined {
    return this.#rate;
  }

  set rate(rate: Rates | undefined) {
    this.#rate = readRate(CHANGE, 'rate', rate);
    this.#scheduler.scope.setRates(listOf(this.#rate));
    this.#scheduler.admit();
  }

  readonly run = <Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    options: RunOptions<string> = NO_OPTIONS,
  ): Promise<Result> => {
    let key: Key | undefined;
    try {
      checkFunction(RUN, 'the task', work);
      const request = readRequest(RUN, options, this.#settings);
      key = this.#scheduler.obtainKey(RUN, request.key);
      const task = new Task(work, this.#accept(RUN, request, key), request.signal, request.timeout);
      return this.#runner.run(task, request.delay) as Promise<Result>;
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.#scheduler.releaseKey(key);
    }
  };

  readonly map = <Item, Result>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, context: TaskQueueContext) => Result | PromiseLike<Result>,
    options: RunOptions<string> = NO_OPTIONS,
  ): Promise<Result[]> => {
    let key: Key | undefined;
    try {
      checkFunction(MAP, 'the task', work);
      const request = readRequest(MAP, options, this.#settings);
      if (typeof request.key === 'function') {
        refuseType(
          MAP,
          'all items share one key, so use run for a key that depends on the item',
          request.key,
        );
      }
      key = this.#scheduler.obtainKey(MAP, request.key);
      return this.#startMap(items, work as MapPlan['work'], request, key) as Promise<Result[]>;
    } catch (error) {
      this.#scheduler.releaseKey(key);
      return Promise.reject(error);
    }
  };

  readonly pause = (): void => this.#setPaused(true);

  readonly resume = (): void => this.#setPaused(false);

  readonly pauseFor = (milliseconds: number, keyValue?: unknown): void => {
    checkDuration(PAUSE, 'the duration', milliseconds);
    const key = this.#scheduler.obtainKey(PAUSE, keyValue);
    this.#scheduler.pauseFor(milliseconds, key);
    this.#scheduler.releaseKey(key);
  };

  readonly idle = (): Promise<void> => this.#scheduler.idle();

  readonly whenBelow = async (size: number): Promise<void> => {
    checkLimit('wait for a task queue', 'size', size);
    await this.#scheduler.whenBelow(size);
  };

  readonly clear = (given?: unknown): void => {
    this.#runner.clears++;
    if (this.size + this.#scheduler.maps === 0) return;
    const reason =
      given !== undefined
        ? given
        : platformError('AbortError', 'Cannot run a task: the queue was cleared');
    const maps = [...(this.#maps ?? [])];
    this.#scheduler.clear(reason);
    for (const mapping of maps) mapping.fail(reason);
  };

  readonly close = (): Promise<void> => {
    this.#isClosed = true;
    return this.#scheduler.idle();
  };

  readonly toJSON = (): { size: number; running: number } => ({
    size: this.size,
    running: this.running,
  });

  ordkitContents(): unknown {
    return this.toJSON();
  }

  protected get ordkitName(): string {
    return 'TaskQueue';
  }

  protected ordkitPrint(): string {
    return `TaskQueue { size: ${this.size}, running: ${this.running} }`;
  }

  /** Throws unless the queue takes a task on these terms now. */
  #accept(action: string, { rank, cost, retry, signal }: Request, key: Key | undefined): Terms {
    const { rates } = this.#scheduler.scope;
    if (cost !== ONE_START) {
      checkUnits(action, cost, rates, this.#settings);
      const error = tooCostly(cost, rates) ?? (key && tooCostly(cost, key.scope.rates));
      if (error) throw error;
    }
    if (signal?.aborted) throw signal.reason;
    if (this.#isClosed) throw new QueueClosedError('enqueue');
    const capacity = this.#reachedCapacity(key);
    if (capacity !== undefined) {
      const isOfKey = key !== undefined && key.waiting >= key.capacity;
      throw new QueueFullError(capacity, isOfKey ? key.scope.key : undefined);
    }
    const { plainTerms } = this.#scheduler.laneOf(rank, key);
    if (cost === ONE_START && !retry) return plainTerms;
    return { ...plainTerms, cost, retry, clears: this.#runner.clears };
  }

  #reachedCapacity(key: Key | undefined): number | undefined {
    if (key && key.waiting >= key.capacity) return key.capacity;
    return this.#scheduler.backlog >= this.#settings.capacity ? this.#settings.capacity : undefined;
  }

  #startMap(
    items: Iterable<unknown> | AsyncIterable<unknown>,
    work: MapPlan['work'],
    request: Request,
    key: Key | undefined,
  ): Promise<unknown[]> {
    const scheduler = this.#scheduler;
    const maps = (this.#maps ??= new Set());
    const mapping: Mapping = new Mapping(scheduler, this.#runner, items, {
      work,
      terms: this.#accept(MAP, request, key),
      signal: request.signal,
      timeout: request.timeout,
      delay: request.delay,
      isFull: () => this.#reachedCapacity(key) !== undefined,
      onEnd() {
        maps.delete(mapping);
        scheduler.maps--;
        scheduler.releaseKey(key);
        scheduler.noteIfIdle();
      },
    });
    maps.add(mapping);
    scheduler.maps++;
    mapping.start();
    return mapping.promise;
  }

  #setPaused(isPaused: boolean): void {
    this.#scheduler.isPaused = isPaused;
    this.#scheduler.admit();
  }
}
