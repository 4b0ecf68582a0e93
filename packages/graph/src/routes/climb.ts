import { NO_VERTEX } from '../paths/search-state.js';
import type { Hierarchy } from './hierarchy.js';
import { ENTRY_CELLS, LINK, listOf, weightOf } from './layout.js';
import { Wave } from './wave.js';

/** One end's search: up the hierarchy as far as the core, and then, if asked, within the core. */
export class Climb extends Wave {
  readonly #hierarchy: Hierarchy;
  readonly #way: number;
  /** Two cells for each vertex that was reached: the vertex before it, and the link from there. */
  readonly #steps: Int32Array;
  #origin = NO_VERTEX;

  constructor(hierarchy: Hierarchy, way: number) {
    super(hierarchy.vertexCount);
    this.#hierarchy = hierarchy;
    this.#way = way;
    this.#steps = new Int32Array(2 * hierarchy.vertexCount);
  }

  begin(origin: number): void {
    this.#origin = origin;
    this.restartAt(origin);
    if (origin < this.#hierarchy.coreStart) this.frontier.enqueue(origin, 0);
  }

  /** Takes the nearest vertex from the frontier, or `NO_VERTEX` if that entry was out of date. */
  takeNext(): number {
    const distance = this.frontier.nextKey;
    const vertex = this.frontier.dequeue();
    return distance > this.distances[vertex] ? NO_VERTEX : vertex;
  }

  /** Whether it is shorter to come down to this vertex from above. Then no best path climbs on. */
  isBypassed(vertex: number): boolean {
    const { starts, cells, weights, split } = this.#hierarchy;
    const { distances } = this;
    const list = listOf(split, vertex, this.#way ^ 1);
    const distance = distances[vertex];
    for (let entry = starts[list]; entry < starts[list + 1]; entry += ENTRY_CELLS) {
      if (distances[cells[entry]] + weights[weightOf(entry)] < distance) return true;
    }
    return false;
  }

  /** Follows the arcs of a vertex. The core is reached from below, but waits for `enterCore`. */
  expand(vertex: number): void {
    const { starts, cells, weights, split, coreStart } = this.#hierarchy;
    const { distances } = this;
    const list = listOf(split, vertex, this.#way);
    const distanceHere = distances[vertex];
    for (let entry = starts[list]; entry < starts[list + 1]; entry += ENTRY_CELLS) {
      const target = cells[entry];
      const distance = distanceHere + weights[weightOf(entry)];
      if (distance >= distances[target]) continue;
      this.reach(target, distance);
      this.#steps[2 * target] = vertex;
      this.#steps[2 * target + 1] = cells[entry + LINK];
      if (target < coreStart || vertex >= coreStart) this.frontier.enqueue(target, distance);
    }
  }

  /** Makes a frontier of the vertices at which the climb reached the core. */
  enterCore(): void {
    this.frontier.clear();
    for (let at = 0; at < this.reachedCount; at++) {
      const vertex = this.reached[at];
      if (vertex >= this.#hierarchy.coreStart)
        this.frontier.enqueue(vertex, this.distances[vertex]);
    }
  }

  /** The links from the origin to a vertex that was reached, last first. */
  linksTo(vertex: number): number[] {
    const links: number[] = [];
    for (let at = vertex; at !== this.#origin; at = this.#steps[2 * at]) {
      links.push(this.#steps[2 * at + 1]);
    }
    return links;
  }
}
