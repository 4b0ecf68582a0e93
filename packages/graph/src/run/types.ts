/** What a task can read of its run. */
export interface TaskContext<T, R = unknown> {
  /** Aborts if the run stops while this task is running. */
  readonly signal: AbortSignal;
  /** The results so far, which include those of every prerequisite. */
  readonly results: ReadonlyMap<T, R>;
}

/** The options of `addTask`. Each lists tasks of the run. */
export interface AddTaskOptions<T> {
  /** The tasks that it waits for. */
  after?: Iterable<T>;
  /** The tasks that wait for it. None may have started. */
  before?: Iterable<T>;
}

/** What a task is given besides its vertex. */
export interface RunContext<T, R = unknown> extends TaskContext<T, R> {
  /**
   * Adds a task to the run, and not to the graph. A task that the run already has only gains the
   * new edges. O(log V) and O(1) an edge, plus a search of the waiting tasks if a cycle is possible.
   */
  addTask(this: void, vertex: T, options?: AddTaskOptions<T>): void;
}

/** What `onProgress` is told when a task ends. */
export interface TaskProgress<T> {
  /** The task that ended. */
  vertex: T;
  /** How it ended. */
  status: 'done' | 'failed';
  /** How many tasks have ended either way, this one included. */
  completed: number;
  /** How many tasks are still running. */
  running: number;
  /** How many tasks the run has, with those added so far. */
  total: number;
}

/** The options of `runTasks`. */
export interface RunTasksOptions<T> {
  /** The most tasks that run at once: a positive integer, or `Infinity`, the default. */
  concurrency?: number;
  /** Of the ready tasks the lowest number starts first, and ties start in the order added. */
  priority?: (vertex: T) => number;
  /** Stops the run: nothing new starts, and the signals of the running tasks abort. */
  signal?: AbortSignal;
  /** After a failure, `'stop'` (the default) stops the run and `'continue'` skips its descendants. */
  onError?: 'stop' | 'continue';
  /** Called each time a task ends. If it throws, the run stops. */
  onProgress?: (progress: TaskProgress<T>) => void;
}
