import type { RunContext } from './types.js';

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
  older: RunningTask | undefined;
  newer: RunningTask | undefined;
  #controller: AbortController | undefined;

  /** Made on first use: most tasks never ask for their signal. */
  get controller(): AbortController {
    return (this.#controller ??= new AbortController());
  }

  /** Keeps Vue from making a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'RunningTask';
  }

  /** `signal` is the context's own property, so that a spread of the context has it too. */
  contextWith<T, R>(
    results: ReadonlyMap<T, R>,
    addTask: RunContext<T>['addTask'],
  ): RunContext<T, R> {
    const context: object = { results, addTask, [TASK]: this };
    return Object.defineProperty(context, 'signal', SIGNAL) as RunContext<T, R>;
  }
}

/** The tasks that are running, linked in the order they began. A `Set` would hash each of them. */
export class RunningTasks {
  size = 0;
  #newest: RunningTask | undefined;

  add(task: RunningTask): void {
    task.older = this.#newest;
    if (task.older) task.older.newer = task;
    this.#newest = task;
    this.size++;
  }

  delete(task: RunningTask): void {
    const { older, newer } = task;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    task.older = task.newer = undefined;
    this.size--;
  }

  toArray(): RunningTask[] {
    const tasks: RunningTask[] = [];
    for (let task = this.#newest; task; task = task.older) tasks.push(task);
    return tasks.reverse();
  }
}
