import { refuseNumber, refuseType } from '#common/errors.js';
import { addKey } from '#common/map-limit.js';
import type { ShortestPath } from '../paths/shortest-path.js';
import { ACTION, checkSearchOptions, type FindPathOptions } from './options.js';
import { SearchLimitError } from './search-limit-error.js';
import {
  DOUBLES,
  ESTIMATE,
  idleWorkspace,
  INTEGERS,
  IS_WAITING,
  KEY,
  PARENT,
  type Workspace,
} from './workspace.js';

const NONE = -1;
/** 2^20. That many states fit in a small heap even as arrays with strings for keys. */
const DEFAULT_LIMIT = 0x100000;
/** 2^26. An array for more states would take over 256 MB, so their keys go in a `Map`. */
const MOST_INDEXED_STATES = 0x4000000;
/**
 * Costs that differ by less than this share count as equal. The same steps in another order give a
 * slightly different sum, and each such "improvement" would make the search expand states again.
 */
const ROUNDING = 1e-14;
/** The slack stays below 1, so that integer costs are always compared exactly. */
const MOST_SLACK = 0.5;

/**
 * Finds the cheapest path through states that `neighbors` generates on demand, such as the cells of
 * a grid or the positions of a puzzle. Returns `undefined` if no goal can be reached.
 * O(k log k) for the k moves that it tries, unless an inconsistent heuristic makes it repeat some.
 */
export function findPath<S>(options: FindPathOptions<S>): ShortestPath<S> | undefined {
  checkSearchOptions(options);
  const workspace = idleWorkspace();
  workspace.isBusy = true;
  try {
    return search(options, workspace);
  } finally {
    workspace.frontier.clear();
    workspace.isBusy = false;
  }
}

/**
 * Other libraries take a function that returns or yields the moves. Here it would just find no path.
 * A function without named parameters may be a wrapper that passes `visit` on, so it is trusted.
 */
function returnsMoves(neighbors: { length: number }, returned: object): boolean {
  return neighbors.length === 1 || /Promise|Generator/.test({}.toString.call(returned));
}

/**
 * A*, where the priority of a state is its distance plus its estimate. A state whose distance
 * improves is queued again, even if it has been expanded, as an inconsistent heuristic requires.
 *
 * A move that keeps the priority goes on a stack instead of the heap. That skips the heap's work,
 * and follows one of many equally good paths to its end instead of exploring all of them. Moves that
 * cost nothing may never end, so they wait their turn behind all others of that priority.
 */
