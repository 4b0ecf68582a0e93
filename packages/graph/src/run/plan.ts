import { checkIterable } from '#common/checks.js';
import { cannot, refuseType } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { addKey } from '#common/map-limit.js';
import { CycleError, IllegalStateException } from '../errors.js';
import { lowestFirst, readPriority } from '../order/priorities.js';
import { ReadyQueue } from '../order/ready-queue.js';
import type { Snapshot } from '../storage/snapshot.js';
import { requireId } from '../storage/store.js';
import type { AddTaskOptions } from './types.js';

const ACTION = 'add a task';

function readTasks<T>(name: string, tasks: Iterable<T> = []): T[] {
  // A string is iterable, but is far more likely to be one task than a list of letters.
  if (typeof tasks === 'string') refuseType(ACTION, `${name} must be a list of tasks`, tasks);
  checkIterable(ACTION, name, tasks);
  return [...tasks];
}

const OPTIONS = /* @__PURE__ */ new KnownOptions<AddTaskOptions<unknown>>(
  { after: 'object', before: 'object' },
  { dependencies: ['after'], dependsOn: ['after'] },
);

/** The tasks of one run and their order: those of the graph, and those added while it runs. */
export class Plan<T> {
  readonly vertices: T[];
  readonly ready: ReadyQueue;
  readonly #priority: ((vertex: T) => number) | undefined;
  readonly #priorities: number[];
  /** Most runs add no task, and never need it. */
  #places: Map<T, number> | undefined;

  constructor(action: string, snapshot: Snapshot<T>, priority?: (vertex: T) => number) {
    this.vertices = snapshot.vertices;
    this.#priority = priority;
    this.#priorities = priority
      ? this.vertices.map((vertex) => readPriority(action, priority, vertex))
      : [];
    this.ready = new ReadyQueue(snapshot, priority && lowestFirst(this.#priorities));
  }

  /** Adds a task, or more edges to one that is known. If it throws, it has added nothing. */
  add(vertex: T, options: AddTaskOptions<T>): void {
    OPTIONS.check(ACTION, options);
    const afterTasks = readTasks('after', options.after);
    const beforeTasks = readTasks('before', options.before);
    this.#places ??= new Map(this.vertices.map((known, place) => [known, place]));
    const places = this.#places;
    const priority = this.#priority;
    const urgency = priority && !places.has(vertex) ? readPriority(ACTION, priority, vertex) : 0;

    // None of the user's code runs from here on.
    const place = places.get(vertex) ?? this.vertices.length;
    const placeOf = (task: T): number =>
      [vertex].includes(task) ? place : requireId(ACTION, places, task, 'run');
    const after = afterTasks.map(placeOf).filter((other) => !this.ready.isDone(other));
    const before = beforeTasks.map(placeOf);
    if (after.includes(place) || before.includes(place)) {
      throw new CycleError([vertex, vertex], ACTION);
    }
    const started = before
      .concat(after.length > 0 ? [place] : [])
      .find((other) => this.ready.isTaken(other));
    if (started !== undefined) {
      const rule = 'a task that is to wait must not have started';
      throw new IllegalStateException(cannot(ACTION, rule, this.vertices[started]));
    }
    const cycle = this.#findCycle(place, after, before);
    if (cycle) throw new CycleError([vertex].concat(cycle, [vertex]), ACTION);

    if (place === this.vertices.length) {
      addKey(ACTION, 'tasks', places, vertex, place);
      this.vertices.push(vertex === 0 ? (0 as T) : vertex);
      if (priority) this.#priorities.push(urgency);
      this.ready.addVertex();
    }
    for (const other of after) this.ready.addEdge(other, place);
    for (const other of before) this.ready.addEdge(place, other);
  }

  /** The other tasks on a cycle that the new edges would close through `place`. */
  #findCycle(place: number, after: number[], before: number[]): T[] | undefined {
    const { ready } = this;
    // A task that has started waits for nothing, so no way leads back to it.
    const goals = new Set(after.filter((other) => !ready.isTaken(other)));
    const couldBeReached = place < this.vertices.length && !ready.isTaken(place);
    if (goals.size === 0 && !couldBeReached) return undefined;

    const parents = new Map(before.map((other) => [other, place]));
    if (goals.size > 0) ready.forEachTarget(place, (target) => parents.set(target, place));
    // A Map's iterator also visits what is added on the way, which makes it the queue.
    for (const [current, parent] of parents) {
      if (current === place || goals.has(current)) {
        const way: T[] = [];
        for (let at = current === place ? parent : current; at !== place; at = parents.get(at)!) {
          way.push(this.vertices[at]);
        }
        return way.reverse();
      }
      ready.forEachTarget(current, (target) => {
        if (!parents.has(target)) parents.set(target, current);
      });
    }
    return undefined;
  }
}
