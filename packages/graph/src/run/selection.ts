import { condense, findLeaders } from '../cycles/components.js';
import { refuseCycleThrough } from '../cycles/cycle-through.js';
import type { Line } from '../order/line.js';
import { ReadyQueue } from '../order/ready-queue.js';
import type { Snapshot } from '../storage/snapshot.js';

/**
 * The order of a run that has the option `only`.
 *
 * A vertex that is left out stays in the ready queue's graph, and is "passed" once its prerequisites
 * are done: it counts as done without running. That honours the paths through it in O(V + E), where
 * linking the chosen tasks directly could take O(V²) edges. A cycle of such vertices could never be
 * passed, so in the ready queue one member, the leader, has the edges of them all.
 */
export class Selection<T> {
  readonly ready: ReadyQueue;
  leftOutCount: number;
  readonly #snapshot: Snapshot<T>;
  readonly #leaders: Int32Array;
  readonly #leftOut: Uint8Array;
  readonly #toPass: number[] = [];
  /** The added edges with their real ends, so that a `CycleError` shows a real path. */
  readonly #addedTargets = new Map<number, number[]>();

  /** Throws if a chosen vertex lies on a cycle. */
  constructor(action: string, snapshot: Snapshot<T>, chosen: Set<number>, line: Line) {
    const count = snapshot.vertices.length;
    this.#snapshot = snapshot;
    this.#leaders = findLeaders(snapshot);
    this.#leftOut = new Uint8Array(count).fill(1);
    this.leftOutCount = count;
    for (const place of chosen) {
      this.refuseCycle(action, place);
      this.#choose(place);
    }
    this.ready = new ReadyQueue(condense(snapshot, this.#leaders, count), {
      add: (place) => (this.isLeftOut(place) ? this.#toPass.push(place) : line.add(place)),
      recheck: (place) => {
        if (!this.isLeftOut(place)) line.recheck?.(place);
      },
      next: (confirm) => {
        this.passLeftOut();
        return line.next(confirm);
      },
    });
  }

  isLeftOut(place: number): boolean {
    return this.#leftOut[place] === 1;
  }

  /** Whether the vertex is left out and nothing before it is unfinished. */
  isPassed(place: number): boolean {
    return this.isLeftOut(place) && this.ready.isDone(this.#leaderOf(place));
  }

  /** Passes every vertex that can be passed by now. */
  passLeftOut(): void {
    while (this.#toPass.length > 0) {
      const place = this.#toPass.pop()!;
      if (this.ready.confirm(place)) this.ready.markDone(place);
    }
  }

  /** Throws if a vertex of the graph lies on one of its cycles. */
  refuseCycle(action: string, place: number): void {
    refuseCycleThrough(action, this.#snapshot, this.#leaders, place);
  }

  /** A task that has started and that would have had to wait for one of these left-out vertices. */
  findStartedAfter(places: number[]): number | undefined {
    let started: number | undefined;
    for (const passed of this.#passedFrom(places)) {
      this.ready.forEachTarget(passed, (target) => {
        if (!this.isLeftOut(target) && this.ready.isTaken(target)) started ??= target;
      });
    }
    return started;
  }

  /** Makes `place` a task if it was left out, and takes back the passes that it must now precede. */
  include(place: number, before: number[]): void {
    const passed = this.#passedFrom([place].concat(before));
    if (this.isLeftOut(place)) this.#choose(place);
    this.ready.reopen(passed);
  }

  addEdge(from: number, to: number): void {
    const targets = this.#addedTargets.get(from);
    if (targets) targets.push(to);
    else this.#addedTargets.set(from, [to]);
    this.ready.addEdge(this.#leaderOf(from), this.#leaderOf(to));
  }

  /** Visits the vertices that a real edge leads to from this one. */
  forEachTarget(place: number, visit: (target: number) => void): void {
    const { starts, targets } = this.#snapshot;
    if (place < this.#leaders.length) {
      for (let at = starts[place]; at < starts[place + 1]; at++) visit(targets[at]);
    }
    this.#addedTargets.get(place)?.forEach((target) => visit(target));
  }

  #choose(place: number): void {
    this.#leftOut[place] = 0;
    this.leftOutCount--;
  }

  #leaderOf(place: number): number {
    return place < this.#leaders.length ? this.#leaders[place] : place;
  }

  /** The leaders of those places that were passed, and the passed vertices that follow them. */
  #passedFrom(places: number[]): Set<number> {
    const passed = new Set<number>();
    const visit = (place: number): void => {
      if (this.isPassed(place)) passed.add(this.#leaderOf(place));
    };
    places.forEach(visit);
    // A Set's iterator also visits what is added on the way, which makes it the queue.
    for (const place of passed) this.ready.forEachTarget(place, visit);
    return passed;
  }
}
