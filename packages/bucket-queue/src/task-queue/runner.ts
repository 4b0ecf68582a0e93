import { reportUncaught } from '#common/uncaught.js';
import { now } from './clock.js';
import { contextOf, type CostSetter } from './context.js';
import { checkUnits, readCost, type Settings } from './options.js';
import { delayAfter } from './retry.js';
import type { Scheduler } from './scheduler.js';
import { Task } from './turns/task.js';
import type { AttemptReport, Cost } from './types.js';

const SET_COST = 'set a cost';

/** Who waits for a task. */
export interface Caller {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  /** Only a map's items have these. Such a caller goes on once it has its outcome and the slots are free. */
  goOn?(): void;
  /** Returns whether the retry is wanted. */
  takeRetry?(retry: Task): boolean;
}

/**
 * Calls the functions of the tasks that the scheduler lets start, and settles their callers' promises.
 *
 * A task is begun by a reaction to a promise of its own, set up when it is queued. A reaction runs in
 * the async context in which it was set up, and on an empty stack. The reaction's promise is the
 * caller's, so that a waiting task holds no more than it must: a long queue's time goes to the collector.
 */
export class Runner implements CostSetter {
  /** How often the queue has been cleared. A task from before the last time is not retried. */
  clears = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly settings: Settings,
  ) {}

  run(task: Task, delay: number): Promise<unknown> {
    const result = whenOpened(task).then(this.#beginForPromise);
    this.queue(task, delay);
    return result;
  }

  /** Queues a task whose `open` is set. */
  queue(task: Task, delay: number, attempt?: Task, error?: unknown): void {
    if (this.settings.onAttempt) task.times = { queued: now(), started: 0 };
    this.scheduler.add(task, delay, attempt, error);
  }

  /** Begins a task in the present async context, once it no longer waits. */
  beginWhenOpened(task: Task, caller: Caller): void {
    void whenOpened(task).then(() => this.begin(task, caller));
  }

  /** Takes a task that no longer waits. */
  begin(task: Task, caller: Caller): void {
    const cancellation = this.#cancellationOf(task);
    if (cancellation) caller.reject(cancellation.reason);
    else this.#follow(task, this.#call(task), caller);
  }

  setCost(task: Task, given: Cost): void {
    const { scheduler } = this;
    const grant = task.grant!;
    const cost = readCost(SET_COST, given, grant.cost);
    checkUnits(SET_COST, cost, scheduler.scope.rates, this.settings);
    const key = scheduler.obtainKey(SET_COST, task.terms.scope?.key);
    scheduler.setCost(grant, cost, key);
    scheduler.releaseKey(key);
  }

  /** Gives a thenable, because its `then` is handed the means to settle the caller's promise. */
  readonly #beginForPromise = (
    task: Task,
  ): { then(resolve: Caller['resolve'], reject: Caller['reject']): void } => {
    const cancellation = this.#cancellationOf(task);
    if (cancellation) throw cancellation.reason;
    const outcome = this.#call(task);
    return { then: (resolve, reject) => this.#follow(task, outcome, { resolve, reject }) };
  };

  /** Why the task must not begin, if it must not. It then gives back its slots. */
  #cancellationOf(task: Task): { reason: unknown } | undefined {
    const { interruption } = task;
    if (!interruption) return undefined;
    const signal = interruption.callerSignal;
    // By the signal itself, since an earlier listener can keep its event from ours.
    if (signal?.aborted && !interruption.cancellation) interruption.cancel(signal.reason);
    if (interruption.cancellation && task.isRunning) {
      this.scheduler.yieldToHandlers();
      this.scheduler.vacate(task);
      this.scheduler.noteIfIdle();
    }
    return interruption.cancellation;
  }

  #call(task: Task): Promise<unknown> {
    const { work, times } = task;
    if (times) times.started = now();
    task.interruption?.startTimeout();
    try {
      return Promise.resolve(work(contextOf(task, this)));
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.scheduler.begin(task);
    }
  }

  /** Each attempt settles the caller's promise directly, so that no chain of promises builds up. */
  #follow(task: Task, outcome: Promise<unknown>, caller: Caller): void {
    const retry = task.terms.retry && this.#prepareRetry(task, caller);
    task.interruption?.failThrough((reason) => this.#fail(task, retry, caller, reason));
    const onError = (error: unknown): void => this.#onError(task, retry, caller, error);
    try {
      outcome.then((result) => this.#onResult(task, caller, result), onError);
    } catch (error) {
      // A promise with a faulty `then` must not keep its slot.
      onError(error);
    }
  }

  /** The next attempt's reaction is set up now, because a timeout need not fire in the caller's context. */
  #prepareRetry({ work, terms, interruption }: Task, caller: Caller): Task {
    const nextTerms = { ...terms, attempt: terms.attempt + 1 };
    const retry = new Task(
      work,
      nextTerms,
      interruption?.callerSignal,
      interruption?.timeout ?? Infinity,
    );
    this.beginWhenOpened(retry, caller);
    return retry;
  }

  /** The next task is begun before a promise's caller resumes, who then sees it really running. */
  #onResult(task: Task, caller: Caller, result: unknown): void {
    if (!task.isRunning) return;
    const { scheduler } = this;
    const { interruption } = task;
    interruption?.end(result);
    if (interruption?.cancellation) {
      // After a timeout or an abort, the caller has a rejection to handle.
      scheduler.yieldToHandlers();
      return this.#finish(task, caller);
    }
    if (task.times) this.#report(task, 'done', undefined);
    // A map queues its next item first, so that a less urgent task cannot take the slot.
    const isContested = caller.goOn !== undefined && scheduler.size > 0;
    if (isContested) caller.resolve(result);
    scheduler.vacate(task);
    if (!isContested) caller.resolve(result);
    caller.goOn?.();
    scheduler.noteIfIdle();
  }

  /** Fails while the task still has its slots, so that the queue is not idle before a retry. */
  #onError(task: Task, retry: Task | undefined, caller: Caller, error: unknown): void {
    if (!task.isRunning) return;
    task.interruption?.end(error);
    this.scheduler.yieldToHandlers();
    if (!task.interruption?.cancellation) this.#fail(task, retry, caller, error);
    // The callbacks may have queued the first waiting task.
    this.scheduler.yieldToHandlers();
    this.#finish(task, caller);
  }

  #finish(task: Task, caller: Caller): void {
    this.scheduler.vacate(task);
    caller.goOn?.();
    this.scheduler.noteIfIdle();
  }

  #fail(task: Task, retry: Task | undefined, caller: Caller, error: unknown): void {
    const isCleared = (): boolean => task.terms.clears !== this.clears;
    try {
      if (!retry || isCleared()) throw error;
      const delay = delayAfter(task, error);
      // `when` and `delay` are the user's, and may have stopped the task.
      if (isCleared() || caller.takeRetry?.(retry) === false) throw error;
      this.queue(retry, delay, task, error);
      if (task.times) this.#report(task, 'retry', error);
    } catch (lastError) {
      if (task.times) this.#report(task, 'failed', error);
      caller.reject(lastError);
    }
  }

  #report({ terms, times }: Task, status: AttemptReport['status'], error: unknown): void {
    const { onAttempt, levels } = this.settings;
    const { queued, started } = times!;
    try {
      onAttempt!({
        key: terms.scope?.key,
        priority: levels.names[terms.lane.rank],
        attempt: terms.attempt,
        waited: started - queued,
        duration: now() - started,
        status,
        error,
      });
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }
}

function whenOpened(task: Task): Promise<Task> {
  return new Promise((open) => (task.open = open));
}
