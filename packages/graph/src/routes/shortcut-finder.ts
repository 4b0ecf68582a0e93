import { BACKWARD, FORWARD } from '../paths/search-state.js';
import { ENTRY_CELLS, listOf, weightOf } from './layout.js';
import type { Network } from './network.js';
import { Wave } from './wave.js';

/** A vertex with a longer list is left in, which bounds the time of one step. */
const MAX_DEGREE = 200;
/** A search for detours reads this many entries for each arc that leaves the vertex, then gives up. */
const EFFORT_PER_ARC = 400;

/**
 * Finds the shortcuts that taking a vertex out would need: one for each way through it that has no
 * equally short detour. A detour that is missed costs a needless shortcut, and never a wrong answer.
 */
export class ShortcutFinder {
  /** Pairs of the vertex's entries: one that enters it, then one that leaves. */
  found: number[] = [];
  /** The entries read so far, by all searches. */
  effort = 0;

  readonly #network: Network;
  readonly #wave: Wave;
  /** For each arc that leaves the vertex, the least that any other last step to its end weighs. */
  readonly #lastSteps = new Float64Array(MAX_DEGREE);
  /** For the end of each such arc, the way through the vertex while it has no detour. Otherwise -1. */
  readonly #toBeat: Float64Array;

  constructor(network: Network) {
    this.#network = network;
    this.#wave = new Wave(network.vertexCount);
    this.#toBeat = new Float64Array(network.vertexCount).fill(-1);
  }

  /** Fills `found`, or gives `false` if the vertex is a hub or needs more than `most` shortcuts. */
  tryFind(vertex: number, most: number): boolean {
    const network = this.#network;
    const { cells, weights, starts, ends, split } = network;
    const inward = listOf(split, vertex, BACKWARD);
    const outward = listOf(split, vertex, FORWARD);
    if (Math.max(network.lengthOf(inward), network.lengthOf(outward)) > MAX_DEGREE) return false;
    const found: number[] = [];
    const { distances } = this.#wave;
    const toBeat = this.#toBeat;
    this.#weighLastSteps(vertex, outward);

    for (let entering = starts[inward]; entering < ends[inward]; entering += ENTRY_CELLS) {
      // Where arcs lead both ways, each pair is needed once.
      const first = split ? starts[outward] : entering + ENTRY_CELLS;
      if (first === ends[outward]) break;
      const source = cells[entering];
      const firstStep = weights[weightOf(entering)];
      for (let leaving = first; leaving < ends[outward]; leaving += ENTRY_CELLS) {
        toBeat[cells[leaving]] = firstStep + weights[weightOf(leaving)];
      }
      toBeat[source] = -1;
      this.#seekDetours(vertex, source, outward);
      for (let leaving = first; leaving < ends[outward]; leaving += ENTRY_CELLS) {
        const through = firstStep + weights[weightOf(leaving)];
        if (through < distances[cells[leaving]]) found.push(entering, leaving);
        toBeat[cells[leaving]] = -1;
      }
      if (found.length > 2 * most) return false;
    }
    this.found = found;
    return true;
  }

  #weighLastSteps(vertex: number, outward: number): void {
    const network = this.#network;
    const { cells, weights, starts, ends, split } = network;
    for (let arc = 0; arc < network.lengthOf(outward); arc++) {
      const list = listOf(split, cells[starts[outward] + arc * ENTRY_CELLS], BACKWARD);
      let lightest = network.lengthOf(list) > MAX_DEGREE ? 0 : Infinity;
      for (let entry = starts[list]; entry < ends[list] && lightest > 0; entry += ENTRY_CELLS) {
        const weight = weights[weightOf(entry)];
        if (weight < lightest && cells[entry] !== vertex) lightest = weight;
      }
      this.#lastSteps[arc] = lightest;
    }
  }

  /** Dijkstra's algorithm from `source`, around `vertex`. */
  #seekDetours(vertex: number, source: number, outward: number): void {
    const network = this.#network;
    const { cells, weights, starts, ends, split } = network;
    const wave = this.#wave;
    const { distances, frontier } = wave;
    const toBeat = this.#toBeat;
    const allowed = EFFORT_PER_ARC * network.lengthOf(outward);
    let radius = this.#radiusOfHope(outward);
    let spent = 0;
    wave.restartAt(source);
    // As it cannot be improved on, no search passes through it.
    wave.reach(vertex, 0);
    frontier.enqueue(source, 0);

    while (frontier.size > 0 && frontier.nextKey <= radius && spent < allowed) {
      const distanceHere = frontier.nextKey;
      const here = frontier.dequeue();
      if (distanceHere > distances[here]) continue;
      const list = listOf(split, here, FORWARD);
      const end = Math.min(ends[list], starts[list] + (allowed - spent) * ENTRY_CELLS);
      let hasFound = false;
      spent += Math.min(network.lengthOf(list), allowed);
      for (let entry = starts[list]; entry < end; entry += ENTRY_CELLS) {
        const target = cells[entry];
        const distance = distanceHere + weights[weightOf(entry)];
        const isDetour = distance <= toBeat[target];
        if (isDetour) {
          toBeat[target] = -1;
          hasFound = true;
        } else if (distance > radius) continue;
        if (distance >= distances[target]) continue;
        wave.reach(target, distance);
        if (distance <= radius) frontier.enqueue(target, distance);
      }
      if (hasFound) radius = this.#radiusOfHope(outward);
    }
    this.effort += spent;
  }

  /** The farthest that a vertex can lie and still lead to a detour that is missing. */
  #radiusOfHope(outward: number): number {
    const { cells, starts, ends } = this.#network;
    let radius = -1;
    for (let entry = starts[outward], arc = 0; entry < ends[outward]; entry += ENTRY_CELLS, arc++) {
      const hope = this.#toBeat[cells[entry]] - this.#lastSteps[arc];
      if (hope > radius) radius = hope;
    }
    return radius;
  }
}
