import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { cannot, refuseNumber } from '#common/errors.js';
import { refuseFullMap } from '#common/map-limit.js';
import { Heap } from '@ordkit/heap';
import { checkName } from './checks.js';
import type { RankedEntry } from './ranking.js';

interface Entry {
  name: string;
  score: number;
}

/**
 * A sequentially ordinal rank tracker: the i-th call of `get` names the i-th best entry at that
 * moment. The highest score is best, then the smaller name. It holds up to 2^24 names.
 */
export class SORTracker extends Collection<RankedEntry> {
  /** The best entries, one for each `get` so far, with the worst of them on top. */
  readonly #passed = new Heap<Entry>({ comparator: worstFirst });
  /** All the others, with the next answer on top. */
  readonly #waiting = new Heap<Entry>({ comparator: bestFirst });
  readonly #names = new Set<string>();

  /** The number of entries. `get` removes none. O(1). */
  get size(): number {
    return this.#names.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'SORTracker';
  }

  /** Adds an entry. It throws a RangeError if the name is already there. O(log n). */
  add(name: string, score: number): void {
    const action = 'add to SORTracker';
    checkName(action, name);
    checkNumber(action, 'score', score);
    if (this.#names.has(name)) throw new RangeError(cannot(action, 'name must be new', name));
    try {
      this.#names.add(name);
    } catch {
      refuseFullMap(action, 'names', this.size);
    }
    this.#waiting.push(this.#passed.pushPop({ name, score }));
  }

  /** The name at the next rank. If none is left, it throws a RangeError and does not advance. O(log n). */
  get(): string {
    const entry = this.#waiting.pop();
    if (!entry) {
      const rule = `the next rank must be at most the number of entries (${this.size})`;
      refuseNumber('get from SORTracker', rule, this.size + 1);
    }
    this.#passed.push(entry);
    return entry.name;
  }

  /** Removes every entry and starts again from rank 1. O(1). */
  clear(): void {
    this.#passed.clear();
    this.#waiting.clear();
    this.#names.clear();
  }

  /** Every entry, best first. O(n log n). */
  toArray(): RankedEntry[] {
    return this.#passed
      .toArray()
      .concat(this.#waiting.toArray())
      .sort(bestFirst)
      .map(({ name, score }, index) => ({ name, score, rank: index + 1 }));
  }

  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n log n). */
  toJSON(): RankedEntry[] {
    return this.toArray();
  }
}

function bestFirst(a: Entry, b: Entry): number {
  if (a.score !== b.score) return a.score > b.score ? -1 : 1;
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

function worstFirst(a: Entry, b: Entry): number {
  return bestFirst(b, a);
}
