/** Beyond this many edges, a table repays what it costs to make. Measured. */
const MAX_EDGES = 128;
const ID_BITS = 15;
const ID_MASK = (1 << ID_BITS) - 1;

/**
 * The first edges of a graph, in the order added. Many graphs are built, sorted and dropped with no
 * more than these, and the typed arrays of an `EdgeTable` would cost more than all of that.
 */
export class FewEdges {
  /** Each is `from << ID_BITS | to`. */
  readonly #pairs: number[] = [];
  /** There are none while every weight is 1. */
  #weights: number[] | undefined;

  constructor(readonly directed: boolean) {}

  get count(): number {
    return this.#pairs.length;
  }

  /** Adds an edge or replaces its weight, or gives `false` if that takes a table. */
  trySet(from: number, to: number, weight: number): boolean {
    const pairs = this.#pairs;
    if (pairs.length === MAX_EDGES || (from | to) > ID_MASK) return false;
    const pair = (from << ID_BITS) | to;
    const twin = this.directed ? pair : (to << ID_BITS) | from;
    let at = 0;
    while (at < pairs.length && pairs[at] !== pair && pairs[at] !== twin) at++;
    if (at === pairs.length) pairs.push(pair);
    if (weight !== 1) this.#weights ??= pairs.map(() => 1);
    if (this.#weights !== undefined) this.#weights[at] = weight;
    return true;
  }

  /** Visits the edges in the order added. */
  forEach(visit: (from: number, to: number, weight: number) => void): void {
    const pairs = this.#pairs;
    for (let at = 0; at < pairs.length; at++) {
      visit(pairs[at] >> ID_BITS, pairs[at] & ID_MASK, this.#weights?.[at] ?? 1);
    }
  }

  /** Writes each edge's start and end, one after the other. */
  copyEnds(ends: Int32Array): void {
    const pairs = this.#pairs;
    for (let at = 0; at < pairs.length; at++) {
      ends[2 * at] = pairs[at] >> ID_BITS;
      ends[2 * at + 1] = pairs[at] & ID_MASK;
    }
  }
}
