/** The integers below a count, in sets that can be joined. Each call is all but O(1). */
export class DisjointSets {
  /** A member's parent, or for a root the size of its set, negated. */
  readonly #parents: Int32Array;

  constructor(count: number) {
    this.#parents = new Int32Array(count).fill(-1);
  }

  /** Finds the member that stands for the set, and halves the way there. */
  findRoot(member: number): number {
    const parents = this.#parents;
    while (parents[member] >= 0) {
      const parent = parents[member];
      if (parents[parent] >= 0) parents[member] = parents[parent];
      member = parents[member];
    }
    return member;
  }

  /** Joins the sets of two members, and tells whether they were apart. */
  join(first: number, second: number): boolean {
    const parents = this.#parents;
    const firstRoot = this.findRoot(first);
    const secondRoot = this.findRoot(second);
    if (firstRoot === secondRoot) return false;
    const larger = parents[firstRoot] <= parents[secondRoot] ? firstRoot : secondRoot;
    const smaller = firstRoot + secondRoot - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
