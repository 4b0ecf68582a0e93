import { INCOMING, NEXT, OUTGOING, weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';
import type { Weigh } from './callbacks.js';
import { Frontier } from './frontier.js';
import {
  BACKWARD,
  DISTANCE,
  DOUBLES,
  FORWARD,
  INTEGERS,
  NO_VERTEX,
  PARENT,
  STAMP,
  distanceOf,
  record,
  type SearchState,
} from './search-state.js';

/**
 * The backward search may follow this many edges, and two more for each that the forward search
 * follows. So a goal with a million incoming edges does not make a short query slow.
 */
const BACKWARD_ALLOWANCE = 64;

/**
 * Dijkstra's algorithm from both ends, which visits far fewer vertices. It leaves the goal's distance
 * and path in the forward half of `state`.
 */
export function twoWaySearch<T>(
  store: Store<T>,
  state: SearchState,
  start: number,
  goal: number,
  weigh: Weigh | undefined,
): void {
  const { cells, weights } = store.edges;
  const { doubles, integers, epoch } = state;
  const queues = [start, goal].map((id, way) => {
    const queue = new Frontier();
    queue.enqueue(id, 0);
    record(state, id, way, 0, NO_VERTEX);
    return queue;
  });
  // On each side, every vertex nearer than the radius is finished.
  const radii = [0, 0];
  let shortest = start === goal ? 0 : Infinity;
  let meeting = NO_VERTEX;
  let allowance = BACKWARD_ALLOWANCE;

  while (queues[FORWARD].size > 0 && queues[BACKWARD].size > 0) {
    const isBackward =
      allowance > BACKWARD_ALLOWANCE && queues[BACKWARD].size < queues[FORWARD].size;
    const way = isBackward ? BACKWARD : FORWARD;
    const queue = queues[way];
    const id = queue.dequeue();
    if (integers[id * INTEGERS + STAMP + way] !== epoch) continue;
    integers[id * INTEGERS + STAMP + way] = epoch + 1;
    const distanceHere = doubles[id * DOUBLES + DISTANCE + way];
    radii[way] = distanceHere;
    if (radii[FORWARD] + radii[BACKWARD] >= shortest) break;

    for (
      let half = store.firstHalf(id, isBackward ? INCOMING : OUTGOING);
      half;
      half = cells[half + NEXT]
    ) {
      allowance += isBackward ? -1 : 2;
      if (allowance === 0) {
        // The backward search ends here for good, and this vertex counts as unfinished.
        allowance = -Infinity;
        queue.enqueue(id, distanceHere);
        break;
      }
      const target = cells[half];
      let weight = weights[weightSlot(half)];
      if (weigh) weight = isBackward ? weigh(target, id, half) : weigh(id, target, half);
      const distance = distanceHere + weight;
      if (distance >= distanceOf(state, target, way)) continue;
      record(state, target, way, distance, id);
      queue.enqueue(target, distance);
      const whole = distance + distanceOf(state, target, BACKWARD - way);
      if (whole < shortest) {
        shortest = whole;
        meeting = target;
      }
    }
  }
  if (meeting !== NO_VERTEX) carryForward(store, state, meeting, goal, weigh);
}

/** Adds up the second half of the path in the order travelled, so that it rounds as one search would. */
function carryForward<T>(
  { edges }: Store<T>,
  state: SearchState,
  id: number,
  goal: number,
  weigh: Weigh | undefined,
): void {
  while (id !== goal) {
    const next = state.integers[id * INTEGERS + PARENT + BACKWARD];
    const edge = edges.find(id, next);
    const weight = weigh ? weigh(id, next, edge) : edges.weights[weightSlot(edge)];
    record(state, next, FORWARD, distanceOf(state, id, FORWARD) + weight, id);
    id = next;
  }
}
