/** What waits, and where: a task in a lane, which is for one level and one key. */
import { Interruption } from '../interruption.js';
import { ONE_START } from '../limits/cost.js';
import type { Demand, Grant } from '../limits/limits.js';
import type { Scope } from '../limits/scope.js';
import { Line } from '../line.js';
import { UNSCHEDULED } from '../timetable.js';
import type { RetryOptions, TaskQueueContext } from '../types.js';
import type { KeyTurns } from './key-turns.js';

/** Where a task waits, and on what conditions it starts. Most tasks share theirs. */
export interface Terms extends Demand {
  readonly lane: Lane;
  readonly retry: RetryOptions | undefined;
  readonly attempt: number;
  /** How often the queue had been cleared when the task came. Set only with `retry`. */
  readonly clears: number;
}

/** A task that waits for a time, and perhaps for its last attempt's function too. */
export interface Delay {
  slot: number;
  readonly task: Task;
  /** Set for a retry. */
  readonly failure: { attempt: Task; error: unknown; rings: number } | undefined;
  /** Whether its time has come, and it only waits for that function. */
  isOver: boolean;
}

/** One attempt at a function. Every field costs memory for each waiting task. */
export class Task {
  /** Its neighbours in the line in which it waits. */
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  /** Begins this task, once it has its slots or has been dropped. Unset once it no longer waits. */
  open: ((task: Task) => void) | undefined = undefined;
  /** Its own while it waits for a time. While it runs, that of the retry which waits for it. */
  delay: Delay | undefined = undefined;
  grant: Grant | undefined = undefined;
  interruption: Interruption | undefined;
  /** For `onAttempt`: when it began to wait, and when it started. */
  times: { queued: number; started: number } | undefined = undefined;

  constructor(
    readonly work: (context: TaskQueueContext) => unknown,
    readonly terms: Terms,
    callerSignal: AbortSignal | undefined,
    timeout: number,
  ) {
    const isPlain = callerSignal === undefined && timeout === Infinity;
    this.interruption = isPlain ? undefined : new Interruption(callerSignal, timeout);
  }

  /** A retry with a key goes before that key's other tasks. */
  get goesFirst(): boolean {
    return this.terms.attempt > 1 && this.terms.scope !== undefined;
  }

  /** Whether it has its slots, and its function has not settled. */
  get isRunning(): boolean {
    return this.open === undefined && this.grant !== undefined && this.grant.hasQueueSlot;
  }

  /** Its interruption, which is made now if it had none. */
  ensureInterruption(): Interruption {
    return (this.interruption ??= new Interruption());
  }
}

/** The tasks that wait at one level with one key, or with none, in order of arrival. */
export class Lane {
  /** Its neighbours among the lanes of its level, while it has tasks. */
  previous: Lane | undefined = undefined;
  next: Lane | undefined = undefined;
  /** Whether it is out of the rotation, because its key could not start a task. */
  isParked = false;
  /** Its tasks, with those of its retries that wait in the key's own line. */
  size = 0;
  readonly tasks = new Line<Task>();
  readonly plainTerms: Terms;

  constructor(
    readonly rank: number,
    readonly key: Key | undefined,
  ) {
    this.plainTerms = {
      lane: this,
      scope: key?.scope,
      cost: ONE_START,
      retry: undefined,
      attempt: 1,
      clears: 0,
    };
  }

  /** A retry takes the turn of any lane of its key, and so competes at the most urgent level that waits. */
  get nextTask(): Task {
    return (this.key?.retries?.first ?? this.tasks.first)!;
  }
}

/** What the queue knows about one tenant or host. */
export class Key {
  /** Its tasks that wait or run, and its maps. */
  users = 0;
  /** Its tasks that wait, apart from those that only wait for an answer from shared limits. */
  waiting = 0;
  /** By rank. A lane is made when it is first needed. */
  readonly lanes: (Lane | undefined)[] = [];
  /** The retries that are due. */
  retries: Line<Task> | undefined = undefined;
  /** The lane that has the key's next start. Set once this key's limits have held a lane back. */
  claimant: Lane | undefined = undefined;
  /** Only with weights, and only once tasks of this key have waited at two levels together. */
  turns: KeyTurns | undefined = undefined;
  /** A key is in the timetable until its limits may allow a start, or until it can be forgotten. */
  slot = UNSCHEDULED;

  constructor(
    readonly scope: Scope,
    readonly capacity: number,
  ) {}

  laneAt(rank: number): Lane {
    return (this.lanes[rank] ??= new Lane(rank, this));
  }
}
