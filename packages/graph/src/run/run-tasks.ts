import { checkFunction, checkSignal } from '#common/checks.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { Graph } from '../graph.js';
import { readList } from '../lists.js';
import { directedStore } from '../order/layering.js';
import { placesOf, takeSnapshot } from '../storage/snapshot.js';
import type { Store } from '../storage/store.js';
import { Plan } from './plan.js';
import { needsReader } from './resources/needs.js';
import { TaskRun, type Task } from './task-run.js';
import type { RunTasksOptions, TaskContext } from './types.js';

const ACTION = 'run tasks';

const OPTIONS: OptionNames<RunTasksOptions<unknown>> = {
  concurrency: true,
  priority: true,
  signal: true,
  onError: true,
  onProgress: true,
  only: true,
  resources: true,
  needs: true,
};

/**
 * Runs `task` for each vertex as soon as its prerequisites finish, and resolves to a `Map` of the
 * results. It settles only when no task is running. A failure or an abort rejects with one
 * `TaskError`. Bad arguments and cycles reject before anything starts. Later edits of the graph do
 * not affect the run. O(V log V + E) besides the tasks.
 *
 * Do not pass `Earlier`. It is the type of the `results` that a task sees, and lets TypeScript
 * infer `R`.
 */
export async function runTasks<T, R, Earlier = R>(
  graph: Graph<T>,
  task: (vertex: T, context: TaskContext<T, Earlier>) => R | PromiseLike<R>,
  options: RunTasksOptions<NoInfer<T>> = {},
): Promise<Map<T, R>> {
  checkFunction(ACTION, 'task', task);
  checkOptions(ACTION, options, OPTIONS);
  const { concurrency = Infinity, priority, signal, onError = 'stop', onProgress } = options;
  if (!(Number.isInteger(concurrency) && concurrency > 0) && concurrency !== Infinity) {
    refuseNumber(ACTION, 'concurrency must be a positive integer', concurrency);
  }
  if (onError !== 'stop' && onError !== 'continue') {
    refuseType(ACTION, 'onError must be "stop" or "continue"', onError);
  }
  if (priority !== undefined) checkFunction(ACTION, 'priority', priority);
  if (onProgress !== undefined) checkFunction(ACTION, 'onProgress', onProgress);
  checkSignal(ACTION, signal);
  const readNeeds = needsReader(ACTION, options);
  const only =
    options.only === undefined ? undefined : readList(ACTION, 'only', 'tasks', options.only);

  const store = directedStore(ACTION, graph);
  const chosen = only && placesIn(store, only);
  const plan = new Plan(ACTION, takeSnapshot(store), { chosen, priority, readNeeds });
  const settings = { concurrency, signal, onError, onProgress };
  return new TaskRun(plan, task as Task<T, R>, settings).run();
}

function placesIn<T>(store: Store<T>, vertices: T[]): Set<number> {
  const places = placesOf(store);
  return new Set(vertices.map((vertex) => places[store.idOf(ACTION, vertex)]));
}
