import type { LevelOptions, Priority } from '../levels/types.js';

/** A limit on how often tasks start. */
export interface RateLimit {
  /** The most starts in any one `interval`. A task with a `cost` counts as that many starts. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  interval: number;
  /** What `count` counts in place of starts, such as `'tokens'`. A task gives its amount in `cost`. */
  unit?: string | undefined;
}

/** One rate limit, or several that must all allow a start. */
export type Rates = RateLimit | readonly RateLimit[];

/**
 * What a start counts against the rates. A number is for the rates without a unit, where the default is 1.
 * An object has an amount for each unit, as in `{ tokens: 1200 }`, where the default is 0.
 */
export type Cost = number | Readonly<Record<string, number | undefined>>;

/** Limits that several queues share, from `redisLimits` in `@ordkit/bucket-queue/redis`. */
export interface SharedLimits {
  readonly [Symbol.toStringTag]: 'SharedLimits';
}

/** What `onAttempt` receives. */
export interface AttemptReport<Level extends string = Priority> {
  /** The task's `key`, if it has one. */
  key: unknown;
  /** The task's level. */
  priority: Level;
  /** The number of the attempt, from 1. */
  attempt: number;
  /** Milliseconds until the start, from when the task was queued or its last attempt failed. */
  waited: number;
  /** Milliseconds from the start until the attempt succeeded, failed, timed out or was aborted. */
  duration: number;
  /** `'retry'` means that it failed and will be tried again. */
  status: 'done' | 'retry' | 'failed';
  /** Why it failed, or `undefined` if it is done. */
  error: unknown;
}

/** The limits that each key has, in addition to the queue's own. */
export interface KeyLimits {
  /** The most tasks of one key that run at once. By default there is no limit. */
  concurrency?: number | undefined;
  /** Limits on how often one key's tasks start. By default there is none. */
  rate?: Rates | undefined;
  /** When this many tasks of the key wait, `run` rejects with `QueueFullError`. By default there is no limit. */
  capacity?: number | undefined;
}

/** How a task that fails or times out is tried again. */
export interface RetryOptions {
  /** The most attempts, including the first: a positive integer, or `Infinity`. */
  attempts: number;
  /**
   * Returns the milliseconds to wait after attempt number `attempt` has failed. The default starts
   * at 100 and doubles up to 30,000, and random jitter takes off up to half.
   */
  delay?: ((attempt: number, error: unknown) => number) | undefined;
  /** Returns whether this error is worth a retry. By default every error is. */
  when?: ((error: unknown) => boolean) | undefined;
}

/** Options of `createTaskQueue`. */
export interface TaskQueueOptions<Level extends string = Priority> extends LevelOptions<Level> {
  /** The most tasks that run at once: a positive integer, or `Infinity`. */
  concurrency: number;
  /** Limits on how often tasks start. By default there is none. */
  rate?: Rates | undefined;
  /**
   * The limits of each key, or a function that returns them. It is called when the queue does not know
   * the key, as at its first task. You may annotate its parameter with the type of your keys.
   */
  perKey?: KeyLimits | { limitsOf(key: unknown): KeyLimits }['limitsOf'] | undefined;
  /** How to retry the tasks that have no `retry` of their own. By default they are not retried. */
  retry?: RetryOptions | undefined;
  /** When this many tasks wait, `run` rejects with `QueueFullError`. By default there is no limit. */
  capacity?: number | undefined;
  /** Called as each attempt ends, for metrics and logs. What it throws is reported as uncaught. */
  onAttempt?: ((report: AttemptReport<NoInfer<Level>>) => void) | undefined;
  /** Makes the limits hold across all queues that share them, also in other processes. */
  shared?: SharedLimits | undefined;
}

/** The argument of a task's function. */
export interface TaskQueueContext {
  /** Aborts when the `signal` given to `run` aborts, or when this attempt times out. */
  readonly signal: AbortSignal;
  /** The number of this attempt, from 1. It is not enumerable. */
  readonly attempt: number;
  /**
   * Replaces this attempt's cost once the real one is known. A refund lets waiting tasks start at once,
   * and an increase counts from now. Units that it leaves out keep their cost. O(units).
   */
  setCost(this: void, cost: Cost): void;
}

/** Options of `run`, and of each item of a `map`. */
export interface RunOptions<Level extends string = Priority> {
  /** The task's level. */
  priority?: Level | undefined;
  /** Aborting it rejects the task with the signal's reason. No further attempt starts. */
  signal?: AbortSignal | undefined;
  /** Milliseconds from the start of an attempt until it fails with a `TimeoutError`. */
  timeout?: number | undefined;
  /** The task's tenant or host. Keys compare as in a `Map`. They take turns. */
  key?: unknown;
  /** What each attempt counts against the rates of the queue and of its key. */
  cost?: Cost | undefined;
  /** The task starts no sooner than this many milliseconds from now. */
  delay?: number | undefined;
  /** How to retry this task. It replaces the whole of the queue's `retry`. */
  retry?: RetryOptions | undefined;
}

/**
 * Runs functions by priority, a few at a time. The costs assume that there are few levels. Starting
 * a task takes O(1), or O(log n) while n tasks or keys wait for a time.
 */
export interface TaskQueue<Level extends string = Priority> {
  /** The number of waiting tasks, including those that wait for a delay or a retry. O(1). */
  readonly size: number;
  /** The number of running tasks. A task counts as running until its function settles. O(1). */
  readonly running: number;
  /** Whether `pause` was called and `resume` has not been since. `pauseFor` does not set it. O(1). */
  readonly isPaused: boolean;
  /** Whether `close` was called. O(1). */
  readonly isClosed: boolean;
  /** The most tasks that run at once. You can set it, and running tasks continue. O(1). */
  concurrency: number;
  /** The queue's rate limits. You can set others, or `undefined` for none. O(the starts in its windows). */
  rate: Rates | undefined;
  /**
   * Queues a function and returns a promise of its result. It rejects for a bad argument, and if the
   * queue is closed or full. O(1), or O(log n) with a `delay`.
   */
  run<Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    options?: RunOptions<Level>,
  ): Promise<Result>;
  /**
   * Runs `work` for each item, and resolves to the results in the order of `items`. It holds at most
   * `concurrency` items at a time. At the first failure that is not retried, it starts no more, aborts the
   * signals of its running tasks, and rejects once they have settled. O(1) for each item.
   */
  map<Item, Result>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, context: TaskQueueContext) => Result | PromiseLike<Result>,
    options?: RunOptions<Level>,
  ): Promise<Result[]>;
  /** Starts no more tasks until `resume` is called. Running tasks continue. O(1). */
  pause(): void;
  /**
   * Starts no task of `key`, or no task at all, for that long. It never shortens an earlier pause.
   * O(log n).
   */
  pauseFor(milliseconds: number, key?: unknown): void;
  /** Ends a `pause`, but not a `pauseFor`. O(1). */
  resume(): void;
  /** Resolves once no task waits or runs, and every `map` has ended. O(1). */
  idle(): Promise<void>;
  /** Resolves once fewer than `size` tasks wait. A producer can await it for backpressure. O(1). */
  whenBelow(size: number): Promise<void>;
  /**
   * Rejects the waiting tasks and the unfinished maps with `reason`, by default an `AbortError`. Running
   * tasks are not retried. O(n), or O(n log n) with delays.
   */
  clear(reason?: unknown): void;
  /** Makes later calls of `run` and `map` reject, and resolves as `idle` does. O(1). */
  close(): Promise<void>;
  /** Returns the counts, for `JSON.stringify` and snapshots. O(1). */
  toJSON(): { size: number; running: number };
}
