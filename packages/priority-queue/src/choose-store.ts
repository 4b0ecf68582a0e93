/**
 * The one place that decides where a queue with priorities keeps its entries.
 *
 *     NumberTournament  Every queue starts here. It is fastest when entries arrive in bursts.
 *     StableHeap        For steady use, in which a few entries arrive for each that leaves.
 *     Ladder            For large queues.
 */
import { Ladder } from './ladder/ladder.js';
import { StableHeap } from './stable-heap.js';
import { copyInto, type NumberStore } from './store.js';
import { THRESHOLDS } from './thresholds.js';
import { NumberTournament } from './tournament/number-tournament.js';

/** Returns the store itself if it still suits its entries, or else a better one that holds them. */
export function chooseStore<T>(store: NumberStore<T>): NumberStore<T> {
  if (store instanceof Ladder) {
    return store.size < THRESHOLDS.ladderDownTo
      ? copyInto(new NumberTournament<T>(), store)
      : store;
  }
  if (store.size > THRESHOLDS.ladderAbove) return copyInto(new Ladder<T>(), store);
  const isSteady =
    store instanceof NumberTournament && store.smallBursts >= THRESHOLDS.steadyBursts;
  return isSteady ? copyInto(new StableHeap<T>(), store) : store;
}
