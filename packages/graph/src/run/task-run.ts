import { cannot } from '#common/errors.js';
import { IllegalStateException } from '../errors.js';
import type { Plan } from './plan.js';
import { RunningTask } from './running-task.js';
import { TaskError } from './task-error.js';
import type { AddTaskOptions, RunTasksOptions, TaskContext, TaskProgress } from './types.js';

export type Task<T, R> = (vertex: T, context: TaskContext<T, unknown>) => R | PromiseLike<R>;

type Settings<T> = RunTasksOptions<T> & { concurrency: number };

/** One call of `runTasks`, after its arguments were checked. Tasks go by their place in the plan. */
export class TaskRun<T, R> {
  readonly #plan: Plan<T>;
  readonly #task: Task<T, R>;
  readonly #settings: Settings<T>;

  /** No task itself: it marks the ends of the ring of those that are running. */
  readonly #anchor = new RunningTask();
  #runningCount = 0;
  readonly #results = new Map<T, R>();
  readonly #failed = new Map<T, unknown>();
  readonly #aborted: T[] = [];
  readonly #errors: unknown[] = [];
  #completed = 0;
  #isStopped = false;
  #stopReason: unknown = undefined;
  #hasEnded = false;
  #onIdle!: () => void;
  #wake!: () => void;

  constructor(plan: Plan<T>, task: Task<T, R>, settings: Settings<T>) {
    this.#plan = plan;
    this.#task = task;
    this.#settings = settings;
  }

  async run(): Promise<Map<T, R>> {
    const { signal } = this.#settings;
    const onAbort = (): void => this.#stop(signal!.reason);
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    await new Promise<void>((resolve) => {
      this.#onIdle = () => {
        this.#hasEnded = true;
        signal?.removeEventListener('abort', onAbort);
        resolve();
      };
      this.#awaitWaking();
      this.#startReadyTasks();
    });

    if (!this.#errors.length) return this.#results;
    throw new TaskError(
      this.#errors,
      this.#results,
      this.#failed,
      this.#plan.unstarted(),
      this.#aborted,
    );
  }

  readonly #addTask = (vertex: T, options: AddTaskOptions<T> = {}): void => {
    if (this.#hasEnded) {
      throw new IllegalStateException(cannot('add a task', 'the run must not have ended', vertex));
    }
    this.#plan.add(vertex, options);
    // Not at once: the caller may be about to add another task that this one must wait for.
    this.#wake();
  };

  /** Set up in the async context of the run, so that the caller of `addTask` does not lend tasks its own. */
  #awaitWaking(): void {
    void new Promise<void>((wake) => (this.#wake = wake)).then(() => {
      this.#awaitWaking();
      this.#startReadyTasks();
    });
  }

  #startReadyTasks(): void {
    while (!this.#isStopped && this.#runningCount < this.#settings.concurrency) {
      const place = this.#plan.ready.take();
      if (place === undefined) break;
      this.#start(place);
    }
    if (this.#runningCount === 0) this.#onIdle();
  }

  #start(place: number): void {
    const task = this.#task;
    const running = new RunningTask();
    const context = running.contextWith(this.#results, this.#addTask);
    running.join(this.#anchor);
    this.#runningCount++;
    try {
      // Even a plain result waits for a microtask, so a long chain does not grow the stack.
      Promise.resolve(task(this.#plan.vertices[place], context)).then(
        (result) => {
          this.#release(running, place);
          this.#succeed(place, result);
          this.#startReadyTasks();
        },
        (error: unknown) => {
          this.#release(running, place);
          this.#fail(place, error);
          this.#startReadyTasks();
        },
      );
    } catch (error) {
      // Recorded at once, so that with 'stop' the caller's loop starts nothing more.
      this.#release(running, place);
      this.#fail(place, error);
    }
  }

  /** A promise with a faulty `then` can report twice, which must not free two places. */
  #release(running: RunningTask, place: number): void {
    if (!running.leave()) return;
    this.#runningCount--;
    this.#plan.release(place);
  }

  #succeed(place: number, result: R): void {
    // Tasks see this map. If one puts it in a store, Immer replaces its `set` with one that throws.
    Map.prototype.set.call(this.#results, this.#plan.vertices[place], result);
    this.#plan.ready.markDone(place);
    this.#report(place, 'done');
  }

  /** The descendants need no marking: they never become ready. */
  #fail(place: number, error: unknown): void {
    this.#failed.set(this.#plan.vertices[place], error);
    if (this.#isStopped && isAbort(error, this.#stopReason))
      this.#aborted.push(this.#plan.vertices[place]);
    if (this.#settings.onError === 'stop') this.#stop(error);
    else this.#errors.push(error);
    this.#report(place, 'failed');
  }

  #report(place: number, status: TaskProgress<T>['status']): void {
    const { onProgress } = this.#settings;
    const completed = ++this.#completed;
    try {
      onProgress?.({
        vertex: this.#plan.vertices[place],
        status,
        completed,
        running: this.#runningCount,
        total: this.#plan.taskCount,
      });
    } catch (error) {
      this.#stop(error);
    }
  }

  #stop(reason: unknown): void {
    this.#errors.push(reason);
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#stopReason = reason;
    for (const { controller } of this.#anchor.others()) controller.abort(reason);
  }
}

/** Whether a task only passed on the abort of its signal. It can throw anything, even with getters that throw. */
function isAbort(error: unknown, reason: unknown): boolean {
  const seen = new Set<unknown>();
  try {
    for (let link = error; !seen.has(link); link = (link as Error).cause) {
      if (link === reason || (link as Error).name === 'AbortError') return true;
      seen.add(link);
    }
  } catch {
    // The chain of causes has ended.
  }
  return false;
}
