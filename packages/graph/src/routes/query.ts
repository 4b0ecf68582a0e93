import { BACKWARD, FORWARD, NO_VERTEX } from '../paths/search-state.js';
import { Climb } from './climb.js';
import type { Hierarchy } from './hierarchy.js';
import { ENTRY_CELLS, listOf } from './layout.js';

/** The search between two vertices, with working memory that each run leaves for the next. */
export class Query {
  readonly forward: Climb;
  readonly backward: Climb;
  readonly #hierarchy: Hierarchy;
  #shortest = Infinity;
  #meeting = NO_VERTEX;

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
    this.forward = new Climb(hierarchy, FORWARD);
    this.backward = new Climb(hierarchy, BACKWARD);
  }

  /** The distance between two ranks. */
  distance(start: number, goal: number): number {
    this.#shortest = Infinity;
    this.forward.begin(start);
    this.backward.begin(goal);
    this.#climb();
    if (this.#hierarchy.coreStart < this.#hierarchy.vertexCount) this.#crossCore();
    return this.#shortest;
  }

  /** The distance, and if there is a way its links, last first. */
  route(start: number, goal: number): { distance: number; links: number[] } | undefined {
    const distance = this.distance(start, goal);
    if (distance === Infinity) return undefined;
    const descent = this.backward.linksTo(this.#meeting).reverse();
    const links = descent.map((link) => link ^ 1).concat(this.forward.linksTo(this.#meeting));
    return { distance, links };
  }

  #climb(): void {
    const { forward, backward } = this;
    for (;;) {
      const climb = forward.frontier.nextKey <= backward.frontier.nextKey ? forward : backward;
      if (climb.frontier.nextKey >= this.#shortest) return;
      const vertex = climb.takeNext();
      if (vertex === NO_VERTEX) continue;
      this.#meetAt(vertex);
      if (!climb.isBypassed(vertex)) climb.expand(vertex);
    }
  }

  /** Dijkstra's algorithm from both ends, which share the work evenly even where there are hubs. */
  #crossCore(): void {
    const { forward, backward } = this;
    const { starts, cells, split } = this.#hierarchy;
    forward.enterCore();
    backward.enterCore();
    for (let at = 0; at < forward.reachedCount; at++) this.#meetAt(forward.reached[at]);

    let forwardLead = 0;
    while (forward.frontier.nextKey + backward.frontier.nextKey < this.#shortest) {
      const forwardWork = this.#workOf(forward.frontier.next, FORWARD);
      const backwardWork = this.#workOf(backward.frontier.next, BACKWARD);
      const isForward = forwardLead + forwardWork <= backwardWork;
      const climb = isForward ? forward : backward;
      const vertex = climb.takeNext();
      if (vertex === NO_VERTEX) continue;
      forwardLead += isForward ? forwardWork : -backwardWork;
      climb.expand(vertex);
      const list = listOf(split, vertex, isForward ? FORWARD : BACKWARD);
      for (let entry = starts[list]; entry < starts[list + 1]; entry += ENTRY_CELLS) {
        this.#meetAt(cells[entry]);
      }
    }
  }

  #workOf(vertex: number, way: number): number {
    const { starts, split } = this.#hierarchy;
    const list = listOf(split, vertex, way);
    return starts[list + 1] - starts[list];
  }

  #meetAt(vertex: number): void {
    const whole = this.forward.distances[vertex] + this.backward.distances[vertex];
    if (whole >= this.#shortest) return;
    this.#shortest = whole;
    this.#meeting = vertex;
  }
}
