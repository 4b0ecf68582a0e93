import { startTimer } from '#common/timer.js';
import { watchAbort } from '../abort-watch.js';
import type { Levels } from '../levels/settings.js';
import { stridesOf, Turns } from '../levels/turns.js';
import { Milestones } from './milestones.js';
import type { RateWindow } from './rate-window.js';
import { TaskLine } from './task-line.js';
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
  readonly #lines: TaskLine[];
  readonly #turns: Turns;
  readonly #rate: RateWindow | undefined;
  /** Set only while the rate alone holds a task back. */
  #stopRateTimer: (() => void) | undefined = undefined;
  readonly #sizes = new Milestones();
  readonly #idlers = new Milestones();

  constructor({ levelCount, weights }: Levels, concurrency: number, rate: RateWindow | undefined) {
    this.#lines = Array.from({ length: levelCount }, () => new TaskLine());
    this.#turns = new Turns(weights && stridesOf(weights));
    this.concurrency = concurrency;
    this.#rate = rate;
  }

  add(task: Task, rank: number): Promise<unknown> {
    const signal = task.interruption?.callerSignal;
    if (signal) this.#watch(task, rank, signal);
    const result = new Promise<Task>((open) => (task.open = open)).then(this.#begin);
    this.#lines[rank].append(task);
    this.size++;
    this.admit();
    return result;
  }

  /** Gives places to as many tasks as may start now. */
  admit(): void {
    while (this.size > 0 && this.running < this.concurrency && !this.isPaused) {
      const delay = this.#rate?.reserve() ?? 0;
      if (delay > 0) return this.#admitAfter(delay);
      const line = this.#lines[this.#turns.advance(this.#lines)];
      const task = line.first!;
      task.hasPlace = true;
      this.running++;
      this.#release(line, task);
    }
    this.#dropRateTimer();
  }

  clear(reason: unknown): void {
    for (const line of this.#lines) {
      for (let task = line.first; task; task = line.first) {
        task.ensureInterruption().cancel(reason);
        this.#release(line, task);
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
    const interruption = task.ensureInterruption();
    interruption.stopWatching = watchAbort(signal, () => {
      interruption.cancel(signal.reason);
      if (!task.open) return;
      this.#release(this.#lines[rank], task);
      if (this.size === 0) this.#dropRateTimer();
      this.#noteIfIdle();
    });
  }

  /** Gives a thenable, because its `then` is handed the means to settle the caller's promise. */
  readonly #begin = (task: Task): { then(resolve: Settle, reject: Settle): void } => {
    const { interruption } = task;
    if (!task.hasPlace) throw interruption!.cancellation!.reason;
    const signal = interruption?.callerSignal;
    // By the signal itself, since an earlier listener can keep its event from ours.
    const outcome = signal?.aborted ? this.#skip(signal) : this.#call(task);
    return {
      then: (resolve, reject) => {
        interruption?.rejectThrough(reject);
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
    const { work } = task;
    task.interruption?.startTimeout();
    try {
      return Promise.resolve(work(contextOf(task)));
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.#rate?.use();
    }
  }

  #skip(signal: AbortSignal): Promise<never> {
    this.#rate?.release();
    return Promise.reject(signal.reason);
  }

  /** The next task is begun before this one's caller resumes, who then sees it really running. */
  #end(task: Task, settle: Settle, outcome: unknown): void {
    task.interruption?.disarm();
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

  /** Takes a task out of its level, to begin, or to fail if it got no place. */
  #release(line: TaskLine, task: Task): void {
    line.remove(task);
    task.open!(task);
    task.open = undefined;
    this.#sizes.reach(--this.size);
  }

  #noteIfIdle(): void {
    if (this.size + this.running === 0) this.#idlers.reach(0);
  }
}
