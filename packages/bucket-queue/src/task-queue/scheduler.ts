import { startTimer } from '#common/timer.js';
import { DoublyLinkedList } from '@ordkit/linked-list';
import { watchAbort } from '../abort-watch.js';
import type { Levels } from '../levels/settings.js';
import { stridesOf, Turns } from '../levels/turns.js';
import { Milestones } from './milestones.js';
import type { RateWindow } from './rate-window.js';
import { contextOf, type Task } from './task.js';

/**
 * Moves tasks from their levels into places, as the limits allow.
 *
 * A task is begun by a reaction to a promise of its own, set up during `add`. A reaction runs in the
 * async context in which it was set up, and on an empty stack.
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

  add(task: Task, rank: number): void {
    if (task.callerSignal) this.#watch(task, rank, task.callerSignal);
    void new Promise<Task>((open) => (task.open = open)).then(this.#begin);
    task.node = this.#lists[rank].append(task);
    this.size++;
    this.admit();
  }

  /** Gives places to as many tasks as may start now. */
  admit(): void {
    while (this.size > 0 && this.running < this.concurrency && !this.isPaused) {
      const delay = this.#rate?.reserve() ?? 0;
      if (delay > 0) return this.#admitAfter(delay);
      const task = this.#lists[this.#turns.advance(this.#lists)].removeFirst();
      this.#noteLeft(task);
      this.running++;
      task.open!(task);
    }
    this.#dropRateTimer();
  }

  clear(reason: unknown): void {
    for (const list of this.#lists) {
      while (list.size > 0) {
        const task = list.removeFirst();
        task.cancel(reason);
        this.#noteLeft(task);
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
      if (!task.node) return;
      this.#lists[rank].removeNode(task.node);
      this.#noteLeft(task);
      if (this.size === 0) this.#dropRateTimer();
      this.#noteIfIdle();
    });
  }

  readonly #begin = (task: Task): void => {
    const { work, timeout, callerSignal } = task;
    // An earlier listener of the signal can keep its event from ours.
    if (callerSignal?.aborted) {
      this.#rate?.release();
      this.#dropRateTimer();
      return this.#end(task, task.reject, callerSignal.reason);
    }
    if (timeout < Infinity)
      task.stopTimer = startTimer(timeout, () => task.cancel(tooSlow(timeout)));
    let outcome: Promise<unknown>;
    try {
      outcome = Promise.resolve(work(contextOf(task)));
    } catch (error) {
      outcome = Promise.reject(error);
    }
    this.#rate?.use();
    outcome.then(
      (result) => this.#end(task, task.resolve, result),
      (error) => this.#end(task, task.reject, error),
    );
  };

  /** The next task is begun before this one's caller resumes, who then sees it really running. */
  #end(task: Task, settle: (outcome: unknown) => void, outcome: unknown): void {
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

  #noteLeft(task: Task): void {
    task.node = undefined;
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
