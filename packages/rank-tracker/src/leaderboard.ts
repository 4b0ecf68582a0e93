import { checkCount, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { KnownOptions, NO_OPTIONS } from '#common/known-options.js';
import { unlessIndex } from '#common/unless-index.js';
import {
  checkInteger,
  checkName,
  checkPage,
  checkScoreRange,
  refuseChoice,
  refuseIncrement,
} from './checks.js';
import {
  ORDER_NAMES,
  orient,
  readScores,
  shareRanks,
  signOf,
  type RankedEntry,
  type RankMethod,
  type ScoreEntry,
  type ScoreOrder,
} from './ranking.js';
import { SortedList } from './sorted-list.js';
import { Standings } from './standings.js';
import type { TreeNode } from './tree/tree-node.js';

/** The options of a {@link Leaderboard}. */
export interface LeaderboardOptions {
  /** Who leads among equal scores: the smaller name (the default) or the first to reach it. */
  ties?: 'name' | 'arrival' | undefined;
  /** `'descending'`, the default, ranks the highest score first. */
  order?: ScoreOrder | undefined;
}

const READ = 'read Leaderboard';

const OPTIONS = /* @__PURE__ */ new KnownOptions<LeaderboardOptions>(
  { ties: 'string', order: 'string' },
  ORDER_NAMES,
);

/** Names ranked by scores that change. It holds up to 2^24 names, or 2^23 after deletions. */
export class Leaderboard extends Collection<RankedEntry> {
  readonly #standings: Standings;
  readonly #sign: number;
  /** Each sort key in use, once. Only dense ranks need it, so the first of them builds it. */
  #distinctKeys: SortedList<number> | undefined;

  /** Creates an empty board. O(1). */
  constructor(options: LeaderboardOptions = NO_OPTIONS) {
    super();
    OPTIONS.check('create Leaderboard', options);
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

  /** Adds a name or changes its score. If the score is unchanged, so is its rank. O(log n). */
  set(name: string, score: number): void {
    const action = 'set a score in Leaderboard';
    const id = this.#idOf(action, name);
    checkNumber(action, 'score', score);
    this.#store(action, name, id, score);
  }

  /** Sets the score if the name is new or the score is better. Returns whether it did. O(log n). */
  setIfBetter(name: string, score: number): boolean {
    const action = 'set a score in Leaderboard';
    const id = this.#idOf(action, name);
    checkNumber(action, 'score', score);
    const isBetter = id === undefined || orient(score, this.#sign) < this.#standings.keyOf(id);
    if (isBetter) this.#store(action, name, id, score);
    return isBetter;
  }

  /** Sets each score in turn, or none if an entry is invalid. O(k log n). */
  setAll(entries: Iterable<ScoreEntry>): void {
    const action = 'set scores in Leaderboard';
    const { names, keys } = readScores(action, entries, this.#sign);
    this.#standings.storeAll(action, names, keys, (oldKey, key) => this.#noteKeys(oldKey, key));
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

  /** Removes a name and returns whether it was there. O(log n). */
  delete(name: string): boolean {
    const id = this.#idOf('delete from Leaderboard', name);
    if (id === undefined) return false;
    this.#releaseKey(this.#standings.remove(id));
    return true;
  }

  /** Keeps the best `count` names, and returns how many it removed. O(log n) for each of those. */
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
   * the distinct scores, in O(n log n), which later changes keep up to date.
   */
  rankOf(name: string, method: RankMethod = 'ordinal'): number | undefined {
    const id = this.#idOf(READ, name);
    checkMethod(method);
    if (id === undefined) return undefined;
    if (method === 'ordinal') return this.#standings.indexOf(id) + 1;
    return this.#sharedRank(this.#standings.keyOf(id), method);
  }

  /** The entry with this ordinal rank, or `undefined` outside 1 to `size`. O(log n). */
  atRank(rank: number): RankedEntry | undefined {
    checkInteger(READ, 'rank', rank);
    return rank < 1 ? undefined : this.#entries(rank - 1, rank, 'ordinal')[0];
  }

  /** The best `count` entries, ranked by `method`. O(log n + k). */
  top(count: number, method?: RankMethod): RankedEntry[];
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  top(count: number): RankedEntry[];
  top(count: number, method?: RankMethod): RankedEntry[] {
    return this.page(0, count, method);
  }

  /** Up to `count` entries after skipping the best `offset`, ranked by `method`. O(log n + k). */
  page(offset: number, count: number, method?: RankMethod): RankedEntry[];
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  page(offset: number, count: number): RankedEntry[];
  page(offset: number, count: number, given?: RankMethod): RankedEntry[] {
    checkPage(READ, offset, count);
    const method = methodOf(given);
    return this.#entries(offset, offset + count, method);
  }

  /** The name's entry with up to `radius` on each side; none for an unknown name. O(log n + k). */
  around(name: string, radius: number, method?: RankMethod): RankedEntry[];
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  around(name: string, radius: number): RankedEntry[];
  around(name: string, radius: number, given?: RankMethod): RankedEntry[] {
    const id = this.#idOf(READ, name);
    checkCount(READ, 'radius', radius);
    const method = methodOf(given);
    if (id === undefined) return [];
    const index = this.#standings.indexOf(id);
    return this.#entries(Math.max(index - radius, 0), index + radius + 1, method);
  }

  /** The entries from `minScore` to `maxScore`, both included, best first. O(log n + k). */
  between(minScore: number, maxScore: number, method?: RankMethod): RankedEntry[];
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  between(minScore: number, maxScore: number): RankedEntry[];
  between(minScore: number, maxScore: number, given?: RankMethod): RankedEntry[] {
    checkScoreRange(READ, minScore, maxScore);
    const method = methodOf(given);
    const standings = this.#standings;
    const [first, last] = this.#sign > 0 ? [minScore, maxScore] : [-maxScore, -minScore];
    return this.#entries(standings.countBelow(first), standings.countUpTo(last), method);
  }

  /** Yields the entries as they are now, best first. O(log n) to start and O(1) an entry. */
  override [Symbol.iterator](): IterableIterator<RankedEntry> {
    return this.#standings.walk(this.#sign > 0 ? ascendingEntryAt : descendingEntryAt);
  }

  /** Every entry, best first. O(n). */
  toArray(): RankedEntry[] {
    return this.#entries(0, this.size, 'ordinal');
  }

  /** The same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): RankedEntry[] {
    return this.toArray();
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

function methodOf(given: RankMethod | undefined): RankMethod {
  const method = unlessIndex(given);
  if (method === undefined) return 'ordinal';
  checkMethod(method);
  return method;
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
