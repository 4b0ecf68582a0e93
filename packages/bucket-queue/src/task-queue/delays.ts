import { Alarm } from './alarm.js';
import { now } from './clock.js';
import { Line } from './line.js';
import { Timetable, UNSCHEDULED } from './timetable.js';
import { type Delay, Key, type Task } from './turns/task.js';

/** What happens when a time has come. */
export interface Sleeper {
  onRing(): void;
  onKeyDue(key: Key): void;
  onTaskDue(task: Task): void;
  /** The last attempt's function has outlasted the patience of its retry. */
  onGivenUp(task: Task, error: unknown): void;
}

/** The tasks and keys that wait for a time, and the queue's one timer. */
export class Delays {
  readonly timetable = new Timetable<Delay | Key>();
  /** The same tasks as a line, so that `clear` need not look at the keys. */
  readonly tasks = new Line<Task>();
  readonly #sleeper: Sleeper;
  readonly #alarm = new Alarm(() => this.#ring());
  #rings = 0;

  constructor(sleeper: Sleeper) {
    this.#sleeper = sleeper;
  }

  /** A retry passes the attempt that has failed, whose function may still be running. */
  add(task: Task, milliseconds: number, attempt?: Task, error?: unknown): void {
    const failure = attempt && { attempt, error, rings: this.#rings };
    task.delay = { slot: UNSCHEDULED, task, failure, isOver: false };
    if (attempt) attempt.delay = task.delay;
    this.tasks.append(task);
    this.timetable.set(task.delay, now() + milliseconds);
  }

  remove(task: Task): void {
    const delay = task.delay!;
    this.timetable.delete(delay);
    this.tasks.remove(task);
    task.delay = undefined;
    if (delay.failure) delay.failure.attempt.delay = undefined;
  }

  /** The function that this retry waits for has settled. */
  onSettled(delay: Delay): void {
    if (delay.isOver) this.#release(delay);
  }

  wakeDue(): void {
    if (this.timetable.nextTime === Infinity) return;
    const time = now();
    for (let due; (due = this.timetable.firstDue(time));) {
      // A retry waits for the timer, however short its delay, so that other timers and I/O can run.
      if (!(due instanceof Key) && due.failure?.rings === this.#rings) return;
      this.timetable.delete(due);
      if (due instanceof Key) this.#sleeper.onKeyDue(due);
      else this.#wake(due);
    }
  }

  /** Rings by `time` at the latest. Only an alarm that a task waits for keeps the process alive. */
  setAlarm(time: number, isAwaited: boolean): void {
    this.#alarm.set(Math.min(time, this.timetable.nextTime), isAwaited);
  }

  #wake(delay: Delay): void {
    const { failure, task } = delay;
    if (!failure?.attempt.isRunning) return this.#release(delay);
    if (delay.isOver) return this.#sleeper.onGivenUp(task, failure.error);
    delay.isOver = true;
    this.timetable.set(delay, now() + task.interruption!.timeout);
  }

  #release({ task }: Delay): void {
    this.remove(task);
    this.#sleeper.onTaskDue(task);
  }

  #ring(): void {
    this.#rings++;
    this.#sleeper.onRing();
  }
}
