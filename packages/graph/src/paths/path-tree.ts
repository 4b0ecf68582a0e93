const ABSENT = -1;

/**
 * The tree of the best paths found so far, as a ring in depth-first order. So the vertices below one
 * are those that follow it at a greater depth.
 */
export class PathTree {
  readonly #depths: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;

  constructor(count: number, root: number) {
    this.#depths = new Int32Array(count).fill(ABSENT);
    this.#next = new Int32Array(count).fill(root);
    this.#previous = new Int32Array(count).fill(root);
    this.#depths[root] = 0;
  }

  has(id: number): boolean {
    return this.#depths[id] !== ABSENT;
  }

  /** The number of edges between the root and a vertex of the tree. */
  depthOf(id: number): number {
    return this.#depths[id];
  }

  /** Adds a vertex that is not in the tree. */
  attach(id: number, parent: number): void {
    this.#depths[id] = this.#depths[parent] + 1;
    this.#link(id, this.#next[parent]);
    this.#link(parent, id);
  }

  /** Removes a vertex and all below it. Their own attaching has paid for the time that takes. */
  cutOff(id: number): void {
    const depths = this.#depths;
    const depth = depths[id];
    let after = id;
    do {
      depths[after] = ABSENT;
      after = this.#next[after];
    } while (depths[after] > depth);
    this.#link(this.#previous[id], after);
  }

  #link(first: number, second: number): void {
    this.#next[first] = second;
    this.#previous[second] = first;
  }
}
