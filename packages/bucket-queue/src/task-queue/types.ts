import type { Priority } from '../level-queue/types.js';

/** A limit on how often tasks start. */
export interface RateLimit {
  /** The most starts in any one `interval`. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  interval: number;
}

/** Options of `createTaskQueue`. */
export interface TaskQueueOptions<Level extends string = Priority> {
  /** The most tasks that run at once: a positive integer, or `Infinity`. */
  concurrency: number;
  /** A limit on starts. By default there is none. */
  rate?: RateLimit;
  /** The names of the levels, most urgent first. */
  levels?: readonly Level[];
  /** The level of a task that names none: `'medium'`, or else the middle level. */
  defaultPriority?: NoInfer<Level>;
  /** A positive number for every level. Levels with waiting tasks then share starts in that ratio. */
  weights?: Readonly<Record<NoInfer<Level>, number>>;
}

/** What a task's function is given. */
export interface TaskQueueContext {
  /** Aborts when the task's own signal does, or when its time is up. */
  readonly signal: AbortSignal;
}

/** Options of `run`. */
export interface RunOptions<Level extends string = Priority> {
  /** The task's level. */
  priority?: Level;
  /** Rejects the task with the signal's reason. If it still waits, it never starts. */
  signal?: AbortSignal;
  /** Milliseconds from the task's start until it is rejected with a `TimeoutError`. */
  timeout?: number;
}

/** Runs functions by level, a few at a time. Costs treat the levels as few. */
export interface TaskQueue<Level extends string = Priority> {
  /** The number of waiting tasks. O(1). */
  readonly size: number;
  /** The number of tasks that hold a place, which each does until its function settles. O(1). */
  readonly running: number;
  /** Whether `pause` is in force. O(1). */
  readonly isPaused: boolean;
  /** Whether `close` was called. O(1). */
  readonly isClosed: boolean;
  /** The most tasks that run at once. Lowering it interrupts none. O(1) for each task it starts. */
  concurrency: number;
  /** Queues a function and gives its result. Bad arguments reject, and so does a closed queue. O(1). */
  run<Result>(
    work: (context: TaskQueueContext) => Result | PromiseLike<Result>,
    options?: RunOptions<Level>,
  ): Promise<Result>;
  /** Lets the running tasks go on, and keeps the others waiting. O(1). */
  pause(): void;
  /** Ends a pause. O(1) for each task it starts. */
  resume(): void;
  /** Resolves once no task waits or runs. O(1). */
  idle(): Promise<void>;
  /** Resolves once fewer than `size` tasks wait, so that a producer can hold back. O(1). */
  whenBelow(size: number): Promise<void>;
  /** Rejects the waiting tasks with `reason`, by default an `AbortError`. O(n). */
  clear(reason?: unknown): void;
  /** Refuses further tasks, and resolves once all the others have ended. O(1). */
  close(): Promise<void>;
  /** The counts, for `JSON.stringify` and snapshots. O(1). */
  toJSON(): { size: number; running: number };
}
