/**
 * The one place that decides where a queue with priorities keeps its entries.
 *
 *     NumberTournament  Every queue starts here. It suits searches, whose entries arrive in bursts.
 *     SteadyTournament  For timers and simulations, where one entry arrives for each that leaves.
 *     Ladder            For large queues.
 */
import { Ladder } from './ladder/ladder.js';
import { copyInto, type NumberStore } from './store.js';
import { THRESHOLDS } from './thresholds.js';
import { NumberTournament } from './tournament/number-tournament.js';
import { SteadyTournament } from './tournament/steady-tournament.js';

/** Returns the store itself if it still suits its entries, or else a better one that holds them. */
export function chooseStore<T>(store: NumberStore<T>): NumberStore<T> {
  const Best = bestKindFor(store);
  return store instanceof Best ? store : copyInto(new Best<T>(), store);
}

function bestKindFor<T>(store: NumberStore<T>): new <Value>() => NumberStore<Value> {
  const { size } = store;
  if (size > THRESHOLDS.ladderAbove) return Ladder;
  if (store instanceof NumberTournament) {
    return store.singleArrivals >= THRESHOLDS.steadyArrivals ? SteadyTournament : NumberTournament;
  }
  if (store instanceof SteadyTournament) {
    const isMostlyVacant = store.capacity > THRESHOLDS.slotsPerEntry * (size + 1);
    return isMostlyVacant ? NumberTournament : SteadyTournament;
  }
  return size < THRESHOLDS.ladderDownTo ? NumberTournament : Ladder;
}
