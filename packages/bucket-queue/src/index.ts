export { BucketQueue, type BucketQueueOptions } from './bucket-queue.js';
export { QueueClosedError, QueueFullError } from './errors.js';
export { createLevelQueue } from './level-queue/create-level-queue.js';
export { createPriorityQueue } from './level-queue/create-priority-queue.js';
export type {
  LevelQueue,
  Priority,
  PriorityQueue,
  PriorityQueueOptions,
  PutOptions,
  QueueItem,
  TakeOptions,
} from './level-queue/types.js';
export { createTaskQueue } from './task-queue/create-task-queue.js';
export type {
  FullTaskQueue,
  KeyLimits,
  RateLimit,
  RetryOptions,
  RunOptions,
  TaskQueueContext,
  TaskQueue,
  TaskQueueOptions,
} from './task-queue/types.js';
