import { buildLevelQueue } from './create-level-queue.js';
import type { LevelQueue, PriorityQueue, PriorityQueueOptions } from './types.js';

// Only a `capacity` gives the wider type. A variable takes its type from its first value, and one
// that starts as `createPriorityQueue()` must go on accepting any `PriorityQueue`. Options of
// type `any` take the first form.

/** The older name of `createLevelQueue`. Creates a queue over `high`, `medium` and `low`. O(1). */
export function createPriorityQueue<T>(
  options?: PriorityQueueOptions & { levels?: undefined; capacity?: undefined },
): PriorityQueue<T>;
/** Creates a queue over `high`, `medium` and `low` that holds at most `capacity` items. O(1). */
export function createPriorityQueue<T>(
  options: PriorityQueueOptions & { levels?: undefined; capacity: number | undefined },
): LevelQueue<T>;
/** Creates a queue over your own levels that holds at most `capacity` items. O(levels). */
export function createPriorityQueue<T, const Level extends string = string>(
  options: PriorityQueueOptions<Level> & { levels: readonly Level[]; capacity: number | undefined },
): LevelQueue<T, Level>;
/** Creates a queue with a `capacity` from options whose `levels` may or may not be set. O(levels). */
export function createPriorityQueue<T>(
  options: PriorityQueueOptions & { capacity: number | undefined },
): LevelQueue<T>;
/** Creates a queue over the levels `high`, `medium` and `low`. O(1). */
export function createPriorityQueue<T>(
  options?: PriorityQueueOptions & { levels?: undefined },
): PriorityQueue<T>;
/**
 * Creates a queue over your own levels, whose names become the priority type. TypeScript infers
 * all type arguments or none, so if you write `T`, write `Level` too or it is `string`. O(levels).
 */
export function createPriorityQueue<T, const Level extends string = string>(
  options: PriorityQueueOptions<Level> & { levels: readonly Level[] },
): PriorityQueue<T, Level>;
/** Creates a queue from options whose `levels` may or may not be set. O(levels). */
export function createPriorityQueue<T>(options?: PriorityQueueOptions): PriorityQueue<T>;
export function createPriorityQueue<T>(
  options: Partial<PriorityQueueOptions<string>> = {},
): PriorityQueue<T, string> {
  return buildLevelQueue('create a priority queue', options);
}
