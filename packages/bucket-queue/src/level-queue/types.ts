import type { LevelOptions, Priority } from '../levels/types.js';

/** A queued value with its details. It is plain data, and the queue never writes to it. */
export interface QueueItem<T, Level extends string = Priority> {
  /** The value that was queued. */
  readonly data: T;
  /** The item's level. */
  readonly priority: Level;
  /** The time of the `enqueue`. By default it is in milliseconds since the epoch. */
  readonly enqueuedAt: number;
  /** `q_1`, `q_2` and so on. A queue never reuses one. */
  readonly id: string;
}

/** Options of `createLevelQueue`. */
export interface LevelQueueOptions<Level extends string = Priority> extends LevelOptions<Level> {
  /** The clock for `enqueuedAt`. Defaults to `Date.now`. */
  now?: (() => number) | undefined;
  /** The most items that the queue holds. By default there is no limit. */
  capacity?: number | undefined;
}

/** Options of `take` and `put`. */
export interface WaitOptions {
  /** Aborting it rejects the call with the signal's reason. Nothing is then taken or queued. */
  signal?: AbortSignal | undefined;
}

/** A queue over named levels, first in, first out within each. The costs assume that there are few levels. */
export interface LevelQueue<T, Level extends string = Priority>
  extends Iterable<QueueItem<T, Level>>, AsyncIterable<QueueItem<T, Level>> {
  /** The number of items. O(1). */
  readonly size: number;
  /** Whether there are no items. A property, not a method. O(1). */
  readonly isEmpty: boolean;
  /** Whether `close` was called. O(1). */
  readonly isClosed: boolean;
  /** Adds an item at the back of its level, or hands it to the longest-waiting `take`. O(1). */
  enqueue(data: T, priority?: Level): QueueItem<T, Level>;
  /** Removes and returns the next item, or `undefined` when empty. O(1). */
  dequeue(): QueueItem<T, Level> | undefined;
  /** The next item, or `undefined` when empty. O(1). */
  peek(): QueueItem<T, Level> | undefined;
  /** The queued item with this id, if any. O(1). */
  get(id: string): QueueItem<T, Level> | undefined;
  /** Removes an item, and returns whether it was queued. O(1). */
  remove(id: string): boolean;
  /** Moves an item to the back of another level. Returns `false` for an unknown id. O(1). */
  updatePriority(id: string, priority: Level): boolean;
  /** Puts an item before another. Returns `false` unless both are queued at the same level. O(1). */
  moveBefore(id: string, beforeId: string): boolean;
  /** Moves an item to the back of its level. Returns `false` for an unknown id. O(1). */
  moveToEnd(id: string): boolean;
  /** Calls `listener` after each `enqueue`, until the returned function is called. O(listeners). */
  onEnqueue(listener: (item: QueueItem<T, Level>) => void): () => void;
  /** Waits for an item. Rejects with `QueueClosedError` once closed and empty. O(1). */
  take(options?: WaitOptions): Promise<QueueItem<T, Level>>;
  /** Makes later calls of `enqueue` throw, and ends all waits. Queued items can still be taken. O(waiters). */
  close(): void;
  /** Removes every item. Waiting puts then add their items. O(1), plus O(1) for each of those. */
  clear(): void;
  /** The items in the order they will be dequeued. O(n). */
  toArray(): QueueItem<T, Level>[];
  /** Dequeues until empty, without waiting. O(1) a step. */
  drain(): IterableIterator<QueueItem<T, Level>>;
  /** Like `enqueue`, but waits for room if the queue is full. The oldest put goes first. O(1). */
  put(data: T, priority?: Level, options?: WaitOptions): Promise<QueueItem<T, Level>>;
  /** The number of items at one level. O(1). */
  sizeOf(level: Level): number;
  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): QueueItem<T, Level>[];
}

/** Another name for `LevelQueue`. */
export type PriorityQueue<T, Level extends string = Priority> = LevelQueue<T, Level>;
