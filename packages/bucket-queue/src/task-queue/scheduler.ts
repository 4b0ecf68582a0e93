import { watchAbort } from '#common/abort-watch.js';
import { Delays, type Sleeper } from './delays.js';
import { Grace } from './grace.js';
import { Keys } from './keys.js';
import type { Amounts } from './limits/cost.js';
import type { Grant, Limits, LimitsListener } from './limits/limits.js';
import { LocalLimits } from './limits/local-limits.js';
import { Scope } from './limits/scope.js';
import { Milestones } from './milestones.js';
import { type Settings, tooCostly } from './options.js';
import { type Mark, Rotation } from './turns/rotation.js';
import type { Key, Lane, Task } from './turns/task.js';

/**
 * Moves waiting tasks into slots. `Rotation` says whose turn it is, `Limits` whether a start is
 * allowed, and `Delays` when to look again. A part that the queue does not use is never made.
 *
 * When a task has its slots, or has been dropped, it only calls the task's `open`, and `Runner` does the
 * rest. So none of the user's code runs while tasks move.
 */
export class Scheduler implements Sleeper, LimitsListener {
  /** The tasks that wait, whether for their turn, for a delay or for an answer. */
  size = 0;
  running = 0;
  /** How many of those have not been called yet. */
  starting = 0;
  /** Work that keeps the queue from being idle even while it has no task. */
  maps = 0;
  /** Call `admit` after changing either of these. */
  isPaused = false;
  readonly scope: Scope;
  readonly #settings: Settings;
  readonly #limits: Limits;
  readonly #rotation: Rotation;
  #keys: Keys | undefined = undefined;
  #delays: Delays | undefined = undefined;
  #grace: Grace | undefined = undefined;
  #sizes: Milestones | undefined = undefined;
  #idlers: Milestones | undefined = undefined;
  /** With shared limits: the tasks that wait for an answer, in order, and the tasks that run. */
  readonly #asked: Map<Task, Mark> | undefined;
  readonly #holders: WeakMap<Grant, Task> | undefined;

  constructor(settings: Settings) {
    const { sharing } = settings;
    this.#settings = settings;
    this.scope = new Scope(undefined, settings.concurrency, settings.rates);
    const local = new LocalLimits(this.scope, this);
    this.#limits = sharing ? sharing.open(local, this.scope, this) : local;
    this.#asked = sharing && new Map();
    this.#holders = sharing && new WeakMap();
    this.#rotation = new Rotation(settings.levels);
  }

