import { CycleError } from '../errors.js';
import type { Snapshot } from '../storage/snapshot.js';

const NONE = -1;

/** Throws a `CycleError` if the vertex lies on a cycle. `groupOf` labels the strongly connected groups. */
export function refuseCycleThrough<T>(
  action: string,
  snapshot: Snapshot<T>,
  groupOf: Int32Array,
  place: number,
): void {
  for (let at = snapshot.starts[place]; at < snapshot.starts[place + 1]; at++) {
    if (groupOf[snapshot.targets[at]] === groupOf[place]) {
      throw new CycleError(shortestCycleThrough(snapshot, place), action);
    }
  }
}

/** A breadth-first search from a vertex that is known to lie on a cycle, back to itself. */
function shortestCycleThrough<T>({ vertices, starts, targets }: Snapshot<T>, start: number): T[] {
  const parents = new Int32Array(vertices.length).fill(NONE);
  const queue = [start];
  for (let next = 0; parents[start] === NONE; next++) {
    const vertex = queue[next];
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (parents[targets[at]] !== NONE) continue;
      parents[targets[at]] = vertex;
      queue.push(targets[at]);
    }
  }
  const cycle = [vertices[start]];
  for (let place = parents[start]; place !== start; place = parents[place]) {
    cycle.push(vertices[place]);
  }
  cycle.push(vertices[start]);
  return cycle.reverse();
}
