/**
 * One call of `map`. A few workers each hold one item at a time, so there is no promise and no record for
 * an item that has not been taken.
 */
import { watchAbort } from '#common/abort-watch.js';
import { refuseType } from '#common/errors.js';
import { startTimer } from '#common/timer.js';
import { MAP } from './options.js';
import type { Caller, Runner } from './runner.js';
import type { Scheduler } from './scheduler.js';
import { Task, type Terms } from './turns/task.js';
import type { TaskQueueContext } from './types.js';

/** The most items that wait for their first start. It bounds a map whose queue has only a rate. */
const MOST_WAITING = 256;

/** What each item of a map runs with. */
export interface MapPlan {
  work: (item: unknown, context: TaskQueueContext) => unknown;
  terms: Terms;
  signal: AbortSignal | undefined;
  timeout: number;
  delay: number;
  /** Whether the queue or the key is at its capacity. */
  isFull(): boolean;
  /** Called once, when the map has ended. */
  onEnd(): void;
}

const NOTHING = (): void => {};

class Worker implements Caller {
  index = 0;
  item: unknown = undefined;
  /** Its item's latest attempt, or `undefined` while it has no item. */
  task: Task | undefined = undefined;
  isCalling = false;
  hasStarted = false;

  constructor(private readonly mapping: Mapping) {}

  readonly work = (context: TaskQueueContext): unknown => this.mapping.call(this, context);

  resolve(result: unknown): void {
    this.mapping.onResult(this, result);
  }

  reject(error: unknown): void {
    this.task = undefined;
    this.mapping.fail(error);
  }

  goOn(): void {
    this.mapping.onSettled(this);
  }

  takeRetry(retry: Task): boolean {
    if (this.mapping.failure) return false;
    this.task = retry;
    return true;
  }
}

export class Mapping {
  readonly promise: Promise<unknown[]>;
  failure: { error: unknown } | undefined = undefined;
  readonly #scheduler: Scheduler;
  readonly #runner: Runner;
  readonly #plan: MapPlan;
  readonly #isAsync: boolean;
  /** Unset once it has ended or has been closed. */
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  readonly #results: unknown[] = [];
  readonly #workers: Worker[] = [];
  readonly #idle: Worker[] = [];
  /** The worker whose new item is queued, and is begun once its last one has given up its slots. */
  #next: Worker | undefined = undefined;
  /** Items that are held, those of them that have not started, and functions that have not settled. */
  #held = 0;
  #waiting = 0;
  #calling = 0;
  #isPulling = false;
  #isClosing = false;
  #hasEnded = false;
  #resolve!: (results: unknown[]) => void;
  #reject!: (error: unknown) => void;
  #stopWatching: (() => void) | undefined = undefined;
  #stopTimer: (() => void) | undefined = undefined;
  /** Takes more items in the caller's async context. Set while the map holds as many as it may. */
  #wake: (() => void) | undefined = undefined;

