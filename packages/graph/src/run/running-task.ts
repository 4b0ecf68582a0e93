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
