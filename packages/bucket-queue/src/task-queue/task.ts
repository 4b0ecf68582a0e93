import type { TaskContext } from './types.js';

/** One call of `run`, and whatever may end it early. */
export class Task {
  /** Its neighbours in its level, while it waits. */
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  /** Resolves the promise whose reaction begins this task. Unset once it has left its level. */
  open: ((task: Task) => void) | undefined = undefined;
  hasPlace = false;
  /** Rejects the caller's promise, once the task has begun. */
  reject: ((reason: unknown) => void) | undefined = undefined;
  stopWatching: (() => void) | undefined = undefined;
  stopTimer: (() => void) | undefined = undefined;
  /** Set once the task was aborted, cleared or timed out. */
  cancellation: { reason: unknown } | undefined = undefined;
  #controller: AbortController | undefined = undefined;

  constructor(
    readonly work: (context: TaskContext) => unknown,
    readonly callerSignal: AbortSignal | undefined,
    readonly timeout: number,
  ) {}

  /** Made on first use, since a signal costs several times as much as the rest of a task. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.cancellation) this.#controller.abort(this.cancellation.reason);
    return this.#controller.signal;
  }

  /** Keeps Vue from making a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'Task';
  }

  /** Rejects the caller's promise, now or as soon as it can be, and tells the function to stop. */
  cancel(reason: unknown): void {
    this.disarm();
    this.cancellation = { reason };
    this.reject?.(reason);
    this.#controller?.abort(reason);
  }

  /** Lets go of the caller's signal and of the timer. */
  disarm(): void {
    this.stopWatching?.();
    this.stopTimer?.();
  }
}

const TASK = /* @__PURE__ */ Symbol('task');

/** One getter for all contexts. With one each, no two would have the same shape in the engine. */
const SIGNAL = {
  enumerable: true,
  get(this: { [TASK]: Task }): AbortSignal {
    return this[TASK].signal;
  },
};

/** `signal` is its own property, so that `fetch(url, { ...context, method })` does not lose it. */
export function contextOf(task: Task): TaskContext {
  const context: object = { [TASK]: task };
  return Object.defineProperty(context, 'signal', SIGNAL) as TaskContext;
}
