import { retrying, type Caller, type Settle } from './retry.js';
import type { Scheduler } from './scheduler.js';
import { contextOf, nextAttempt, type Task } from './task.js';

/**
 * Calls the functions of the tasks that the scheduler lets start, and settles their callers' promises.
 *
 * A task is begun by a reaction to a promise of its own, set up when it is queued. A reaction runs in
 * the async context in which it was set up, and on an empty stack. The reaction's promise is the
 * caller's, so that a waiting task holds no more than it must: a long queue's time goes to the collector.
 */
export class Runner {
  readonly #scheduler: Scheduler;

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler;
  }

  run(task: Task, delay: number): Promise<unknown> {
    const result = whenOpened(task).then(this.#begin);
    this.#scheduler.add(task, delay);
    return result;
  }

  /** Gives a thenable, because its `then` is handed the means to settle the caller's promise. */
  readonly #begin = (task: Task): { then(resolve: Settle, reject: Settle): void } => {
    const { interruption } = task;
    if (interruption?.cancellation?.wasWaiting) throw interruption.cancellation.reason;
    const signal = interruption?.callerSignal;
    // By the signal itself, since an earlier listener can keep its event from ours.
    const outcome = signal?.aborted ? this.#skip(task, signal) : this.#call(task);
    return {
      then: (resolve, reject) => {
        if (task.terms.retry) ({ resolve, reject } = this.#withRetry(task, { resolve, reject }));
        interruption?.rejectThrough(reject);
        const fail = (error: unknown): void => this.#fail(task, reject, error);
        try {
          outcome.then((result) => this.#succeed(task, resolve, result), fail);
        } catch (error) {
          // A promise with a faulty `then` must not keep its slot.
          fail(error);
        }
      },
    };
  };

  /**
   * Each attempt settles the caller's promise directly, so that no chain of promises builds up. The
   * next one's reaction is set up now, because a timeout need not fire in the caller's context.
   */
  #withRetry(task: Task, caller: Caller): Caller {
    const next = nextAttempt(task);
    void whenOpened(next).then(() => {
      try {
        this.#begin(next).then(caller.resolve, caller.reject);
      } catch (reason) {
        caller.reject(reason);
      }
    });
    return retrying(task, caller, (delay) => this.#scheduler.add(next, delay));
  }

  #call(task: Task): Promise<unknown> {
    const { work } = task;
    const { lane, cost } = task.terms;
    task.interruption?.startTimeout();
    try {
      return Promise.resolve(work(contextOf(task)));
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.#scheduler.limits.window.use(cost);
      lane.key?.limits.window.use(cost);
    }
  }

  #skip(task: Task, signal: AbortSignal): Promise<never> {
    const { lane, cost } = task.terms;
    this.#scheduler.limits.window.release(cost);
    lane.key?.limits.window.release(cost);
    return Promise.reject(signal.reason);
  }

  /** The next task is begun before this one's caller resumes, who then sees it really running. */
  #succeed(task: Task, resolve: Settle, result: unknown): void {
    const { interruption } = task;
    interruption?.disarm();
    // After a timeout or an abort, the caller has a rejection to handle.
    if (interruption?.cancellation) this.#scheduler.yieldToHandlers();
    this.#scheduler.vacate(task);
    resolve(result);
    this.#scheduler.noteIfIdle();
  }

  /** Rejects while the task still has its slot, so that the queue is not idle before a retry. */
  #fail(task: Task, reject: Settle, error: unknown): void {
    task.interruption?.disarm();
    this.#scheduler.yieldToHandlers();
    reject(error);
    this.#scheduler.vacate(task);
    this.#scheduler.noteIfIdle();
  }
}

function whenOpened(task: Task): Promise<Task> {
  return new Promise((open) => (task.open = open));
}
