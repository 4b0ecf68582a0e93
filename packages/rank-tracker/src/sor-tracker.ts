import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { cannot, refuseNumber } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { refuseFullMap } from '#common/map-limit.js';
import { Heap } from '@ordkit/heap';
import { checkName } from './checks.js';
import { type RankedEntry, type RankedEntryJSON, toEntryJSON } from './ranking.js';

interface Entry {
  name: string;
  score: number;
}

/**
 * A sequentially ordinal rank tracker. The i-th call of `get` returns the name of the i-th best
 * entry at that moment. Higher scores rank first, and equal scores are ordered by name, smallest
 * first. It holds up to 2^24 names.
 */
export class SORTracker extends Collection<RankedEntry> {
  /** The best entries, one for each `get` so far, with the worst of them on top. */
  readonly #passed = new Heap<Entry>({ comparator: worstFirst });
  /** All the others, with the next answer on top. */
  readonly #waiting = new Heap<Entry>({ comparator: bestFirst });
  readonly #names = new Set<string>();

  /** Creates an empty tracker. O(1). */
  constructor() {
    super();
    checkNoExtra('create SORTracker', 'it takes no arguments', arguments[0]);
  }

  /** The number of entries. Calling `get` does not reduce it. O(1). */
  get size(): number {
    return this.#names.size;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'SORTracker';
  }

  /** Adds an entry. Throws a RangeError if the name was already added. O(log n). */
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

  /**
   * Returns the name at the next rank. If no entry has that rank, it throws a RangeError and does
   * not advance. O(log n).
   */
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

  /** Returns a new array of all the entries, best first. O(n log n). */
  toArray(): RankedEntry[] {
    return this.#passed
      .toArray()
      .concat(this.#waiting.toArray())
      .sort(bestFirst)
      .map(({ name, score }, index) => ({ name, score, rank: index + 1 }));
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite score as a string. O(n log n). */
  toJSON(): RankedEntryJSON[] {
    return this.toArray().map(toEntryJSON);
  }
}

function bestFirst(a: Entry, b: Entry): number {
  if (a.score !== b.score) return a.score > b.score ? -1 : 1;
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

function worstFirst(a: Entry, b: Entry): number {
  return bestFirst(b, a);
}
