export { BucketQueue, type BucketQueueOptions } from './bucket-queue.js';
export { QueueClosedError, QueueFullError } from './errors.js';
export {
  createLevelQueue,
  createLevelQueue as createPriorityQueue,
} from './level-queue/create-level-queue.js';
export type {
  LevelQueue,
  LevelQueueOptions,
  PriorityQueue,
  QueueItem,
  WaitOptions,
} from './level-queue/types.js';
export type { Priority } from './levels/types.js';
export { createTaskQueue } from './task-queue/create-task-queue.js';
export type {
  AttemptReport,
  Cost,
  KeyLimits,
  RateLimit,
  Rates,
  RetryOptions,
  RunOptions,
  SharedLimits,
  TaskQueueContext,
  TaskQueue,
  TaskQueueOptions,
} from './task-queue/types.js';