  constructor(
    scheduler: Scheduler,
    runner: Runner,
    items: Iterable<unknown> | AsyncIterable<unknown>,
    plan: MapPlan,
  ) {
    this.#scheduler = scheduler;
    this.#runner = runner;
    this.#plan = plan;
    const openAsync = (items as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator];
    const open = openAsync ?? (items as Iterable<unknown> | undefined)?.[Symbol.iterator];
    if (typeof open !== 'function')
      refuseType(MAP, 'items must be iterable or async iterable', items);
    this.#isAsync = open === openAsync;
    this.#iterator = (open as () => Iterator<unknown> | AsyncIterator<unknown>).call(items);
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  start(): void {
    const { signal } = this.#plan;
    if (signal) this.#stopWatching = watchAbort(signal, () => this.fail(signal.reason));
    this.#pull();
  }

  /** The queue's concurrency has changed. */
  wake(): void {
    this.#wake?.();
  }

  call(worker: Worker, context: TaskQueueContext): unknown {
    const { work } = this.#plan;
    worker.isCalling = true;
    this.#calling++;
    if (!worker.hasStarted) {
      worker.hasStarted = true;
      this.#waiting--;
    }
    try {
      return work(worker.item, context);
    } finally {
      if (this.#held < this.#scheduler.scope.concurrency) this.#pull();
    }
  }

  onResult(worker: Worker, result: unknown): void {
    this.#results[worker.index] = result;
    worker.task = worker.item = undefined;
    this.#held--;
    this.#idle.push(worker);
    if (!this.#isAsync && this.#mayPull()) this.#next = this.#pullNow();
  }

  onSettled(worker: Worker): void {
    worker.isCalling = false;
    this.#calling--;
    const next = this.#next;
    this.#next = undefined;
    // This reaction is in the caller's async context, so it can begin a task that no other is ahead of.
    if (next?.task?.isRunning && this.#scheduler.starting === 1)
      return this.#runner.begin(next.task, next);
    if (next) this.#beginLater(next);
    this.#pull();
  }

  /** Starts no more, tells the running functions to stop, and rejects once they have settled. */
  fail(error: unknown): void {
    if (!this.failure && !this.#hasEnded) {
      this.failure = { error };
      const { timeout } = this.#plan;
      if (timeout < Infinity) this.#stopTimer = startTimer(timeout, () => this.#end());
      for (const { task } of this.#workers) if (task?.open) this.#scheduler.drop(task, error);
      for (const { task, isCalling } of this.#workers) {
        if (!task?.isRunning) continue;
        if (isCalling) task.ensureInterruption().abortSignal(error);
        else task.ensureInterruption().cancel(error);
      }
      this.#close();
      this.#scheduler.yieldToHandlers();
      this.#scheduler.admit();
    }
    this.#endIfDone();
  }

  #mayPull(): boolean {
    if (!this.#iterator || this.#isPulling || this.#held >= this.#scheduler.scope.concurrency)
      return false;
    return this.#waiting === 0 || (this.#waiting < MOST_WAITING && !this.#plan.isFull());
  }

  #pull(): void {
    while (this.#mayPull()) {
      if (this.#isAsync) return void this.#pullLater();
      const worker = this.#pullNow();
      if (worker) this.#beginLater(worker);
    }
    if (this.#iterator && !this.#wake) {
      void new Promise<void>((wake) => (this.#wake = wake)).then(() => {
        this.#wake = undefined;
        this.#pull();
      });
    }
    this.#endIfDone();
  }

  #pullNow(): Worker | undefined {
    this.#isPulling = true;
    try {
      return this.#take((this.#iterator as Iterator<unknown>).next());
    } catch (error) {
      return void this.#onBroken(error);
    }
  }

  async #pullLater(): Promise<void> {
    this.#isPulling = true;
    try {
      const worker = this.#take(await this.#iterator!.next());
      if (worker) this.#beginLater(worker);
      this.#pull();
    } catch (error) {
      this.#onBroken(error);
    }
  }

  /** An iterator that has thrown is not closed, as in a `for` loop. */
  #onBroken(error: unknown): void {
    this.#iterator = undefined;
    this.fail(error);
  }

  /** Queues an item. The caller must then begin its task, at once or later. */
  #take(step: IteratorResult<unknown>): Worker | undefined {
    this.#isPulling = false;
    if (Object(step) !== step) refuseType(MAP, "the iterator's next must return an object", step);
    const { done, value } = step;
    if (done) this.#iterator = undefined;
    if (!this.#iterator) return undefined;
    const { terms, signal, timeout, delay } = this.#plan;
    let worker = this.#idle.pop();
    if (!worker) this.#workers.push((worker = new Worker(this)));
    worker.index = this.#results.push(undefined) - 1;
    worker.item = value;
    worker.hasStarted = false;
    worker.task = new Task(worker.work, terms, signal, timeout);
    worker.task.open = NOTHING;
    this.#held++;
    this.#waiting++;
    this.#runner.queue(worker.task, delay);
    return worker;
  }

  #beginLater(worker: Worker): void {
    const task = worker.task!;
    if (task.open) this.#runner.beginWhenOpened(task, worker);
    else void Promise.resolve().then(() => this.#runner.begin(task, worker));
  }

  /** An error from closing is dropped, because the map has one already. */
  #close(): void {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    if (!iterator?.return) return;
    // An async generator would answer only after a pending `next`, which may never come.
    this.#isClosing = this.#isAsync && !this.#isPulling;
    const onClosed = (): void => {
      this.#isClosing = false;
      this.#endIfDone();
    };
    void new Promise((resolve) => resolve(iterator.return!())).then(onClosed, onClosed);
  }

  #endIfDone(): void {
    if (this.#calling > 0 || this.#iterator || this.#isClosing) return;
    if (this.failure || this.#held === 0) this.#end();
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#stopWatching?.();
    this.#stopTimer?.();
    if (this.failure) this.#reject(this.failure.error);
    else this.#resolve(this.#results);
    this.#plan.onEnd();
  }
}
