import { Interruption } from './interruption.js';
import type { Lane } from './lane.js';
import type { RetryOptions, TaskQueueContext } from './types.js';

/** A task's entry in the timetable. */
export interface Delay {
  slot: number;
  readonly task: Task;
}

/** Where a task waits, and on what conditions it starts. */
export interface Terms {
  readonly lane: Lane;
  readonly cost: number;
  readonly retry: RetryOptions | undefined;
  readonly attempt: number;
  /** Set while the task is in the timetable instead of its lane. Such a task shares no terms. */
  delay: Delay | undefined;
}

/** One attempt at the function of a `run`. Every field costs memory for each waiting task. */
export class Task {
  /** Its neighbours in its lane, while it waits. */
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  /** Resolves the promise whose reaction begins this task. Unset once it no longer waits. */
  open: ((task: Task) => void) | undefined = undefined;
  readonly work: (context: TaskQueueContext) => unknown;
  // These are private, because a state store may freeze whatever it reaches through a context.
  readonly #terms: Terms;
  #interruption: Interruption | undefined;

  constructor(work: Task['work'], terms: Terms, callerSignal?: AbortSignal, timeout = Infinity) {
    this.work = work;
    this.#terms = terms;
    if (callerSignal || timeout < Infinity)
      this.#interruption = new Interruption(callerSignal, timeout);
  }

  get terms(): Terms {
    return this.#terms;
  }

  get interruption(): Interruption | undefined {
    return this.#interruption;
  }

  /** Keeps Vue from making a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'Task';
  }

  /** Its interruption, which is made now if it had none. */
  ensureInterruption(): Interruption {
    this.#interruption ??= new Interruption();
    return this.#interruption;
  }
}

/** The attempt after this one, with a signal and a timeout of its own. */
export function nextAttempt({ work, terms, interruption }: Task): Task {
  const nextTerms = { ...terms, attempt: terms.attempt + 1 };
  return new Task(work, nextTerms, interruption?.callerSignal, interruption?.timeout);
}

const TASK = /* @__PURE__ */ Symbol('task');

/** One getter for all contexts. With one each, no two would have the same shape in the engine. */
const SIGNAL = {
  enumerable: true,
  get(this: { [TASK]: Task }): AbortSignal {
    return this[TASK].ensureInterruption().signal;
  },
};

/**
 * Programs pass a context on as options. So it is a plain object, `signal` is its own property,
 * which `fetch(url, { ...context, method })` keeps, and `attempt` is not enumerable.
 */
export function contextOf(task: Task): TaskQueueContext {
  const context: object = { [TASK]: task };
  Object.defineProperty(context, 'signal', SIGNAL);
  return Object.defineProperty(context, 'attempt', {
    value: task.terms.attempt,
  }) as TaskQueueContext;
}
