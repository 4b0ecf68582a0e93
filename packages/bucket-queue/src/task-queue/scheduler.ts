import { startTimer } from '#common/timer.js';
import { DoublyLinkedList } from '@ordkit/linked-list';
import { watchAbort } from '../abort-watch.js';
import type { Levels } from '../levels/settings.js';
import { stridesOf, Turns } from '../levels/turns.js';
import { Milestones } from './milestones.js';
import type { RateWindow } from './rate-window.js';
import { contextOf, type Task } from './task.js';

type Settle = (outcome: unknown) => void;

/**
 * Moves tasks from their levels into places, as the limits allow.
 *
 * A task is begun by a reaction to a promise of its own, set up during `add`. A reaction runs in the
 * async context in which it was set up, and on an empty stack. The reaction's promise is the
 * caller's, so that a waiting task holds no more than it must: a long queue's time goes to the collector.
 */
export class Scheduler {
  size = 0;
  running = 0;
  /** Call `admit` after changing either of these. */
  isPaused = false;
  concurrency: number;
  readonly #lists: DoublyLinkedList<Task>[];
  readonly #turns: Turns;
  readonly #rate: RateWindow | undefined;
  /** Set only while the rate alone holds a task back. */
  #stopRateTimer: (() => void) | undefined = undefined;
  readonly #sizes = new Milestones();
  readonly #idlers = new Milestones();

  constructor({ levelCount, weights }: Levels, concurrency: number, rate: RateWindow | undefined) {
    this.#lists = Array.from({ length: levelCount }, () => new DoublyLinkedList());
    this.#turns = new Turns(weights && stridesOf(weights));
    this.concurrency = concurrency;
    this.#rate = rate;
  }

  add(task: Task, rank: number): Promise<unknown> {
    if (task.callerSignal) this.#watch(task, rank, task.callerSignal);
    const result = new Promise<Task>((open) => (task.open = open)).then(this.#begin);
    task.node = this.#lists[rank].append(task);
    this.size++;
    this.admit();
    return result;
  }

  /** Gives places to as many tasks as may start now. */
  admit(): void {
    while (this.size > 0 && this.running < this.concurrency && !this.isPaused) {
      const delay = this.#rate?.reserve() ?? 0;
      if (delay > 0) return this.#admitAfter(delay);
      const task = this.#lists[this.#turns.advance(this.#lists)].removeFirst();
      task.node = undefined;
      this.running++;
      this.#release(task);
    }
    this.#dropRateTimer();
  }

  clear(reason: unknown): void {
    for (const list of this.#lists) {
      while (list.size > 0) {
        const task = list.removeFirst();
        task.cancel(reason);
        this.#release(task);
      }
    }
    this.#turns.reset();
    this.#dropRateTimer();
    this.#noteIfIdle();
  }

  async whenBelow(size: number): Promise<void> {
    if (this.size >= size) await this.#sizes.wait(size - 1);
  }

  async idle(): Promise<void> {
    if (this.size + this.running > 0) await this.#idlers.wait(0);
  }

  #watch(task: Task, rank: number, signal: AbortSignal): void {
    task.stopWatching = watchAbort(signal, () => {
      task.cancel(signal.reason);
      if (!task.node || !this.#lists[rank].removeNode(task.node)) return;
      this.#release(task);
      if (this.size === 0) this.#dropRateTimer();
      this.#noteIfIdle();
    });
  }

  /** Gives a thenable, because its `then` is handed the means to settle the caller's promise. */
  readonly #begin = (task: Task): { then(resolve: Settle, reject: Settle): void } => {
    if (task.node) throw task.cancellation!.reason;
    // By the signal itself, since an earlier listener can keep its event from ours.
    const outcome = task.callerSignal?.aborted ? this.#skip(task) : this.#call(task);
    return {
      then: (resolve, reject) => {
        task.reject = reject;
        if (task.cancellation) reject(task.cancellation.reason);
        const fail = (error: unknown): void => this.#end(task, reject, error);
        try {
          outcome.then((result) => this.#end(task, resolve, result), fail);
        } catch (error) {
          // A promise with a faulty `then` must not keep its place.
          fail(error);
        }
      },
    };
  };

  #call(task: Task): Promise<unknown> {
    const { work, timeout } = task;
    if (timeout < Infinity) {
      task.stopTimer = startTimer(timeout, () => task.cancel(tooSlow(timeout)));
    }
    try {
      return Promise.resolve(work(contextOf(task)));
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.#rate?.use();
    }
  }

  #skip({ callerSignal }: Task): Promise<never> {
    this.#rate?.release();
    return Promise.reject(callerSignal!.reason);
  }

  /** The next task is begun before this one's caller resumes, who then sees it really running. */
  #end(task: Task, settle: Settle, outcome: unknown): void {
    task.disarm();
    this.running--;
    this.admit();
    settle(outcome);
    this.#noteIfIdle();
  }

  #admitAfter(delay: number): void {
    this.#stopRateTimer ??= startTimer(Math.ceil(delay), () => {
      this.#stopRateTimer = undefined;
      this.admit();
    });
  }

  #dropRateTimer(): void {
    this.#stopRateTimer?.();
    this.#stopRateTimer = undefined;
  }

  /** Lets a task that has left its level begin, or fail if it got no place. */
  #release(task: Task): void {
    task.open!(task);
    this.#sizes.reach(--this.size);
  }

  #noteIfIdle(): void {
    if (this.size + this.running === 0) this.#idlers.reach(0);
  }
}

/** The kind of error that `AbortSignal.timeout` gives. */
function tooSlow(timeout: number): DOMException {
  return new DOMException(
    `Cannot finish a task: it took longer than ${timeout} ms`,
    'TimeoutError',
  );
}
