import { LazySignal, withSignal } from '#common/lazy-signal.js';
import type { Task } from './turns/task.js';
import type { Cost, TaskQueueContext } from './types.js';

/** Who changes the cost of an attempt. */
export interface CostSetter {
  setCost(task: Task, cost: Cost): void;
}

class Context extends LazySignal {
  readonly #task: Task;
  readonly #setter: CostSetter;

  constructor(task: Task, setter: CostSetter) {
    super();
    this.#task = task;
    this.#setter = setter;
  }

  get attempt(): number {
    return this.#task.terms.attempt;
  }

  /** A getter, so that the function can be taken out of the context. */
  get setCost(): (cost: Cost) => void {
    return (cost) => this.#setter.setCost(this.#task, cost);
  }

  protected createSignal(): AbortSignal {
    return this.#task.ensureInterruption().signal;
  }
}

export function contextOf(task: Task, setter: CostSetter): TaskQueueContext {
  return withSignal(new Context(task, setter));
}
