import { cannot } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { addKey } from '#common/map-limit.js';
import { CycleError, IllegalStateException } from '../errors.js';
import { readList } from '../lists.js';
import { requireLayers } from '../order/layering.js';
import { OrderedLine } from '../order/line.js';
import { lowestFirst, readPriority } from '../order/priorities.js';
import { ReadyQueue } from '../order/ready-queue.js';
import type { Snapshot } from '../storage/snapshot.js';
import { requireId } from '../storage/store.js';
import type { Need } from './resources/lane.js';
import type { NeedsReader } from './resources/needs.js';
import { ResourceLine } from './resources/resource-line.js';
import { Selection } from './selection.js';
import type { AddTaskOptions } from './types.js';

const ACTION = 'add a task';

function readTasks<T>(name: string, tasks: Iterable<T> = []): T[] {
  return readList(ACTION, name, 'tasks', tasks);
}

const OPTIONS: OptionNames<AddTaskOptions<unknown>> = { after: true, before: true };

/** What decides which vertices run, and when. */
interface PlanOptions<T> {
  /** The places of the vertices to run, if not all. */
  chosen: Set<number> | undefined;
  priority: ((vertex: T) => number) | undefined;
  readNeeds: NeedsReader<T> | undefined;
}

/** What the user's callbacks say of one task. */
interface Traits {
  urgency: number | undefined;
  needs: Need[] | undefined;
}

/** The tasks of one run and their order: those of the graph, and those added while it runs. */
export class Plan<T> {
  /** The tasks by their place, along with the vertices that are left out. */
  readonly vertices: T[];
  readonly ready: ReadyQueue;
  readonly #options: PlanOptions<T>;
  readonly #priorities: number[];
  readonly #resources: ResourceLine | undefined;
  readonly #selection: Selection<T> | undefined;
  /** Where the edges are read and added. */
  readonly #edges: ReadyQueue | Selection<T>;
  /** An edge that comes again can close no cycle, and needs no search. */
  readonly #addedEdges = new Set<string>();
  /** Most runs add no task, and never need it. */
  #places: Map<T, number> | undefined;

  /** Throws if a task lies on a cycle, or if its priority or its needs are not valid. */
  constructor(action: string, snapshot: Snapshot<T>, options: PlanOptions<T>) {
    const { chosen, priority, readNeeds } = options;
    if (!chosen) requireLayers(action, snapshot);
    this.vertices = snapshot.vertices;
    this.#options = options;
    this.#priorities = priority ? this.vertices.map(() => 0) : [];
    const order = priority && lowestFirst(this.#priorities);
    this.#resources = readNeeds && new ResourceLine(order);
    if (priority || readNeeds) {
      for (const place of chosen ?? this.vertices.keys()) {
        this.#setTraits(place, this.#readTraits(action, this.vertices[place]));
      }
    }
    const line = this.#resources ?? new OrderedLine(order);
    this.#selection = chosen && new Selection(action, snapshot, chosen, line);
    this.ready = this.#selection?.ready ?? new ReadyQueue(snapshot, line);
    this.#edges = this.#selection ?? this.ready;
  }

  get taskCount(): number {
    return this.vertices.length - (this.#selection?.leftOutCount ?? 0);
  }

  /** The tasks that have not started, in the order added. */
  unstarted(): T[] {
    return this.vertices.filter((_, place) => this.#isTask(place) && !this.ready.isTaken(place));
  }

  /** Frees the resources of a task that has ended. */
  release(place: number): void {
    this.#resources?.release(place);
  }

  /** Adds a task, or more edges to one that is known. If it throws, it has added nothing. */
  add(vertex: T, options: AddTaskOptions<T>): void {
    checkOptions(ACTION, options, OPTIONS);
    const afterTasks = readTasks('after', options.after);
    const beforeTasks = readTasks('before', options.before);
    this.#places ??= new Map(this.vertices.map((known, place) => [known, place]));
    const places = this.#places;
    const isKnown = this.#isTask(places.get(vertex) ?? this.vertices.length);
    const traits = isKnown ? undefined : this.#readTraits(ACTION, vertex);

    // None of the user's code runs from here on.
    this.#selection?.passLeftOut();
    const place = places.get(vertex) ?? this.vertices.length;
    const placeOf = (task: T): number =>
      [vertex].includes(task) ? place : requireId(ACTION, places, task, 'run');
    const after = afterTasks.map(placeOf).filter((other) => this.#couldHoldUp(other, place));
    const before = beforeTasks.map(placeOf);
    this.#checkEdges(vertex, place, after, before);

    const isNew = place === this.vertices.length;
    if (isNew) addKey(ACTION, 'tasks', places, vertex, place);
    if (!this.#isTask(place)) this.#setTraits(place, traits!);
    if (isNew) {
      this.vertices.push(vertex === 0 ? (0 as T) : vertex);
      this.ready.addVertex();
    }
    this.#selection?.include(place, before);
    for (const other of after) this.#addEdge(other, place);
    if (!this.ready.isDone(place)) for (const other of before) this.#addEdge(place, other);
  }

  #addEdge(from: number, to: number): void {
    this.#addedEdges.add(`${from} ${to}`);
    this.#edges.addEdge(from, to);
  }

  #readTraits(action: string, vertex: T): Traits {
    const { priority, readNeeds } = this.#options;
    return {
      urgency: priority && readPriority(action, priority, vertex),
      needs: readNeeds?.(action, vertex),
    };
  }

  #setTraits(place: number, { urgency, needs }: Traits): void {
    if (urgency !== undefined) this.#priorities[place] = urgency;
    if (needs) this.#resources!.setNeeds(place, needs);
  }

  #isTask(place: number): boolean {
    return place < this.vertices.length && !this.#selection?.isLeftOut(place);
  }

  #hasStarted(place: number): boolean {
    return this.#isTask(place) && this.ready.isTaken(place);
  }

