import { checkFunction } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { refuseNumber } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers, sortByLayer } from '../order/layering.js';
import type { Adjacency } from '../storage/snapshot.js';

/** The options of `criticalPath`. */
export interface CriticalPathOptions<T> {
  /** How long a task takes: a finite number, 0 or more. Called once for each vertex. */
  duration: (vertex: T) => number;
}

/** When one task can start, counted from 0. */
export interface ScheduleEntry {
  /** The earliest time at which all of its prerequisites have finished. */
  earliestStart: number;
  /** The latest start that does not delay the project. */
  latestStart: number;
  /** `latestStart` minus `earliestStart`. It is exactly 0 on the critical path. */
  slack: number;
}

/** What `criticalPath` returns. */
export interface CriticalPath<T> {
  /** The shortest time in which all tasks can finish. */
  length: number;
  /** One longest chain of tasks. Where there is a choice, it takes the vertex added first. */
  path: T[];
  /** Every vertex with its times, in the order of `topologicalSort`. */
  schedule: Map<T, ScheduleEntry>;
}

const ACTION = 'find the critical path';

const OPTIONS: OptionNames<CriticalPathOptions<unknown>> = { duration: true };

/**
 * Schedules the vertices as tasks with unlimited workers. Edge weights are ignored. Throws the same
 * errors as `topologicalSort`. O(V + E).
 */
export function criticalPath<T>(graph: Graph<T>, options: CriticalPathOptions<T>): CriticalPath<T> {
  checkOptions(ACTION, options, OPTIONS);
  const { duration } = options;
  checkFunction(ACTION, 'duration', duration);
  const snapshot = directedSnapshot(ACTION, graph);
  const { vertices } = snapshot;
  const layers = requireLayers(ACTION, snapshot);
  const order = sortByLayer(layers);
  const durations = Float64Array.from(vertices, (vertex) => readDuration(duration, vertex));

  const times = earliestTimes(snapshot, order, durations);
  const slacks = findSlacks(snapshot, order, times);
  const schedule = new Map<T, ScheduleEntry>();
  for (const task of order) {
    const earliestStart = times.begins[task];
    const slack = slacks[task];
    schedule.set(vertices[task], { earliestStart, latestStart: earliestStart + slack, slack });
  }

  const path: T[] = [];
  let task = layers.findIndex((layer, place) => layer === 0 && slacks[place] === 0);
  for (; task >= 0; task = nextCriticalTask(snapshot, task, times, slacks)) {
    path.push(vertices[task]);
  }
  return { length: times.length, path, schedule };
}

interface Times {
  begins: Float64Array;
  ends: Float64Array;
  length: number;
}

function readDuration<T>(duration: (vertex: T) => number, vertex: T): number {
  const time = duration(vertex);
  if (!Number.isFinite(time) || time < 0) {
    refuseNumber(ACTION, `the duration of ${describe(vertex)} must be finite and 0 or more`, time);
  }
  return time;
}

function earliestTimes(
  { starts, targets }: Adjacency,
  order: Int32Array,
  durations: Float64Array,
): Times {
  const begins = new Float64Array(order.length);
  const ends = new Float64Array(order.length);
  let length = 0;
  for (const task of order) {
    const end = (ends[task] = begins[task] + durations[task]);
    length = Math.max(length, end);
    for (let at = starts[task]; at < starts[task + 1]; at++) {
      begins[targets[at]] = Math.max(begins[targets[at]], end);
    }
  }
  if (length === Infinity) refuseNumber(ACTION, 'the durations must have a finite sum', length);
  return { begins, ends, length };
}

/**
 * Adds up the waits between tasks. Subtracting durations from the end, the textbook way, leaves
 * rounding errors where the slack should be 0.
 */
function findSlacks({ starts, targets }: Adjacency, order: Int32Array, times: Times): Float64Array {
  const slacks = new Float64Array(order.length);
  for (let position = order.length - 1; position >= 0; position--) {
    const task = order[position];
    const end = times.ends[task];
    let slack = times.length - end;
    for (let at = starts[task]; at < starts[task + 1]; at++) {
      slack = Math.min(slack, times.begins[targets[at]] - end + slacks[targets[at]]);
    }
    slacks[task] = slack;
  }
  return slacks;
}

/** The earliest added successor that has no slack and starts as `task` ends, or -1. */
function nextCriticalTask(
  { starts, targets }: Adjacency,
  task: number,
  times: Times,
  slacks: Float64Array,
): number {
  let next = -1;
  for (let at = starts[task]; at < starts[task + 1]; at++) {
    const target = targets[at];
    const isCritical = slacks[target] === 0 && times.begins[target] === times.ends[task];
    if (isCritical && (next < 0 || target < next)) next = target;
  }
  return next;
}
