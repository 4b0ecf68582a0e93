import { refuseNumber } from '#common/errors.js';
import { NegativeCycleError } from '../errors.js';
import type { IGraph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { NEXT, OUTGOING, weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';
import { describeEdge } from './callbacks.js';
import { PathTree } from './path-tree.js';
import {
  createState,
  distanceOf,
  FORWARD,
  NO_VERTEX,
  pathOf,
  record,
  type SearchState,
} from './search-state.js';
import { resultOf, searchAll, type ShortestPaths } from './shortest-paths.js';

const ACTION = 'find shortest paths';

/**
 * As `shortestPaths`, and weights may be negative. Throws `NegativeCycleError` if `from` reaches a
 * cycle whose weights add up to less than 0. O(V * E) at worst, and usually near O(V + E).
 */
export function bellmanFord<T>(graph: IGraph<T>, from: T): ShortestPaths<T> {
  const store = storeOf(ACTION, graph);
  const start = store.idOf(ACTION, from);
  const state = createState(store.values.length);
  if (store.edges.negativeCount === 0) searchAll(store, state, start);
  else improveUntilSettled(store, state, start);
  return resultOf(store, state);
}

/**
 * What to add to a rounded sum before paths are compared: the part that rounding took from it, by
 * Knuth's two-sum, and the most by which the weight may fall short of the decimal it stands for.
 * So a cycle is judged by its own weights, however far it lies, and 0.3 - 0.1 - 0.2 is not negative.
 */
function correctionOf(before: number, weight: number, sum: number): number {
  const added = sum - before;
  const lost = before - (sum - added) + (weight - added);
  return Number.isSafeInteger(weight) ? lost : lost + Number.EPSILON * Math.abs(weight);
}

/**
 * Goes in rounds over the vertices that improved. When one does, all below it in the tree are out of
 * date and are cut off, as Tarjan proposed. That saves their work, and shows a cycle as it closes.
 */
function improveUntilSettled<T>(store: Store<T>, state: SearchState, start: number): void {
  const { values } = store;
  const { cells, weights } = store.edges;
  const tree = new PathTree(values.length, start);
  const isPending = new Uint8Array(values.length);
  const corrections = new Float64Array(values.length);
  // How far rounding may have moved the corrections in their turn. A gain within that is no gain.
  const doubts = new Float64Array(values.length);
  let nextRound = [start];

  const improve = (id: number, target: number, weight: number): void => {
    const distance = distanceOf(state, id) + weight;
    if (distance === Infinity) return;
    if (distance === -Infinity) {
      const edge = describeEdge(values[id], values[target]);
      refuseNumber(ACTION, `the distance along ${edge} must be finite`, distance);
    }
    const step = correctionOf(distanceOf(state, id), weight, distance);
    const correction = corrections[id] + step;
    const doubt = doubts[id] + Number.EPSILON * (Math.abs(correction) + Math.abs(step));
    const gain = distanceOf(state, target) - distance + (corrections[target] - correction);
    const margin = doubt + doubts[target];
    if (gain < -margin) return;
    if (tree.has(target)) {
      if (gain <= margin) return;
      tree.cutOff(target);
      if (!tree.has(id)) throw new NegativeCycleError(cycleOf(state, values, id, target));
    }
    tree.attach(target, id);
    record(state, target, FORWARD, distance, id);
    corrections[target] = correction;
    doubts[target] = doubt;
    if (!isPending[target]) nextRound.push(target);
    isPending[target] = 1;
  };

  record(state, start, FORWARD, 0, NO_VERTEX);
  while (nextRound.length > 0) {
    const round = nextRound;
    nextRound = [];
    for (const id of round) {
      isPending[id] = 0;
      if (!tree.has(id)) continue;
      for (let half = store.firstHalf(id, OUTGOING); half; half = cells[half + NEXT]) {
        improve(id, cells[half], weights[weightSlot(half)]);
      }
    }
  }
}

/** The path down the tree from `top` to `id`, closed by the edge back. */
function cycleOf<T>(state: SearchState, values: T[], id: number, top: number): T[] {
  const cycle = pathOf(state, values, id).slice(pathOf(state, values, top).length - 1);
  cycle.push(values[top]);
  return cycle;
}
