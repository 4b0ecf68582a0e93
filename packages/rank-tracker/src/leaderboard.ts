import { checkCount, checkNumber, checkOptions } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import {
  checkInteger,
  checkName,
  checkPage,
  checkScoreRange,
  refuseChoice,
  refuseIncrement,
} from './checks.js';
import { orient, signOf, type RankedEntry, type RankMethod, type ScoreOrder } from './ranking.js';
import { SortedList } from './sorted-list.js';
import { Standings } from './standings.js';

/** The options of a {@link Leaderboard}. */
export interface LeaderboardOptions {
  /** Who leads among equal scores: the smaller name (the default) or the first to reach it. */
  ties?: 'name' | 'arrival';
  /** `'descending'`, the default, ranks the highest score first. */
  order?: ScoreOrder;
}

const READ = 'read Leaderboard';

/** Names ranked by scores that change. It holds up to 2^24 names, or 2^23 under deletions. */
export class Leaderboard extends Collection<RankedEntry> {
  readonly #standings: Standings;
  readonly #sign: number;
  /** Each sort key in use, once. Only dense ranks need it, so the first of them builds it. */
  #distinctKeys: SortedList<number> | undefined;

  /** Creates an empty board. O(1). */
  constructor(options: LeaderboardOptions = {}) {
    super();
    checkOptions('create Leaderboard', options);
    const { ties = 'name', order = 'descending' } = options;
    if (ties !== 'name' && ties !== 'arrival') {
      refuseChoice('create Leaderboard', 'ties must be "name" or "arrival"', ties);
    }
    this.#sign = signOf('create Leaderboard', order);
    this.#standings = new Standings(ties === 'name');
  }

  /** The number of names. O(1). */
  get size(): number {
    return this.#standings.size;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'Leaderboard';
  }

  /** Adds a name or changes its score. With an unchanged score it keeps its place. O(log n). */
  set(name: string, score: number): void {
    const action = 'set a score in Leaderboard';
    const id = this.#idOf(action, name);
    checkNumber(action, 'score', score);
    this.#store(action, name, id, score);
  }

  /** Adds to a score, which starts at 0 for a new name, and returns the result. O(log n). */
  increment(name: string, by = 1): number {
    const action = 'increment a score in Leaderboard';
    const id = this.#idOf(action, name);
    checkNumber(action, 'by', by);
    const score = (id === undefined ? 0 : this.#scoreAt(id)) + by;
    if (score !== score) refuseIncrement(action, by);
    this.#store(action, name, id, score);
    return score;
  }

  /** Removes a name and tells whether it was there. O(log n). */
  delete(name: string): boolean {
    const id = this.#idOf('delete from Leaderboard', name);
    if (id === undefined) return false;
    this.#releaseKey(this.#standings.remove(id));
    return true;
  }

  /** Removes every name. O(1). */
  clear(): void {
    this.#standings.clear();
    this.#distinctKeys = undefined;
  }

  /** Whether the name is on the board. O(1). */
  has(name: string): boolean {
    return this.#idOf(READ, name) !== undefined;
  }

  /** The name's score, or `undefined`. O(1). */
  scoreOf(name: string): number | undefined {
    const id = this.#idOf(READ, name);
    return id === undefined ? undefined : this.#scoreAt(id);
  }

  /**
   * The name's rank from 1, or `undefined`. O(log n). The first dense rank also builds an index of
   * the distinct scores, in O(n log n), which later changes keep up.
   */
  rankOf(name: string, method: RankMethod = 'ordinal'): number | undefined {
    const id = this.#idOf(READ, name);
    if (method !== 'ordinal' && method !== 'competition' && method !== 'dense') {
      refuseChoice(READ, 'method must be "ordinal", "competition" or "dense"', method);
    }
    if (id === undefined) return undefined;
    const standings = this.#standings;
    if (method === 'ordinal') return standings.indexOf(id) + 1;
    const key = standings.keyOf(id);
    if (method === 'competition') return standings.countBelow(key) + 1;
    return (this.#distinctKeys ??= this.#collectDistinctKeys()).bisectLeft(key) + 1;
  }

  /** The entry with this ordinal rank, or `undefined` outside 1 to `size`. O(log n). */
  atRank(rank: number): RankedEntry | undefined {
    checkInteger(READ, 'rank', rank);
    return rank < 1 ? undefined : this.#entries(rank - 1, rank)[0];
  }

  /** The best `count` entries. O(log n + k). */
  top(count: number): RankedEntry[] {
    return this.page(0, count);
  }

  /** Up to `count` entries after skipping the best `offset`. O(log n + k). */
  page(offset: number, count: number): RankedEntry[] {
    checkPage(READ, offset, count);
    return this.#entries(offset, offset + count);
  }

  /** The name's entry with up to `radius` on each side; none for an unknown name. O(log n + k). */
  around(name: string, radius: number): RankedEntry[] {
    const id = this.#idOf(READ, name);
    checkCount(READ, 'radius', radius);
    if (id === undefined) return [];
    const index = this.#standings.indexOf(id);
    return this.#entries(Math.max(index - radius, 0), index + radius + 1);
  }

  /** The entries from `minScore` to `maxScore`, both included, best first. O(log n + k). */
  between(minScore: number, maxScore: number): RankedEntry[] {
    checkScoreRange(READ, minScore, maxScore);
    const [first, last] = this.#sign > 0 ? [minScore, maxScore] : [-maxScore, -minScore];
    return this.#entries(this.#standings.countBelow(first), this.#standings.countUpTo(last));
  }

  /** Every entry, best first. O(n). */
  toArray(): RankedEntry[] {
    return this.#entries(0, this.size);
  }

  #idOf(action: string, name: string): number | undefined {
    checkName(action, name);
    return this.#standings.idOf(name);
  }

  #scoreAt(id: number): number {
    return orient(this.#standings.keyOf(id), this.#sign);
  }

  #store(action: string, name: string, id: number | undefined, score: number): void {
    const key = orient(score, this.#sign);
    if (id !== undefined) this.#releaseKey(this.#standings.move(id, key));
    else this.#standings.add(action, name, key);
    if (this.#distinctKeys && !this.#distinctKeys.has(key)) this.#distinctKeys.add(key);
  }

  #releaseKey(key: number): void {
    if (this.#distinctKeys && !this.#standings.hasKey(key)) this.#distinctKeys.delete(key);
  }

  #collectDistinctKeys(): SortedList<number> {
    const keys = new SortedList<number>();
    let previous = NaN;
    this.#standings.forEach(0, this.size, (_name, key) => {
      if (key !== previous) keys.add(key);
      previous = key;
    });
    return keys;
  }

  #entries(start: number, end: number): RankedEntry[] {
    const entries: RankedEntry[] = [];
    this.#standings.forEach(start, end, (name, key) => {
      entries.push({ name, score: orient(key, this.#sign), rank: start + entries.length + 1 });
    });
    return entries;
  }
}
