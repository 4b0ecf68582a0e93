import { checkCount, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseChoice } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { checkInteger, checkName, checkPage, checkScoreRange, refuseIncrement } from './checks.js';
import {
  orient,
  readNames,
  readScores,
  shareRanks,
  signOf,
  toEntryJSON,
  type RankedEntry,
  type RankedEntryJSON,
  type RankMethod,
  type ScoreEntry,
  type ScoreOrder,
} from './ranking.js';
import { SortedList } from './sorted-list.js';
import { Standings } from './standings.js';
import type { TreeNode } from './tree/tree-node.js';

/** The options of a {@link Leaderboard}. */
export interface LeaderboardOptions {
  /**
   * Which name ranks first when scores are equal: the smaller name (`'name'`, the default) or the
   * one that reached the score first (`'arrival'`).
   */
  ties?: 'name' | 'arrival' | undefined;
  /**
   * Which score ranks first: the highest (`'descending'`, the default) or the lowest
   * (`'ascending'`).
   */
  order?: ScoreOrder | undefined;
}

const READ = 'read Leaderboard';

const OPTIONS: OptionNames<LeaderboardOptions> = { ties: true, order: true };

/**
 * Ranks names by scores that can change. A board holds up to 2^24 names. Once names have been
 * deleted, the limit can be as low as 2^23.
 *
 * A loop sees the contents as they were when it began. It takes O(log n) to start, then O(1) a step.
 *
 * In the costs, n is the number of names, and k is the number of entries that a call sets, removes
 * or returns.
 */
export class Leaderboard extends Collection<RankedEntry> {
  readonly #standings: Standings;
  readonly #sign: number;
  /** Each sort key in use, once. Only dense ranks need it, so the first of them builds it. */
  #distinctKeys: SortedList<number> | undefined;