function search<S>(options: FindPathOptions<S>, workspace: Workspace): ShortestPath<S> | undefined {
  const { start, goal, isGoal, neighbors, heuristic, key, states, closest } = options;
  const isIndexed = states !== undefined && states <= MOST_INDEXED_STATES;
  const { limit = isIndexed ? states : DEFAULT_LIMIT } = options;
  if (isIndexed && workspace.idOfKey.length < states) workspace.idOfKey = new Int32Array(states);
  const { frontier, idOfKey } = workspace;
  const ids = isIndexed ? undefined : new Map<unknown, number>();
  const reached: S[] = [];
  const ties: number[] = [];
  const freeMoves: number[] = [];
  let nextFree = 0;
  // Fields, because V8 allocates on each write of a fraction to a variable that a closure uses.
  const current = { id: NONE, distance: 0, tiedPriority: NaN, slack: 0, acceptsMoves: true };
  const goalKey = isGoal ? undefined : keyOf(goal as S);
  let goalId = NONE;

  function keyOf(state: S): unknown {
    const found = (key ? key(state) : state) as number;
    if (states !== undefined && !(Number.isInteger(found) && found >= 0 && found < states)) {
      const rule = `a ${key ? 'key' : 'state'} must be an integer from 0 to ${states - 1}`;
      refuseNumber(ACTION, rule, found);
    }
    return found;
  }

  function idOf(stateKey: unknown): number {
    if (ids) return ids.get(stateKey) ?? NONE;
    const id = idOfKey[stateKey as number];
    return id < reached.length && workspace.integers[id * INTEGERS + KEY] === stateKey ? id : NONE;
  }

  function add(state: S, stateKey: unknown): number {
    const estimate = heuristic ? heuristic(state) : 0;
    if (typeof estimate !== 'number' || estimate !== estimate) {
      refuseNumber(ACTION, 'heuristic must return a number other than NaN', estimate);
    }
    const id = reached.length;
    if (id >= limit) throw new SearchLimitError(limit);
    workspace.reserve(id);
    if (ids) {
      addKey(ACTION, 'states', ids, stateKey, id);
    } else {
      idOfKey[stateKey as number] = id;
      workspace.integers[id * INTEGERS + KEY] = stateKey as number;
    }
    reached.push(state);
    // A negative estimate is admissible, but could bring the goal out of the queue too early.
    workspace.doubles[id * DOUBLES + ESTIMATE] = Math.max(estimate, 0);
    if (!isGoal && (stateKey === goalKey || Object.is(stateKey, goalKey))) goalId = id;
    return id;
  }

  function enqueue(id: number, distance: number): void {
    const { doubles, integers } = workspace;
    doubles[id * DOUBLES] = distance;
    integers[id * INTEGERS + PARENT] = current.id;
    integers[id * INTEGERS + IS_WAITING] = 1;
    const priority = distance + doubles[id * DOUBLES + ESTIMATE];
    if (Math.abs(priority - current.tiedPriority) <= current.slack) {
      (distance - current.distance > current.slack ? ties : freeMoves).push(id);
    } else if (priority < Infinity) frontier.enqueue(id, priority);
  }

  function visit(next: S, cost: number = 1, list?: unknown): void {
    // `moves.forEach(visit)` compiles, and would use each move's index as its cost.
    if (typeof list === 'object' && Symbol.iterator in Object(list)) {
      refuseType(ACTION, 'visit must not be passed to forEach', list);
    }
    if (!current.acceptsMoves) refuseType(ACTION, 'visit must be called inside neighbors', next);
    if (typeof cost !== 'number' || !(cost >= 0)) {
      refuseNumber(ACTION, 'a cost must be 0 or more', cost);
    }
    const distance = current.distance + cost;
    if (distance === Infinity) return;
    const nextKey = keyOf(next);
    const id = idOf(nextKey);
    if (id === NONE) {
      enqueue(add(next, nextKey), distance);
    } else if (distance < workspace.doubles[id * DOUBLES] - current.slack) {
      // States with equal keys may differ, for example in the move that led to them.
      reached[id] = next;
      enqueue(id, distance);
    }
  }

  function dequeue(): number {
    if (ties.length > 0) {
      const isHeapFirst = frontier.nextKey < current.tiedPriority - current.slack;
      return isHeapFirst ? frontier.dequeue() : ties.pop()!;
    }
    if (nextFree < freeMoves.length) {
      const isHeapFirst = frontier.nextKey <= current.tiedPriority + current.slack;
      return isHeapFirst ? frontier.dequeue() : freeMoves[nextFree++];
    }
    current.tiedPriority = frontier.nextKey;
    current.slack = Math.min(ROUNDING * frontier.nextKey, MOST_SLACK);
    return frontier.dequeue();
  }

  function pathTo(end: number): S[] {
    const path: S[] = [];
    for (let id = end; id !== NONE; id = workspace.integers[id * INTEGERS + PARENT]) {
      path.push(reached[id]);
    }
    return path.reverse();
  }

  try {
    visit(start, 0);
    while (ties.length > 0 || frontier.size > 0 || nextFree < freeMoves.length) {
      const id = dequeue();
      if (!workspace.integers[id * INTEGERS + IS_WAITING]) continue;
      workspace.integers[id * INTEGERS + IS_WAITING] = 0;
      const distance = workspace.doubles[id * DOUBLES];
      if (isGoal ? isGoal(reached[id]) : id === goalId) return { path: pathTo(id), distance };
      current.id = id;
      current.distance = distance;
      const returned: unknown = neighbors(reached[id], visit);
      if (reached.length === 1 && returned && returnsMoves(neighbors, returned)) {
        refuseType(ACTION, 'neighbors must call visit instead of returning moves', returned);
      }
    }
    if (!closest) return undefined;
    const id = workspace.nearestOf(reached.length);
    return { path: pathTo(id), distance: workspace.doubles[id * DOUBLES] };
  } finally {
    // A `visit` that is kept and called later must not write to the arrays of another search.
    current.acceptsMoves = false;
  }
}
