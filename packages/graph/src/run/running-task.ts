import type { TaskContext } from './types.js';

/** Where a context keeps its task. A symbol, so that it stays out of `Object.keys` and JSON. */
const TASK = /* @__PURE__ */ Symbol('task');

/** One getter for all contexts. With one each, no two would have the same shape in the engine. */
const SIGNAL = {
  enumerable: true,
  configurable: true,
  get(this: { [TASK]: RunningTask }): AbortSignal {
    return this[TASK].controller.signal;
  },
};

/** A task that has started. It has its own signal, since listeners would pile up on a shared one. */
export class RunningTask {
  #controller: AbortController | undefined;
  /** A run's tasks form a ring in the order of their starts, which costs less than a Set. */
  #previous: RunningTask = this;
  #next: RunningTask = this;

  /** Made on first use: most tasks never ask for their signal. */
  get controller(): AbortController {
    return (this.#controller ??= new AbortController());
  }

  /** Keeps Vue from making a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'RunningTask';
  }

  /** Becomes the last in the ring that begins and ends at `anchor`. */
  join(anchor: RunningTask): void {
    this.#previous = anchor.#previous;
    this.#next = anchor;
    anchor.#previous.#next = this;
    anchor.#previous = this;
  }

  /** Tells whether it was in a ring. It forgets its neighbours, so a kept context holds no other task. */
  leave(): boolean {
    if (this.#next === this) return false;
    this.#previous.#next = this.#next;
    this.#next.#previous = this.#previous;
    this.#previous = this;
    this.#next = this;
    return true;
  }

  /** The other tasks of its ring, in a new array. */
  others(): RunningTask[] {
    const others: RunningTask[] = [];
    for (let task = this.#next; task !== this; task = task.#next) others.push(task);
    return others;
  }

  /** `signal` is the context's own property, so that a spread of the context has it too. */
  contextWith<T, R>(
    results: ReadonlyMap<T, R>,
    addTask: TaskContext<T>['addTask'],
  ): TaskContext<T, R> {
    const context: object = { results, addTask, [TASK]: this };
    return Object.defineProperty(context, 'signal', SIGNAL) as TaskContext<T, R>;
  }
}
