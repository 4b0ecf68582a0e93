import { NEXT, OUTGOING, VERTEX_CELLS, weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';
import type { Weigh } from './callbacks.js';
import type { Frontier } from './frontier.js';
import {
  DISTANCE,
  DOUBLES,
  ESTIMATE,
  FORWARD,
  INTEGERS,
  NO_VERTEX,
  record,
  STAMP,
  type SearchState,
} from './search-state.js';

/**
 * Dijkstra's algorithm, or A* when there is an `estimate`, until `goal` leaves the queue.
 *
 * A vertex whose distance improves is queued again, and its older entries are skipped as they come
 * up. That also reopens a finished vertex, which an inconsistent estimate requires.
 */
export function search<T>(
  store: Store<T>,
  state: SearchState,
  queue: Pick<Frontier, 'size' | 'enqueue' | 'dequeue'>,
  start: number,
  goal: number,
  weigh?: Weigh,
  estimate?: (id: number) => number,
): void {
  const { cells, weights, lists } = store.edges;
  const { doubles, integers, epoch } = state;
  record(state, start, FORWARD, 0, NO_VERTEX);
  queue.enqueue(start, 0);

  while (queue.size > 0) {
    const id = queue.dequeue();
    if (id === goal) return;
    if (integers[id * INTEGERS + STAMP] !== epoch) continue;
    integers[id * INTEGERS + STAMP] = epoch + 1;
    const distanceHere = doubles[id * DOUBLES + DISTANCE];

    for (let half = lists[id * VERTEX_CELLS + OUTGOING]; half; half = cells[half + NEXT]) {
      const target = cells[half];
      const distance = distanceHere + (weigh ? weigh(id, target, half) : weights[weightSlot(half)]);
      if (integers[target * INTEGERS + STAMP] >= epoch) {
        if (distance >= doubles[target * DOUBLES + DISTANCE]) continue;
      } else {
        if (distance === Infinity) continue;
        doubles[target * DOUBLES + ESTIMATE] = estimate ? estimate(target) : 0;
      }
      record(state, target, FORWARD, distance, id);
      queue.enqueue(target, distance + doubles[target * DOUBLES + ESTIMATE]);
    }
  }
}
