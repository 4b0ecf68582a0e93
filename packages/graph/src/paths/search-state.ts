import { VERTEX_CELLS } from '../storage/layout.js';
import type { Store } from '../storage/store.js';

/*
 * What a search knows of a vertex is one record of 32 bytes, seen through two views:
 *
 *   two distances (doubles) | two stamps, two parents (integers)
 *
 * The first of each pair is for the search from the start, and the second for one from the goal.
 * A* runs forward only, and keeps its estimate in the second distance.
 *
 * A record counts only if its stamp belongs to the current search, so nothing is cleared between
 * searches. The stamp is `epoch` while the vertex waits in the queue and `epoch + 1` afterwards.
 */
export const DOUBLES = 4;
export const DISTANCE = 0;
export const ESTIMATE = 1;
export const INTEGERS = 8;
export const STAMP = 4;
export const PARENT = 6;
export const FORWARD = 0;
export const BACKWARD = 1;

export const NO_VERTEX = -1;

/** Stamps stay unboxed integers below this. A state that gets here is replaced. */
const LAST_EPOCH = 1_000_000_000;

export interface SearchState {
  doubles: Float64Array;
  integers: Int32Array;
  epoch: number;
}

/** A blank state for the ids below `capacity`. */
export function createState(capacity: number): SearchState {
  const doubles = new Float64Array(capacity * DOUBLES);
  return { doubles, integers: new Int32Array(doubles.buffer), epoch: 1 };
}

/** Takes the state of the last search away from the store, so that a nested search gets its own. */
export function borrowState<T>(store: Store<T>): SearchState {
  const state = store.scratch as SearchState | undefined;
  store.scratch = undefined;
  if (!state || state.doubles.length < store.values.length * DOUBLES || state.epoch > LAST_EPOCH) {
    // The store's own capacity doubles, so adding vertices between searches rarely leads here.
    return createState(store.edges.lists.length / VERTEX_CELLS);
  }
  state.epoch += 2;
  return state;
}

export function returnState<T>(store: Store<T>, state: SearchState): void {
  store.scratch = state;
}

/** The length of the best path found between an id and one end, or Infinity. */
export function distanceOf(
  { doubles, integers, epoch }: SearchState,
  id: number,
  way: number = FORWARD,
): number {
  return integers[id * INTEGERS + STAMP + way] < epoch
    ? Infinity
    : doubles[id * DOUBLES + DISTANCE + way];
}

/** Notes a better path to an id, which now waits in the queue. */
export function record(
  { doubles, integers, epoch }: SearchState,
  id: number,
  way: number,
  distance: number,
  parent: number,
): void {
  doubles[id * DOUBLES + DISTANCE + way] = distance;
  integers[id * INTEGERS + STAMP + way] = epoch;
  integers[id * INTEGERS + PARENT + way] = parent;
}

/** The id before this one on the best path found. */
export function parentOf({ integers }: SearchState, id: number): number {
  return integers[id * INTEGERS + PARENT];
}

/** The best path found to an id that the search reached. */
export function pathOf<T>({ integers }: SearchState, values: T[], id: number): T[] {
  const path: T[] = [];
  for (let at = id; at !== NO_VERTEX; at = integers[at * INTEGERS + PARENT]) path.push(values[at]);
  return path.reverse();
}