  /** What counts toward `capacity`. A task that only waits for an answer would be running otherwise. */
  get backlog(): number {
    return this.size - (this.#asked?.size ?? 0);
  }

  /** Finds or adds a key, which the caller must release. It may call the user's `perKey`. */
  obtainKey(action: string, value: unknown): Key | undefined {
    if (value === undefined) return undefined;
    this.#keys ??= new Keys(this.#settings.limitsOf, this.#timing().timetable);
    return this.#keys.obtain(action, value);
  }

  releaseKey(key: Key | undefined): void {
    if (!key) return;
    this.#keys!.release(key);
    if (key.users === 0) this.admit();
  }

  laneOf(rank: number, key: Key | undefined): Lane {
    return key ? key.laneAt(rank) : this.#rotation.keylessLane(rank);
  }

  /** Queues a task whose `open` is set. A retry passes the attempt that has failed, and its error. */
  add(task: Task, delay: number, attempt?: Task, error?: unknown): void {
    const { key } = task.terms.lane;
    const signal = task.interruption?.callerSignal;
    if (signal) this.#watch(task, signal);
    if (key) {
      key.users++;
      key.waiting++;
    }
    this.size++;
    if (delay > 0 || attempt) {
      this.#timing().add(task, delay, attempt, error);
    } else if (this.size === 1 && this.#startAlone(task)) {
      return;
    } else {
      // A task whose delay is over goes first, even if the timer is late.
      this.#delays?.wakeDue();
      this.#rotation.add(task);
    }
    this.admit();
  }

  /** Gives slots to as many tasks as may start now, and sets the alarm for the rest. */
  admit(): void {
    if (this.size === 0 && !this.#delays) return;
    this.#delays?.wakeDue();
    const nextChance = this.#fillSlots();
    const delays = nextChance < Infinity ? this.#timing() : this.#delays;
    delays?.setAlarm(nextChance, this.size > 0);
  }

  /** The task's function has been called. */
  begin(task: Task): void {
    this.starting--;
    this.#limits.begin(task.grant!);
  }

  /** Frees the slots of a task whose function has settled, or will never be called. */
  vacate(task: Task): void {
    const { key } = task.terms.lane;
    const grant = task.grant!;
    const { delay } = task;
    if (grant.status !== 'begun') this.starting--;
    this.running--;
    this.#limits.end(grant, delay !== undefined);
    if (delay) {
      delay.task.grant = grant;
      this.#delays!.onSettled(delay);
    }
    if (key) this.#leave(key);
    this.admit();
  }

  setCost(grant: Grant, cost: Amounts, key: Key | undefined): void {
    this.#limits.setCost(grant, cost, key?.scope);
    if (key) this.#rotation.unpark(key);
    // The response that gave the cost may call for a pause too.
    this.#admitSoon();
  }

  pauseFor(milliseconds: number, key: Key | undefined): void {
    this.#limits.pauseFor(milliseconds, key?.scope);
    this.admit();
  }

  /** Starts nothing until the handlers of a rejection have had time to run. */
  yieldToHandlers(): void {
    if (this.size > 0) (this.#grace ??= new Grace(() => this.admit())).begin();
  }

  clear(reason: unknown): void {
    for (const task of this.#asked?.keys() ?? []) this.drop(task, reason);
    for (let task; (task = this.#delays?.tasks.first);) this.drop(task, reason);
    this.#rotation.clear((task) => this.drop(task, reason));
    this.admit();
  }

  /** Takes out a waiting task, which then rejects. Call `admit` afterwards. */
  drop(task: Task, reason: unknown): void {
    const { key } = task.terms.lane;
    task.ensureInterruption().cancel(reason);
    if (task.delay) this.#delays!.remove(task);
    else if (!this.#endAsking(task)) this.#rotation.remove(task);
    if (task.grant) this.#limits.end(task.grant, false);
    task.grant = undefined;
    this.#open(task);
    if (key) this.#leave(key);
    this.noteIfIdle();
  }

  async whenBelow(size: number): Promise<void> {
    if (this.size >= size) await (this.#sizes ??= new Milestones()).wait(size - 1);
  }

  async idle(): Promise<void> {
    if (!this.#isIdle()) await (this.#idlers ??= new Milestones()).wait(0);
  }

  noteIfIdle(): void {
    if (this.#idlers && this.#isIdle()) this.#idlers.reach(0);
  }

  onRing(): void {
    this.admit();
  }

  onKeyDue(key: Key): void {
    this.#rotation.unpark(key);
    this.#keys!.forgetIfIdle(key);
  }

  onTaskDue(task: Task): void {
    this.#rotation.add(task);
  }

  onGivenUp(task: Task, error: unknown): void {
    this.drop(task, error);
    this.yieldToHandlers();
  }

  onChange(): void {
    if (this.#asked) this.#takeAnswers(this.#asked);
    this.admit();
    this.noteIfIdle();
  }

  onLost(grant: Grant, reason: Error): void {
    this.#holders!.get(grant)?.ensureInterruption().abortSignal(reason);
  }

  #admitSoon(): void {
    if (this.size > 0) void Promise.resolve().then(() => this.admit());
    else this.admit();
  }

  #isIdle(): boolean {
    return this.size + this.running + this.maps === 0 && this.#limits.isSettled;
  }

  #timing(): Delays {
    return (this.#delays ??= new Delays(this));
  }

  #isOpen(): boolean {
    return !this.#limits.isFull && !this.isPaused && this.#grace?.isOver !== false;
  }

  /** The only task that waits needs no turn. Most items of a map start this way. */
  #startAlone(task: Task): boolean {
    if (this.#asked || !this.#isOpen()) return false;
    const answer = this.#limits.request(task.terms, undefined);
    if (answer.status === 'blocked') return false;
    task.grant = answer;
    this.#start(task);
    return true;
  }

  /** Returns the time at which the queue's own limits may allow more, or `Infinity`. */
  #fillSlots(): number {
    const rotation = this.#rotation;
    while (this.size > 0 && this.#isOpen()) {
      const lane = rotation.peek();
      if (!lane) break;
      const { key, nextTask: task } = lane;
      // The rate may have been lowered while the task waited.
      const error = this.scope.rates.length > 0 && tooCostly(task.terms.cost, this.scope.rates);
      if (error) {
        this.onGivenUp(task, error);
        continue;
      }
      const claimant = key ? rotation.contend(lane, key) : lane;
      const answer = claimant === lane ? this.#limits.request(task.terms, task.grant) : undefined;
      if (answer && answer.status !== 'blocked') {
        this.#grant(lane, task, answer);
      } else if (answer?.by === 'queue') {
        // No other task may pass this one, or cheap tasks could starve a costly one.
        return answer.until;
      } else {
        if (answer && answer.until < Infinity) this.#delays!.timetable.set(key!, answer.until);
        rotation.park(lane, claimant);
      }
    }
    return Infinity;
  }

  #grant(lane: Lane, task: Task, grant: Grant): void {
    task.grant = grant;
    this.#asked?.set(task, this.#rotation.mark(lane));
    this.#rotation.take(lane, task);
    if (!this.#asked) this.#start(task);
    else if (lane.key) lane.key.waiting--;
  }

  /** Starts the tasks that shared limits have allowed, and puts the others back where they were. */
  #takeAnswers(asked: Map<Task, Mark>): void {
    const refused: [Task, Mark][] = [];
    let refusedBeforeLastStart = 0;
    for (const [task, mark] of asked) {
      const grant = task.grant!;
      if (grant.status === 'asked') break;
      this.#endAsking(task);
      if (grant.status === 'granted' && !this.isPaused) {
        this.#holders!.set(grant, task);
        this.#start(task);
        refusedBeforeLastStart = refused.length;
      } else {
        this.#limits.end(grant, task.goesFirst);
        refused.push([task, mark]);
      }
    }
    for (let at = refused.length - 1; at >= 0; at--) {
      const [task, mark] = refused[at];
      this.#rotation.putBack(task, mark, at >= refusedBeforeLastStart);
    }
  }

  /** Returns whether the task was waiting for an answer. */
  #endAsking(task: Task): boolean {
    const { key } = task.terms.lane;
    const wasAsking = this.#asked?.delete(task) ?? false;
    if (wasAsking && key) key.waiting++;
    return wasAsking;
  }

  #start(task: Task): void {
    this.running++;
    this.starting++;
    this.#open(task);
  }

  #open(task: Task): void {
    const { key } = task.terms.lane;
    if (key) key.waiting--;
    task.open!(task);
    task.open = undefined;
    this.size--;
    this.#sizes?.reach(this.size);
  }

  #watch(task: Task, signal: AbortSignal): void {
    const interruption = task.ensureInterruption();
    interruption.stopWatching = watchAbort(signal, () => {
      if (!task.open) return interruption.cancel(signal.reason);
      this.drop(task, signal.reason);
      // The tasks behind it may be able to start, but only once this signal has dropped all of its own.
      this.#admitSoon();
    });
  }

  #leave(key: Key): void {
    this.#rotation.unpark(key);
    this.#keys!.release(key);
  }
}
