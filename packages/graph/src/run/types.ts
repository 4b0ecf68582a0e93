/** What a task can read of its run. */
export interface TaskContext<T, R = unknown> {
  /** Aborts if the run stops while this task is running. */
  readonly signal: AbortSignal;
  /** The results so far, which include those of every prerequisite. */
  readonly results: ReadonlyMap<T, R>;
}

/** The options of `addTask`. Each lists tasks of the run, or vertices that `only` left out. */
export interface AddTaskOptions<T> {
  /** The tasks that it waits for. */
  after?: Iterable<T> | undefined;
  /** The tasks that wait for it. None may have started. */
  before?: Iterable<T> | undefined;
}

/** What a task is given besides its vertex. */
export interface RunContext<T, R = unknown> extends TaskContext<T, R> {
  /**
   * Adds a task to the run, and not to the graph. A task that the run already has only gains the
   * new edges, and a vertex that `only` left out keeps its edges in the graph.
   * O(log V) and O(1) an edge, plus a search of the waiting tasks if a cycle is possible.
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
  /** The most tasks that run at once: a positive integer, or `Infinity`, the default. */
  concurrency?: number | undefined;
  /** The ready task with the lowest number starts first. Ties start in the order added. */
  priority?: ((vertex: T) => number) | undefined;
  /** Stops the run: nothing new starts, and the signals of the running tasks abort. */
  signal?: AbortSignal | undefined;
  /** After a failure, `'stop'` (the default) stops the run and `'continue'` skips its descendants. */
  onError?: 'stop' | 'continue' | undefined;
  /** Called each time a task ends. If it throws, the run stops. */
  onProgress?: ((progress: TaskProgress<T>) => void) | undefined;
  // With `Iterable<T>`, options for a wider vertex type would no longer suit a narrower one.
  /**
   * The vertices to run, if not all. They keep the order of paths through the others. A cycle is an
   * error only if one of these vertices lies on it.
   */
  only?: Iterable<unknown> | undefined;
  /** How much there is of each resource that `needs` names, as in `{ cpu: 8, database: 1 }`. */
  resources?: Readonly<Record<string, number | undefined>> | undefined;
  /**
   * How much of each resource a task holds while it runs, as in `{ cpu: 4 }`. It is called once for
   * each task. The task starts when all of that is free, and smaller tasks cannot starve it.
   */
  needs?: ((vertex: T) => Readonly<Record<string, number | undefined>> | undefined) | undefined;
}
