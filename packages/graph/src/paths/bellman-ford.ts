import { refuseNumber } from '#common/errors.js';
import { checkOptions, NO_OPTIONS } from '#common/options.js';
import { NegativeCycleError } from '../errors.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { NEXT, OUTGOING, weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';
import {
  checkedWeigh,
  describeEdge,
  type Weigh,
  WEIGHT_OPTIONS,
  type WeightOptions,
} from './callbacks.js';
import { PathTree } from './path-tree.js';
import {
  createState,
  distanceOf,
  FORWARD,
  NO_VERTEX,
  parentOf,
  pathOf,
  record,
  type SearchState,
} from './search-state.js';
import { resultOf, searchAll, type ShortestPaths } from './shortest-paths.js';

const ACTION = 'find shortest paths';

/**
 * The error that a weight may have inherited. The logarithm of a rounded rate is off by up to
 * twice `Number.EPSILON`, however small the logarithm itself is.
 */
const INHERITED_ERROR = 4.5e-16;
/** Tiny weights are taken to have inherited no more than this share of themselves. */
const MOST_INHERITED_SHARE = 1e-10;
/** A cycle that gains more than this share of its largest weight is negative, even if all are tiny. */
const REAL_GAIN = 5e-7;

/**
 * Like `shortestPaths`, but weights may be negative, including those that `weight` returns. Throws
 * `NegativeCycleError` if `from` reaches a cycle whose weights add up to less than 0 by more than
 * rounding explains. O(V * E) at worst, and usually near O(V + E).
 */
export function bellmanFord<T, E = unknown>(
  graph: Graph<T, E>,
  from: T,
  options: WeightOptions<NoInfer<T>, NoInfer<E>> = NO_OPTIONS,
): ShortestPaths<T> {
  checkOptions(ACTION, options, WEIGHT_OPTIONS);
  const { weight } = options;
  const store = storeOf(ACTION, graph);
  const start = store.idOf(ACTION, from);
  const weigh = weight === undefined ? undefined : checkedWeigh(ACTION, graph, weight, -Infinity);
  const state = createState(store.values.length);
  if (!weigh && store.edges.negativeCount === 0) searchAll(store, state, start);
  else improveUntilSettled(store, state, start, weigh);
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
  if (Number.isSafeInteger(weight)) return lost;
  const size = Math.abs(weight);
  // With what it may have inherited, a longer way that gains only by rounding is never preferred.
  return lost + Number.EPSILON * size + Math.min(INHERITED_ERROR, MOST_INHERITED_SHARE * size);
}

/**
 * Goes in rounds over the vertices that improved. When one does, all below it in the tree are out of
 * date and are cut off, as Tarjan proposed. That saves their work, and shows a cycle as it closes.
 */
function improveUntilSettled<T>(
  store: Store<T>,
  state: SearchState,
  start: number,
  weigh: Weigh | undefined,
): void {
  const { values } = store;
  const { cells, weights } = store.edges;
  const tree = new PathTree(values.length, start);
  const isPending = new Uint8Array(values.length);
  const corrections = new Float64Array(values.length);
  // How far rounding may have moved the corrections in their turn. A gain within that is no gain.
  const doubts = new Float64Array(values.length);
  const weightsFromParent = new Float64Array(values.length);
  let nextRound = [start];

  /** Whether an edge back up the tree closes a cycle that gains only what its weights inherited. */
  const closesFalseCycle = (id: number, top: number, weight: number, gain: number): boolean => {
    const steps = tree.depthOf(id) - tree.depthOf(top);
    if (gain > INHERITED_ERROR * (steps + 1)) return false;
    let largest = Math.abs(weight);
    let at = id;
    for (let left = steps; left > 0; left--, at = parentOf(state, at)) {
      largest = Math.max(largest, Math.abs(weightsFromParent[at]));
    }
    return at === top && gain <= REAL_GAIN * largest;
  };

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
      if (gain <= margin || closesFalseCycle(id, target, weight, gain)) return;
      tree.cutOff(target);
      if (!tree.has(id)) throw new NegativeCycleError(cycleOf(state, values, id, target));
    }
    tree.attach(target, id);
    record(state, target, FORWARD, distance, id);
    corrections[target] = correction;
    doubts[target] = doubt;
    weightsFromParent[target] = weight;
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
        const target = cells[half];
        improve(id, target, weigh ? weigh(id, target, half) : weights[weightSlot(half)]);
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
