import { checkCount, checkFlag, checkFunction } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';

/** The options of `findPath`. Give either `goal` or `isGoal`. */
export interface FindPathOptions<S> {
  /** The state where the path begins. */
  start: S;
  /** The state to reach. */
  goal?: S | undefined;
  /** Tells whether a state ends the search. Use it when several states will do. */
  isGoal?: ((state: S) => boolean) | undefined;
  /**
   * Calls `visit(next, cost)` for each move from `state`, before it returns. A cost is 0 or more,
   * and 1 by default. A cost of `Infinity` means that the move is blocked. `moves.forEach(visit)`
   * throws, because it would pass each index as a cost.
   */
  neighbors: (state: S, visit: (next: S, cost?: number) => void) => void;
  /**
   * Estimates the cost from a state to the goal, which turns the search into A*. The path is optimal
   * if it never overestimates. `Infinity` marks a dead end. It is called once for each state.
   */
  heuristic?: ((state: S) => number) | undefined;
  /** Returns the same `Map` key for states that are equal. By default a state is its own key. */
  key?: ((state: S) => unknown) | undefined;
  /** Promises that the states, or their keys, are integers from 0 to `states - 1`. This is faster. */
  states?: number | undefined;
  /** Reaching more states than this throws a `SearchLimitError`. The default is `states` if that is at most 2^26, or else 2^20. */
  limit?: number | undefined;
  /** If no goal can be reached, the path leads to the state with the lowest `heuristic`. */
  closest?: boolean | undefined;
}

export const ACTION = 'find a path';

const OPTIONS: OptionNames<FindPathOptions<unknown>> = {
  start: true,
  goal: true,
  isGoal: true,
  neighbors: true,
  heuristic: true,
  key: true,
  states: true,
  limit: true,
  closest: true,
};

export function checkSearchOptions<S>(options: FindPathOptions<S>): void {
  checkOptions(ACTION, options, OPTIONS);
  checkFunction(ACTION, 'neighbors', options.neighbors);
  for (const name of ['isGoal', 'heuristic', 'key'] as const) {
    if (options[name] !== undefined) checkFunction(ACTION, name, options[name]);
  }
  for (const name of ['states', 'limit'] as const) {
    if (options[name] !== undefined) checkCount(ACTION, name, options[name]);
  }
  checkFlag(ACTION, 'closest', options.closest);
  if (options.closest) checkFunction(ACTION, 'with closest, heuristic', options.heuristic);
  // `undefined` can be a state, so a start or goal is missing only if its property is.
  const hasOneGoal = options.isGoal ? options.goal === undefined : 'goal' in options;
  if (!('start' in options && hasOneGoal)) {
    refuseType(ACTION, 'options must have start, and either goal or isGoal', options);
  }
}