  /** A vertex that was passed could still become a task, which matters until `place` starts. */
  #couldHoldUp(other: number, place: number): boolean {
    if (this.#isTask(other)) return !this.ready.isDone(other);
    return !(this.#hasStarted(place) && this.#selection?.isPassed(other));
  }

  /** Throws if the task would lie on a cycle, or if one that has started would have to wait. */
  #checkEdges(vertex: T, place: number, after: number[], before: number[]): void {
    if (after.includes(place) || before.includes(place)) {
      throw new CycleError([vertex, vertex], ACTION);
    }
    if (this.#selection?.isLeftOut(place)) this.#selection.refuseCycle(ACTION, place);
    const started =
      before.concat(after.length > 0 ? [place] : []).find((other) => this.#hasStarted(other)) ??
      this.#selection?.findStartedAfter([place].concat(before));
    if (started !== undefined) {
      const rule = 'a task that is to wait must not have started';
      throw new IllegalStateException(cannot(ACTION, rule, this.vertices[started]));
    }
    const cycle = this.#findCycle(
      place,
      after.filter((other) => !this.#addedEdges.has(`${other} ${place}`)),
      before.filter((other) => !this.#addedEdges.has(`${place} ${other}`)),
    );
    if (cycle) throw new CycleError([vertex].concat(cycle, [vertex]), ACTION);
  }

  /** The other vertices on a cycle that the new edges would close through `place`. */
  #findCycle(place: number, after: number[], before: number[]): T[] | undefined {
    const edges = this.#edges;
    // A task that has started waits for nothing, so no way leads back to it.
    const goals = new Set(after.filter((other) => !this.#hasStarted(other)));
    const couldBeReached = place < this.vertices.length && !this.#hasStarted(place);
    if (goals.size === 0 && !couldBeReached) return undefined;

    const parents = new Map(before.map((other) => [other, place]));
    if (goals.size > 0) edges.forEachTarget(place, (target) => parents.set(target, place));
    // A Map's iterator also visits what is added on the way, which makes it the queue.
    for (const [current, parent] of parents) {
      if (current === place || goals.has(current)) {
        const way: T[] = [];
        for (let at = current === place ? parent : current; at !== place; at = parents.get(at)!) {
          way.push(this.vertices[at]);
        }
        return way.reverse();
      }
      edges.forEachTarget(current, (target) => {
        if (!parents.has(target)) parents.set(target, current);
      });
    }
    return undefined;
  }
}
