import type { Key } from './keys.js';
import { Line } from './line.js';
import type { Task, Terms } from './task.js';

/** The tasks that wait at one level with one key, or with none, in order of arrival. */
export class Lane {
  /** Its neighbours among the lanes of its level, while it has tasks. */
  previous: Lane | undefined = undefined;
  next: Lane | undefined = undefined;
  /** Whether it is out of the rotation, because its key could not start a task. */
  isParked = false;
  readonly tasks = new Line<Task>();
  /** Shared by all of its tasks that have no cost, delay or retry, which keeps them small. */
  readonly plainTerms: Terms = {
    lane: this,
    cost: 1,
    retry: undefined,
    attempt: 1,
    delay: undefined,
  };

  constructor(
    readonly rank: number,
    readonly key?: Key,
  ) {}
}
