import type { ListNode } from '@ordkit/linked-list';
import type { TaskContext } from './types.js';

/** One call of `run`: its promise, and whatever may end it early. */
export class Task {
  /** Its place in its level, while it waits. */
  node: ListNode<Task> | undefined = undefined;
  /** Resolves the promise whose reaction begins this task. */
  open: ((task: Task) => void) | undefined = undefined;
  stopWatching: (() => void) | undefined = undefined;
  stopTimer: (() => void) | undefined = undefined;
  /** Set once the task was aborted, cleared or timed out. */
  cancellation: { reason: unknown } | undefined = undefined;
  #controller: AbortController | undefined = undefined;

  constructor(
    readonly work: (context: TaskContext) => unknown,
    readonly timeout: number,
    readonly resolve: (result: unknown) => void,
    readonly reject: (reason: unknown) => void,
  ) {}

  /** Made on first use, since a signal costs several times as much as the rest of a task. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.cancellation) this.#controller.abort(this.cancellation.reason);
    return this.#controller.signal;
  }

  /** Rejects the task's promise, and tells its function to stop. */
  cancel(reason: unknown): void {
    this.disarm();
    this.cancellation = { reason };
    this.reject(reason);
    this.#controller?.abort(reason);
  }

  /** Lets go of the caller's signal and of the timer. */
  disarm(): void {
    this.stopWatching?.();
    this.stopTimer?.();
  }
}

/** Shows a function nothing of its task but the signal. */
export class Context implements TaskContext {
  declare readonly signal: AbortSignal;
  readonly #task: Task;

  constructor(task: Task) {
    this.#task = task;
    Object.defineProperty(this, 'signal', OWN_SIGNAL);
  }

  readSignal(): AbortSignal {
    return this.#task.signal;
  }
}

/** An own property, so that `fetch(url, { ...context, method })` does not lose it in silence. */
const OWN_SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: Context) {
    return this.readSignal();
  },
};