  /** Creates an empty board. O(1). */
  constructor(options: LeaderboardOptions = NO_OPTIONS) {
    super();
    checkOptions('create Leaderboard', options, OPTIONS);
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

  /** @internal */
  protected get ordkitName(): string {
    return 'Leaderboard';
  }

  /**
   * Adds a name or changes its score. Setting the score that a name already has leaves its rank
   * unchanged. O(log n).
   */
  set(name: string, score: number): void {
    const action = 'set a score in Leaderboard';
    checkNoExtra(action, 'it takes one name and its score', arguments[2]);
    const id = this.#idOf(action, name);
    checkNumber(action, 'score', score);
    this.#store(action, name, id, score);
  }

  /**
   * Sets a score only if the name is new or the score is better than its current one. Returns
   * whether it set the score. O(log n).
   */
  setIfBetter(name: string, score: number): boolean {
    const action = 'set a score in Leaderboard';
    checkNoExtra(action, 'it takes one name and its score', arguments[2]);
    const id = this.#idOf(action, name);
    checkNumber(action, 'score', score);
    const isBetter = id === undefined || orient(score, this.#sign) < this.#standings.keyOf(id);
    if (isBetter) this.#store(action, name, id, score);
    return isBetter;
  }

  /**
   * Sets the scores in the order given. If an entry is invalid, it throws and sets none of them.
   * O(k log n).
   */
  setAll(entries: Iterable<ScoreEntry>): void {
    const action = 'set scores in Leaderboard';
    const { names, keys } = readScores(action, entries, this.#sign);
    this.#standings.storeAll(action, names, keys, (oldKey, key) => this.#noteKeys(oldKey, key));
  }

  /** Adds `by` to a name's score, and returns the new score. A new name starts at 0. O(log n). */
  increment(name: string, by = 1): number {
    const action = 'increment a score in Leaderboard';
    checkNoExtra(action, 'only a board on Redis takes options', arguments[2]);
    const id = this.#idOf(action, name);
    checkNumber(action, 'by', by);
    const score = (id === undefined ? 0 : this.#scoreAt(id)) + by;
    if (score !== score) refuseIncrement(action, by);
    this.#store(action, name, id, score);
    return score;
  }

  /** Removes a name, and returns whether it was on the board. O(log n). */
  delete(name: string): boolean {
    const id = this.#idOf('delete from Leaderboard', name);
    if (id === undefined) return false;
    this.#releaseKey(this.#standings.remove(id));
    return true;
  }

  /** Removes all but the best `count` names, and returns how many it removed. O(k log n). */
  trim(count: number): number {
    checkCount('trim Leaderboard', 'count', count);
    const standings = this.#standings;
    const excess = Math.max(standings.size - count, 0);
    while (standings.size > count) this.#releaseKey(standings.remove(standings.lastId()));
    return excess;
  }

  /** Removes every name. O(1). */
  clear(): void {
    this.#standings.clear();
    this.#distinctKeys = undefined;
  }

  /** Returns whether the name is on the board. O(1). */
  has(name: string): boolean {
    return this.#idOf(READ, name) !== undefined;
  }

  /** Returns a name's score, or `undefined` if the name is not on the board. O(1). */
  scoreOf(name: string): number | undefined {
    const id = this.#idOf(READ, name);
    return id === undefined ? undefined : this.#scoreAt(id);
  }

  /**
   * Returns a name's rank, or `undefined` if the name is not on the board. The best rank is 1.
   * O(log n).
   *
   * The first request for a dense rank also builds an index of the distinct scores, in O(n log n).
   * Later changes keep that index up to date.
   */
  rankOf(name: string, method: RankMethod = 'ordinal'): number | undefined {
    const id = this.#idOf(READ, name);
    checkMethod(method);
    if (id === undefined) return undefined;
    if (method === 'ordinal') return this.#standings.indexOf(id) + 1;
    return this.#sharedRank(this.#standings.keyOf(id), method);
  }

  /**
   * Returns the entry with this ordinal rank, or `undefined` if the rank is less than 1 or greater
   * than the size of the board. O(log n).
   */
  atRank(rank: number): RankedEntry | undefined {
    checkInteger(READ, 'rank', rank);
    return rank < 1 ? undefined : this.#entries(rank - 1, rank, 'ordinal')[0];
  }

  /**
   * Returns the best `count` entries. `method` chooses how equal scores are ranked. O(log n + k).
   */
  top(count: number, method: RankMethod = 'ordinal'): RankedEntry[] {
    return this.page(0, count, method);
  }

  /**
   * Skips the best `offset` entries, and returns up to `count` of the next ones. `method` chooses
   * how equal scores are ranked. O(log n + k).
   */
  page(offset: number, count: number, method: RankMethod = 'ordinal'): RankedEntry[] {
    checkPage(READ, offset, count);
    checkMethod(method);
    return this.#entries(offset, offset + count, method);
  }

  /**
   * Returns a name's entry with up to `radius` entries on each side of it. The array is empty if
   * the name is not on the board. `method` chooses how equal scores are ranked. O(log n + k).
   */
  around(name: string, radius: number, method: RankMethod = 'ordinal'): RankedEntry[] {
    const id = this.#idOf(READ, name);
    checkCount(READ, 'radius', radius);
    checkMethod(method);
    if (id === undefined) return [];
    const index = this.#standings.indexOf(id);
    return this.#entries(Math.max(index - radius, 0), index + radius + 1, method);
  }

  /**
   * Returns the entries with scores from `minScore` to `maxScore`, best first. Both bounds are
   * included. `method` chooses how equal scores are ranked. O(log n + k).
   */
  between(minScore: number, maxScore: number, method: RankMethod = 'ordinal'): RankedEntry[] {
    checkScoreRange(READ, minScore, maxScore);
    checkMethod(method);
    const standings = this.#standings;
    const [first, last] = this.#sign > 0 ? [minScore, maxScore] : [-maxScore, -minScore];
    return this.#entries(standings.countBelow(first), standings.countUpTo(last), method);
  }

  /**
   * Returns the entries of those names that are on the board, best first, with their ranks on the whole
   * board. `method` chooses how equal scores are ranked. O(k log n) for k names.
   */
  entriesOf(names: Iterable<string>, method: RankMethod = 'ordinal'): RankedEntry[] {
    const known = readNames(READ, names).filter((name) => this.has(name));
    checkMethod(method);
    const entries = known
      .map((name) => ({ name, score: this.scoreOf(name)!, rank: this.rankOf(name)! }))
      .sort((a, b) => a.rank - b.rank);
    if (method !== 'ordinal')
      for (const entry of entries) entry.rank = this.rankOf(entry.name, method)!;
    return entries;
  }

  /** @internal */
  protected override ordkitIterator(): IterableIterator<RankedEntry> {
    return this.#standings.walk(this.#sign > 0 ? ascendingEntryAt : descendingEntryAt);
  }

  /** Returns a new array of all the entries, best first. O(n). */
  toArray(): RankedEntry[] {
    return this.#entries(0, this.size, 'ordinal');
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite score as a string. O(n). */
  toJSON(): RankedEntryJSON[] {
    return this.toArray().map(toEntryJSON);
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
    let oldKey: number | undefined;
    if (id === undefined) this.#standings.add(action, name, key);
    else oldKey = this.#standings.move(id, key);
    this.#noteKeys(oldKey, key);
  }

  /** Keeps the distinct keys up, after an entry has got a key in place of an old one or of none. */
  #noteKeys(oldKey: number | undefined, key: number): void {
    if (!this.#distinctKeys) return;
    if (oldKey !== undefined) this.#releaseKey(oldKey);
    if (!this.#distinctKeys.has(key)) this.#distinctKeys.add(key);
  }

  #releaseKey(key: number): void {
    if (this.#distinctKeys && !this.#standings.hasKey(key)) this.#distinctKeys.delete(key);
  }

  #sharedRank(key: number, method: 'competition' | 'dense'): number {
    if (method === 'competition') return this.#standings.countBelow(key) + 1;
    this.#distinctKeys ??= this.#collectDistinctKeys();
    return this.#distinctKeys.bisectLeft(key) + 1;
  }

  #collectDistinctKeys(): SortedList<number> {
    const keys = this.#standings.read(0, this.size, (leaf, offset) => leaf.keys[offset]);
    return new SortedList({ initial: keys.filter((key, at) => at === 0 || key !== keys[at - 1]) });
  }

  #entries(start: number, end: number, method: RankMethod): RankedEntry[] {
    const read = this.#sign > 0 ? ascendingEntryAt : descendingEntryAt;
    const entries = this.#standings.read(start, end, read);
    if (method === 'ordinal' || entries.length === 0) return entries;
    const key = orient(entries[0].score, this.#sign);
    return shareRanks(entries, method, start === 0 ? 1 : this.#sharedRank(key, method));
  }
}

function checkMethod(method: RankMethod): void {
  if (method !== 'ordinal' && method !== 'competition' && method !== 'dense') {
    refuseChoice(READ, 'method must be "ordinal", "competition" or "dense"', method);
  }
}

type Leaf = TreeNode<number, string>;

function ascendingEntryAt({ keys, values }: Leaf, offset: number, index: number): RankedEntry {
  return { name: values![offset], score: keys[offset], rank: index + 1 };
}

function descendingEntryAt({ keys, values }: Leaf, offset: number, index: number): RankedEntry {
  return { name: values![offset], score: orient(keys[offset], -1), rank: index + 1 };
}
