import { isThenable } from '#common/checks.js';
import { cannot } from '#common/errors.js';
import type { Task } from './turns/task.js';
import type { RetryOptions } from './types.js';

const RETRY = 'retry a task';
const FIRST_DELAY = 100;
const LONGEST_DELAY = 30_000;

/** The milliseconds until the next attempt. If there is to be none, it throws what the caller gets. */
export function delayAfter(task: Task, error: unknown): number {
  const { attempt, retry } = task.terms;
  const { attempts, when, delay = backOff } = retry as RetryOptions;
  const signal = task.interruption?.callerSignal;
  if (signal?.aborted || attempt >= attempts) throw error;

  const answer: unknown = when ? when(error) : true;
  if (isThenable(answer)) {
    throw new TypeError(cannot(RETRY, 'retry.when must not be async', answer), { cause: error });
  }
  if (!answer) throw error;

  const milliseconds = delay(attempt, error);
  if (!(Number.isFinite(milliseconds) && milliseconds >= 0)) {
    const Kind = typeof milliseconds === 'number' ? RangeError : TypeError;
    const rule = 'retry.delay must return a finite, non-negative number of milliseconds';
    throw new Kind(cannot(RETRY, rule, milliseconds), { cause: error });
  }
  // Either function may have aborted it.
  if (signal?.aborted) throw signal.reason;
  return milliseconds;
}

/** Doubles with each attempt. The jitter takes off up to half, so that tasks do not retry in step. */
function backOff(attempt: number): number {
  return Math.min(FIRST_DELAY * 2 ** (attempt - 1), LONGEST_DELAY) * (1 - Math.random() / 2);
}
