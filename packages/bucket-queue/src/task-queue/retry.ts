import { cannot } from '#common/errors.js';
import type { Task } from './task.js';
import type { RetryOptions } from './types.js';

const RETRY = 'retry a task';
const FIRST_DELAY = 100;
const LONGEST_DELAY = 30_000;

export type Settle = (outcome: unknown) => void;

/** The means to settle the promise that `run` returned. */
export interface Caller {
  readonly resolve: Settle;
  readonly reject: Settle;
}

/**
 * Stands between one attempt and the caller, and turns a failure into a call of `queueAgain` if the
 * task's `retry` allows that. Only the first outcome counts: a function may settle after its timeout.
 */
export function retrying(task: Task, caller: Caller, queueAgain: (delay: number) => void): Caller {
  let isSettled = false;
  return {
    resolve(result) {
      if (!isSettled) caller.resolve(result);
      isSettled = true;
    },
    reject(error) {
      if (isSettled) return;
      isSettled = true;
      try {
        queueAgain(delayAfter(task, error));
      } catch (lastError) {
        caller.reject(lastError);
      }
    },
  };
}

/** The milliseconds until the next attempt. If there is to be none, it throws what the caller gets. */
function delayAfter(task: Task, error: unknown): number {
  const { attempt, retry } = task.terms;
  const { attempts, when, delay = backOff } = retry as RetryOptions;
  const signal = task.interruption?.callerSignal;
  if (signal?.aborted || attempt >= attempts) throw error;

  const answer: unknown = when ? when(error) : true;
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function') {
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
