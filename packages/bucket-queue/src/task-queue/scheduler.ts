import { watchAbort } from '#common/abort-watch.js';
import type { Levels } from '../levels/settings.js';
import { Alarm } from './alarm.js';
import { Grace } from './grace.js';
import { Key, Keys, type PerKey } from './keys.js';
import type { Lane } from './lane.js';
import type { Limits } from './limits.js';
import { Milestones } from './milestones.js';
import { tooCostly } from './options.js';
import { NOW } from './rate-window.js';
import { Rotation } from './rotation.js';
import type { Delay, Task } from './task.js';
import { Timetable, UNSCHEDULED } from './timetable.js';

/**
 * Moves waiting tasks into slots. `Rotation` says whose turn it is, `Limits` whether a start is
 * allowed, and `Timetable` and `Alarm` when to look again.
 *
 * It calls none of the user's code. When a task has a slot, or has been dropped, it only calls the
 * task's `open`, and `Runner` does the rest.
 */
export class Scheduler {
  /** The tasks that wait, whether for their turn or for a delay. */
  size = 0;
  /** Call `admit` after changing either of these. */
  isPaused = false;
  readonly limits: Limits;
  readonly #rotation: Rotation;
  readonly #keys: Keys | undefined;
  readonly #timetable = new Timetable<Delay | Key>();
  readonly #admitLater = (): void => this.admit();
  readonly #alarm = new Alarm(this.#admitLater);
  readonly #grace = new Grace(this.#admitLater);
  readonly #sizes = new Milestones();
  readonly #idlers = new Milestones();

  constructor(levels: Levels, limits: Limits, perKey: PerKey | undefined) {
    this.limits = limits;
    this.#rotation = new Rotation(levels);
    this.#keys = perKey && new Keys(perKey, this.#timetable);
  }

  /** The lane for a task that is about to be added. */
  laneOf(action: string, rank: number, keyValue: unknown): Lane {
    return this.#keyOf(action, keyValue)?.laneAt(rank) ?? this.#rotation.keylessLane(rank);
  }

  /** Queues a task whose `open` is set. */
  add(task: Task, delay: number): void {
    const { terms } = task;
    const signal = task.interruption?.callerSignal;
    if (signal) this.#watch(task, signal);
    if (terms.lane.key) terms.lane.key.taskCount++;
    if (delay > 0) {
      terms.delay = { slot: UNSCHEDULED, task };
      this.#timetable.set(terms.delay, performance.now() + delay);
    } else {
      // A task whose delay is over goes first, even if the timer is late.
      this.#wakeDue();
      this.#rotation.add(task);
    }
    this.size++;
    this.admit();
  }

  /** Gives slots to as many tasks as may start now, and sets the alarm for the rest. */
  admit(): void {
    this.#wakeDue();
    const nextChance = this.#fillSlots();
    this.#alarm.set(Math.min(nextChance, this.#timetable.nextTime), this.size > 0);
  }

  /** Frees the slot of a task whose function has settled. */
  vacate(task: Task): void {
    const { key } = task.terms.lane;
    this.limits.running--;
    if (key) {
      key.limits.running--;
      if (key.claimant) this.#rotation.unpark(key);
      this.#leave(key);
    }
    this.admit();
  }

  /** Starts nothing until the handlers of a rejection have had time to run. */
  yieldToHandlers(): void {
    if (this.size > 0) this.#grace.begin();
  }

  pauseFor(action: string, milliseconds: number, keyValue: unknown): void {
    const key = this.#keyOf(action, keyValue);
    (key ?? this).limits.pauseFor(milliseconds);
    if (key) this.#keys!.forgetIfIdle(key);
    this.admit();
  }

  clear(reason: unknown): void {
    this.#rotation.clear((task) => this.#drop(task, reason));
    for (const entry of this.#timetable.toArray()) {
      if (!(entry instanceof Key)) this.#drop(entry.task, reason);
    }
    this.admit();
  }

  async whenBelow(size: number): Promise<void> {
    if (this.size >= size) await this.#sizes.wait(size - 1);
  }

  async idle(): Promise<void> {
    if (this.size + this.limits.running > 0) await this.#idlers.wait(0);
  }

  noteIfIdle(): void {
    if (this.size + this.limits.running === 0) this.#idlers.reach(0);
  }

  #keyOf(action: string, value: unknown): Key | undefined {
    return value === undefined ? undefined : this.#keys?.obtain(action, value);
  }

  #wakeDue(): void {
    if (this.#timetable.nextTime === Infinity) return;
    const now = performance.now();
    for (let due = this.#timetable.takeDue(now); due; due = this.#timetable.takeDue(now)) {
      if (due instanceof Key) {
        this.#rotation.unpark(due);
        this.#keys!.forgetIfIdle(due);
      } else {
        due.task.terms.delay = undefined;
        this.#rotation.add(due.task);
      }
    }
  }

  /** Returns the time at which the queue's own limits may allow more, or `Infinity`. */
  #fillSlots(): number {
    const { limits } = this;
    while (this.size > 0 && limits.hasFreeSlot && !this.isPaused && this.#grace.isOver) {
      const task = this.#rotation.peek();
      if (!task) break;
      const { lane, cost } = task.terms;
      if (cost > limits.window.maxCost) {
        // The rate was lowered while it waited.
        this.#drop(task, tooCostly(cost, limits.window.maxCost));
        this.yieldToHandlers();
      } else if (!lane.key || !this.#parkIfBlocked(lane, lane.key, cost)) {
        // No other task may pass this one, or cheap tasks could starve a costly one.
        const nextChance = limits.nextChance(cost);
        if (nextChance !== NOW) return nextChance;
        limits.take(cost);
        lane.key?.limits.take(cost);
        this.#rotation.take(task);
        this.#open(task);
      }
    }
    return Infinity;
  }

  #parkIfBlocked(lane: Lane, key: Key, cost: number): boolean {
    const winner = this.#rotation.contend(lane, key);
    if (winner === lane) {
      const nextChance = key.limits.nextChance(cost);
      if (nextChance === NOW) return false;
      if (nextChance < Infinity) this.#timetable.set(key, nextChance);
    }
    key.claimant = winner;
    this.#rotation.park(lane);
    return true;
  }

  #watch(task: Task, signal: AbortSignal): void {
    const interruption = task.ensureInterruption();
    interruption.stopWatching = watchAbort(signal, () => {
      if (!task.open) return interruption.cancel(signal.reason);
      this.#drop(task, signal.reason);
      // The tasks behind it may be able to start, but only once this signal has dropped all of its own.
      if (this.size > 0) void Promise.resolve().then(this.#admitLater);
      else this.admit();
    });
  }

  /** Takes out a waiting task, which then rejects. */
  #drop(task: Task, reason: unknown): void {
    const { lane, delay } = task.terms;
    task.ensureInterruption().cancel(reason, true);
    if (delay) this.#timetable.delete(delay);
    else this.#rotation.remove(task);
    if (lane.key) this.#leave(lane.key);
    this.#open(task);
    this.noteIfIdle();
  }

  #open(task: Task): void {
    task.open!(task);
    task.open = undefined;
    this.#sizes.reach(--this.size);
  }

  #leave(key: Key): void {
    key.taskCount--;
    this.#keys!.forgetIfIdle(key);
  }
}
