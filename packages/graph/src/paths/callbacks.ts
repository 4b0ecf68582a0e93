/** The user's functions as a search calls them: on ids, with their answers and conduct checked. */
import { checkFunction } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { cannot, refuseNumber } from '#common/errors.js';
import type { OptionNames } from '#common/options.js';
import { IllegalStateException } from '../errors.js';
import { storeOf } from '../storage/access.js';
import { weightSlot } from '../storage/layout.js';
import type { Store } from '../storage/store.js';

/** The weight of an edge for one query: 0 or more, or `Infinity` to close it. */
export type WeightFunction<T, E = unknown> = (
  from: T,
  to: T,
  weight: number,
  data: E | undefined,
) => number;

/** The option that every search for cheapest paths takes. */
export interface WeightOptions<T, E = unknown> {
  /**
   * Replaces the graph's weights in this query. It gets an edge's ends in the direction of
   * travel, must return the same value each time, and must not edit the graph.
   */
  weight?: WeightFunction<T, E> | undefined;
}

export const WEIGHT_OPTIONS: OptionNames<WeightOptions<unknown>> = { weight: true };

/** The cost of going from one id to another along an edge, named by either half. */
export type Weigh = (from: number, to: number, half: number) => number;

/** Names an edge in a message. */
export function describeEdge(from: unknown, to: unknown): string {
  return `${describe(from)} -> ${describe(to)}`;
}

/** Gives a check that throws, naming a vertex, once the graph has been edited. */
function editCheck<T>(action: string, graph: Iterable<T>, name: string): (vertex: T) => void {
  const store = storeOf(action, graph);
  const { revision } = store;
  return (vertex) => {
    if (store.revision === revision) return;
    throw new IllegalStateException(cannot(action, `${name} must not edit the graph`, vertex));
  };
}

/** Throws for a graph with a negative weight. The edges are read only to name the culprit. */
function checkWeights<T>(action: string, { edges, values }: Store<T>): void {
  if (!edges.negativeCount) return;
  edges.forEach((from, to, weight) => {
    if (weight < 0) {
      const edge = describeEdge(values[from], values[to]);
      refuseNumber(action, `the weight of ${edge} must not be negative`, weight);
    }
  });
}

/** Without a `weight` function it returns `undefined`, and the graph's own weights must be 0 or more. */
export function guardWeight<T, E>(
  action: string,
  graph: Iterable<T>,
  weight: WeightFunction<T, E> | undefined,
): Weigh | undefined {
  if (weight === undefined) return void checkWeights(action, storeOf(action, graph));
  return checkedWeigh(action, graph, weight, 0);
}

/** Calls a `weight` function, whose results must be at least `lowest`. */
export function checkedWeigh<T, E>(
  action: string,
  graph: Iterable<T>,
  weight: WeightFunction<T, E>,
  lowest: number,
): Weigh {
  checkFunction(action, 'weight', weight);
  const checkUnedited = editCheck(action, graph, 'the weight function');
  const { values, edges } = storeOf(action, graph);
  return (fromId, toId, half) => {
    const from = values[fromId];
    const to = values[toId];
    const cost = weight(from, to, edges.weights[weightSlot(half)], edges.dataOf(half) as E);
    checkUnedited(from);
    if (typeof cost !== 'number' || !(cost >= lowest)) {
      const allowed = lowest === -Infinity ? 'a number other than NaN' : `${lowest} or more`;
      refuseNumber(action, `the weight of ${describeEdge(from, to)} must be ${allowed}`, cost);
    }
    return cost;
  };
}

export function guardHeuristic<T>(
  action: string,
  graph: Iterable<T>,
  goal: number,
  heuristic: (vertex: T, goal: T) => number,
): (id: number) => number {
  const checkUnedited = editCheck(action, graph, 'the heuristic');
  const { values } = storeOf(action, graph);
  return (id) => {
    const vertex = values[id];
    const estimate = heuristic(vertex, values[goal]);
    checkUnedited(vertex);
    if (typeof estimate !== 'number' || Number.isNaN(estimate)) {
      const rule = `the estimate for ${describe(vertex)} must be a number other than NaN`;
      refuseNumber(action, rule, estimate);
    }
    // A negative estimate is admissible, but could bring the goal out of the queue too early.
    return Math.max(estimate, 0);
  };
}
