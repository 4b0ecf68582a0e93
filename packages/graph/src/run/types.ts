/** The options of `addTask`. Each lists tasks of the run, or vertices that `only` left out. */
export interface AddTaskOptions<T> {
  /** The tasks that it waits for. */
  after?: Iterable<T> | undefined;
  /** The tasks that wait for it. None may have started. */
  before?: Iterable<T> | undefined;
}

/** What a task is given besides its vertex. */
export interface TaskContext<T, R = unknown> {
  /** Aborts if the run stops while this task is running. */
  readonly signal: AbortSignal;
  /** The results so far, which include those of every prerequisite. */
  readonly results: ReadonlyMap<T, R>;
  /**
   * Adds a task to the run, and does not change the graph. If the run already has the task, it only
   * gains the new edges. A vertex that `only` left out keeps its edges from the graph. O(log V)
   * plus O(1) per edge. If a cycle is possible, it also searches the waiting tasks.
   */
  addTask(this: void, vertex: T, options?: AddTaskOptions<T>): void;
}

/** What `onProgress` receives when a task ends. */
export interface TaskProgress<T> {
  /** The task that ended. */
  vertex: T;
  /** How it ended. */
  status: 'done' | 'failed';
  /** How many tasks have succeeded or failed, including this one. */
  completed: number;
  /** How many tasks are still running. */
  running: number;
  /** How many tasks the run has: those chosen by `only`, or else all, and those added so far. */
  total: number;
}

/** The options of `runTasks`. */
export interface RunTasksOptions<T> {
  /**
   * The maximum number of tasks that run at once. It is a positive integer or `Infinity`, which is
   * the default.
   */
  concurrency?: number | undefined;
  /** The ready task with the lowest number starts first. Ties start in the order added. */
  priority?: ((vertex: T) => number) | undefined;
  /** Stops the run: nothing new starts, and the signals of the running tasks abort. */
  signal?: AbortSignal | undefined;
  /**
   * What happens when a task fails. `'stop'`, the default, stops the run. `'continue'` skips only
   * the tasks that depend on the failed one.
   */
  onError?: 'stop' | 'continue' | undefined;
  /** Called each time a task ends. If it throws, the run stops. */
  onProgress?: ((progress: TaskProgress<T>) => void) | undefined;
  /**
   * The vertices to run. By default, all of them run. Their order respects paths through the other
   * vertices. A cycle is an error only if a chosen vertex lies on it.
   */
  only?: Iterable<T> | undefined;
  /**
   * The limit of each resource that `needs` names, as in `{ cpu: 8, database: 1 }`. The order of
   * the keys has no effect.
   */
  resources?: Readonly<Record<string, number | undefined>> | undefined;
  /**
   * Returns how much of each resource a task holds while it runs, as in `{ cpu: 4 }`. It is called
   * once for each task. The task starts when all of that is free. Later tasks may use idle
   * resources while it waits, but cannot starve it. More urgent tasks may always go first.
   */
  needs?: ((vertex: T) => Readonly<Record<string, number | undefined>> | undefined) | undefined;
}
