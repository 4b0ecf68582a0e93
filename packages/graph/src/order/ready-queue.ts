import type { Comparator } from '#common/comparing.js';
import { countIncoming, type Adjacency, type Snapshot } from '../storage/snapshot.js';
import { OrderedLine, type Line } from './line.js';

const WAITING = 0;
const QUEUED = 1;
const TAKEN = 2;
const DONE = 3;

/**
 * Hands out the vertices whose prerequisites are done, in the order that its line chooses.
 * Vertices go by their place. More vertices and edges may be added along the way.
 */
export class ReadyQueue {
  readonly #adjacency: Adjacency;
  readonly #addedTargets: (number[] | undefined)[] = [];
  readonly #waitingFor: number[] = [];
  readonly #states: number[] = [];
  /** A vertex that gets a new prerequisite stays in here, and is passed over when it comes up. */
  readonly #line: Line;

  constructor(adjacency: Adjacency, line: Line) {
    this.#adjacency = adjacency;
    this.#line = line;
    for (const count of countIncoming(adjacency)) this.#append(count);
  }

  /** The place of the next ready vertex, if any may go now. */
  take(): number | undefined {
    const place = this.#line.next(this.confirm);
    if (place !== undefined) this.#states[place] = TAKEN;
    return place;
  }

  /** Whether a vertex in the line is still ready. If it is not, it will be added again when it is. */
  readonly confirm = (place: number): boolean => {
    if (this.#waitingFor[place] === 0) return true;
    this.#states[place] = WAITING;
    return false;
  };

  /** Releases the vertices that were waiting only for this one. */
  markDone(place: number): void {
    this.#states[place] = DONE;
    this.forEachTarget(place, this.#release);
  }

  /** Takes back `markDone` for these vertices. No other vertex that follows them may have been taken. */
  reopen(places: Set<number>): void {
    for (const place of places) {
      this.#states[place] = WAITING;
      this.forEachTarget(place, (target) => this.#holdBack(target));
    }
    for (const place of places) this.#queueIfReady(place);
  }

  isTaken(place: number): boolean {
    return this.#states[place] >= TAKEN;
  }

  isDone(place: number): boolean {
    return this.#states[place] === DONE;
  }

  /** Adds a vertex at the next place. */
  addVertex(): void {
    this.#append(0);
  }

  /** Makes a vertex that has not been taken wait for another. */
  addEdge(from: number, to: number): void {
    while (this.#addedTargets.length <= from) this.#addedTargets.push(undefined);
    const targets = this.#addedTargets[from];
    if (targets === undefined) this.#addedTargets[from] = [to];
    else targets.push(to);
    if (!this.isDone(from)) this.#holdBack(to);
  }

  /** Visits the vertices that an edge leads to from this one. */
  forEachTarget(place: number, visit: (target: number) => void): void {
    const { starts, targets } = this.#adjacency;
    if (place + 1 < starts.length) {
      for (let at = starts[place]; at < starts[place + 1]; at++) visit(targets[at]);
    }
    if (place < this.#addedTargets.length) this.#addedTargets[place]?.forEach((to) => visit(to));
  }

  #append(waitingFor: number): void {
    this.#waitingFor.push(waitingFor);
    this.#states.push(WAITING);
    this.#queueIfReady(this.#states.length - 1);
  }

  #holdBack(place: number): void {
    this.#waitingFor[place]++;
    if (this.#states[place] === QUEUED) this.#line.recheck?.(place);
  }

  readonly #release = (place: number): void => {
    this.#waitingFor[place]--;
    this.#queueIfReady(place);
  };

  #queueIfReady(place: number): void {
    if (this.#waitingFor[place] > 0 || this.#states[place] === QUEUED) return;
    this.#states[place] = QUEUED;
    this.#line.add(place);
  }
}

/** All the vertices of an acyclic graph, in the order in which a `ReadyQueue` hands them out. */
export function sortByReadiness<T>(snapshot: Snapshot<T>, order?: Comparator<number>): T[] {
  const ready = new ReadyQueue(snapshot, new OrderedLine(order));
  return snapshot.vertices.map(() => {
    const place = ready.take()!;
    ready.markDone(place);
    return snapshot.vertices[place];
  });
}
