import { Ladder } from './ladder/ladder.js';
import type { NumberStore, Store } from './store.js';
import { MAX_KEPT, NumberTournament } from './tournament/number-tournament.js';
import { SteadyTournament } from './tournament/steady-tournament.js';

/**
 * Gives the store that suits the entries of one that has turned another down, with that entry too.
 * It takes O(n log n) at most, and a store that it gives lasts for a number of calls in step with n.
 */
export function moveOver<T>(store: Store<T>, value: T, priority: number): Store<T> {
  const next = successorOf(store as NumberStore<T>);
  next.tryPush(value, priority);
  return next;
}

function successorOf<T>(store: NumberStore<T>): Store<T> {
  if (store.size >= MAX_KEPT) return new Ladder(store);
  if (store instanceof NumberTournament) return new SteadyTournament(store);
  const tournament = new NumberTournament<T>();
  store.forEach((value, priority) => tournament.tryPush(value, priority));
  return tournament;
}
