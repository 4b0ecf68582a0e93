import type { LevelOptions, Priority } from '../levels/types.js';

/** A limit on how often tasks start. */
export interface RateLimit {
  /** The most starts in any one `interval`. A task with a `cost` counts as that many starts. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  interval: number;
}

/** The limits that each key has, in addition to the queue's own. */
export interface KeyLimits {
  /** The most tasks of one key that run at once. By default there is no limit. */
  concurrency?: number | undefined;
  /** A limit on how often one key's tasks start. By default there is none. */
  rate?: RateLimit | undefined;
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
  /** A limit on how often tasks start. By default there is none. */
  rate?: RateLimit | undefined;
  /** Limits for each `key`. With this option, even `{}`, the keys of a level take turns. */
  perKey?: KeyLimits | undefined;
  /** How to retry the tasks that have no `retry` of their own. By default they are not retried. */
  retry?: RetryOptions | undefined;
  /** When this many tasks wait, `run` rejects with `QueueFullError`. By default there is no limit. */
  capacity?: number | undefined;
}

/** The argument of a task's function. */
export interface TaskQueueContext {
  /** Aborts when the `signal` given to `run` aborts, or when this attempt times out. */
  readonly signal: AbortSignal;
  /** The number of this attempt, from 1. It is not enumerable. */
  readonly attempt: number;
}

/** Options of `run`. */
export interface RunOptions<Level extends string = Priority> {
  /** The task's level. */
  priority?: Level | undefined;
  /** Aborting it rejects the task with the signal's reason. No further attempt starts. */
  signal?: AbortSignal | undefined;
  /** Milliseconds from the start of an attempt until it fails with a `TimeoutError`. */
  timeout?: number | undefined;
  /** The task's tenant or host. Keys compare as in a `Map`. It is ignored without `perKey`. */
  key?: unknown;
  /** What each attempt counts against the queue's rate and its key's rate. The default is 1. */
  cost?: number | undefined;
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
  /** The queue's rate limit. You can set another, or `undefined` for none. O(1) amortised. */
  rate: RateLimit | undefined;
  /**
   * Queues a function and returns a promise of its result. It rejects for a bad argument, and if the
   * queue is closed or full. O(1), or O(log n) with a `delay`.
   */
  run<Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    options?: RunOptions<Level>,
  ): Promise<Result>;
  /** Starts no more tasks until `resume` is called. Running tasks continue. O(1). */
  pause(): void;
  /**
   * Starts no task of `key`, or no task at all, for that long. It never shortens an earlier pause.
   * O(log n).
   */
  pauseFor(milliseconds: number, key?: unknown): void;
  /** Ends a `pause`, but not a `pauseFor`. O(1). */
  resume(): void;
  /** Resolves once no task waits or runs. O(1). */
  idle(): Promise<void>;
  /** Resolves once fewer than `size` tasks wait. A producer can await it for backpressure. O(1). */
  whenBelow(size: number): Promise<void>;
  /** Rejects the waiting tasks with `reason`, by default an `AbortError`. O(n), or O(n log n) with delays. */
  clear(reason?: unknown): void;
  /** Makes later calls of `run` reject, and resolves once no task waits or runs. O(1). */
  close(): Promise<void>;
  /** Returns the counts, for `JSON.stringify` and snapshots. O(1). */
  toJSON(): { size: number; running: number };
}
