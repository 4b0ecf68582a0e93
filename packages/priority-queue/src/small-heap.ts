/**
 * A heap with four children to a node: those of `i` are at `4i + 1` to `4i + 4`.
 *
 * A value stays in one slot of `values`. Only its priority and its tag move, and they are plain
 * numbers, which the garbage collector need not follow. A tag is `arrival << SLOT_BITS | slot`, so
 * it both finds the value and breaks a tie.
 *
 * Beyond `size` the tags hold the free slots, and the priorities are NaN. NaN wins no comparison, so
 * a node's missing children need no test.
 */

const SLOT_BITS = 11;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
/** Tags up to here are small integers in every engine. */
const TAG_LIMIT = 1 << 30;
/** Beyond about this size the ladder is faster. It is 4k + 1, as every capacity is. Measured. */
export const SMALL_LIMIT = 257;

/** What a heap of each capacity appends to grow fourfold. Copying is much quicker than filling. */
const extensions = new Map<number, [priorities: number[], tags: number[], values: undefined[]]>();

function extensionOf(capacity: number): [number[], number[], undefined[]] {
  if (!extensions.has(capacity)) {
    const slots: number[] = [];
    for (let slot = capacity; slot < 4 * capacity - 3; slot++) slots.push(slot);
    extensions.set(capacity, [
      Array.from(slots, () => NaN),
      slots,
      Array.from(slots, () => undefined),
    ]);
  }
  return extensions.get(capacity)!;
}

/** The one of two positions whose entry leaves first, picked with no branch to misguess. */
function earlier(priorities: number[], tags: number[], left: number, right: number): number {
  const leftPriority = priorities[left];
  const rightPriority = priorities[right];
  if (leftPriority === rightPriority) return tags[left] < tags[right] ? left : right;
  return left + ((right - left) & -(rightPriority < leftPriority));
}

/** Up to `SMALL_LIMIT` values ordered by a number, first in first out among equals. */
export class SmallHeap<T> {
  size = 0;
  #nextTag = 0;
  // An engine makes a literal in one step, in its final form and without holes.
  // prettier-ignore
  #priorities = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
  #tags = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
  // prettier-ignore
  #values: (T | null | undefined)[] = [null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null];

  /** It needs a heap that is not full. */
  push(value: T, priority: number): void {
    if (this.size === this.#tags.length) this.#grow();
    if (this.#nextTag === TAG_LIMIT) this.#renumber();
    const priorities = this.#priorities;
    const tags = this.#tags;
    let hole = this.size++;
    const slot = tags[hole];
    this.#values[slot] = value;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (priority >= priorities[parent]) break;
      priorities[hole] = priorities[parent];
      tags[hole] = tags[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    tags[hole] = this.#nextTag | slot;
    this.#nextTag += 1 << SLOT_BITS;
  }

  /** Like the two peeks, it needs a heap that is not empty. */
  pop(): T {
    const priorities = this.#priorities;
    const tags = this.#tags;
    const slot = tags[0] & SLOT_MASK;
    const value = this.#values[slot] as T;
    this.#values[slot] = undefined;

    const size = --this.size;
    const priority = priorities[size];
    const tag = tags[size];
    let hole = 0;
    for (let first = 1; first < size; first = (hole << 2) + 1) {
      const left = earlier(priorities, tags, first, first + 1);
      const right = earlier(priorities, tags, first + 2, first + 3);
      const child = earlier(priorities, tags, left, right);
      const least = priorities[child];
      // The last entry is still among the children, and where it is the earliest it stops itself.
      if (least >= priority && (least > priority || tags[child] >= tag)) break;
      priorities[hole] = least;
      tags[hole] = tags[child];
      hole = child;
    }
    priorities[hole] = priority;
    tags[hole] = tag;
    priorities[size] = NaN;
    tags[size] = slot;
    return value;
  }

  peek(): T {
    return this.#values[this.#tags[0] & SLOT_MASK] as T;
  }

  peekPriority(): number {
    return this.#priorities[0];
  }

  clear(): void {
    const priorities = this.#priorities;
    const tags = this.#tags;
    const values = this.#values;
    for (let at = this.size - 1; at >= 0; at--) {
      const slot = tags[at] & SLOT_MASK;
      priorities[at] = NaN;
      tags[at] = slot;
      values[slot] = undefined;
    }
    this.size = 0;
    this.#nextTag = 0;
  }

  /** Visits every entry, in the order of leaving. */
  forEach(visit: (value: T, priority: number) => void): void {
    const priorities = this.#priorities;
    const tags = this.#tags;
    const positions = Array.from({ length: this.size }, (_, at) => at);
    positions.sort((a, b) => priorities[a] - priorities[b] || tags[a] - tags[b]);
    for (const at of positions) visit(this.#values[tags[at] & SLOT_MASK] as T, priorities[at]);
  }

  #grow(): void {
    const [priorities, tags, values] = extensionOf(this.size);
    this.#priorities = this.#priorities.concat(priorities);
    this.#tags = this.#tags.concat(tags);
    this.#values = this.#values.concat(values);
  }

  /** Starts the arrival numbers again, by adding the entries anew in their order. */
  #renumber(): void {
    const entries: [T, number][] = [];
    this.forEach((value, priority) => entries.push([value, priority]));
    this.clear();
    for (const [value, priority] of entries) this.push(value, priority);
  }
}
