import { Interruption } from './interruption.js';
import type { TaskQueueContext } from './types.js';

/** One call of `run`. */
export class Task {
  /** Its neighbours in its level, while it waits. */
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  /** Resolves the promise whose reaction begins this task. Unset once it has left its level. */
  open: ((task: Task) => void) | undefined = undefined;
  hasPlace = false;
  readonly work: (context: TaskQueueContext) => unknown;
  #interruption: Interruption | undefined;

  constructor(work: Task['work'], callerSignal: AbortSignal | undefined, timeout: number) {
    this.work = work;
    if (callerSignal || timeout < Infinity)
      this.#interruption = new Interruption(callerSignal, timeout);
  }

  /** Private, because a state store may freeze whatever it reaches through a context. */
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

const TASK = /* @__PURE__ */ Symbol('task');

/** One getter for all contexts. With one each, no two would have the same shape in the engine. */
const SIGNAL = {
  enumerable: true,
  get(this: { [TASK]: Task }): AbortSignal {
    return this[TASK].ensureInterruption().signal;
  },
};

/** `signal` is its own property, so that `fetch(url, { ...context, method })` does not lose it. */
export function contextOf(task: Task): TaskQueueContext {
  const context: object = { [TASK]: task };
  return Object.defineProperty(context, 'signal', SIGNAL) as TaskQueueContext;
}
