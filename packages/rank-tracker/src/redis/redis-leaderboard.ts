import { checkCount, checkNumber } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { unlessIndex } from '#common/unless-index.js';
import {
  checkInteger,
  checkName,
  checkPage,
  checkScoreRange,
  refuseChoice,
  refuseIncrement,
} from '../checks.js';
import {
  orient,
  readScores,
  shareRanks,
  signOf,
  type RankedEntry,
  type ScoreEntry,
} from '../ranking.js';
import { openArrivalStore } from './arrival-store.js';
import type { BoardStore } from './board-store.js';
import { openSortedSet, visiblePrefix, type RedisLeaderboardClient } from './clients.js';
import { formatDouble, parseDouble, type NumberReply } from './doubles.js';
import { toMember, toStoredKey } from './layout.js';
import { openNameStore } from './name-store.js';
import {
  readId,
  readOptions,
  type IncrementOptions,
  type RedisLeaderboardOptions,
} from './options.js';
import { mentions, startsWith } from './replies.js';
import {
  AROUND,
  BETWEEN,
  COMPETITION_RANK,
  SHARED_AROUND,
  SHARED_PAGE,
  type RangeReply,
  type Script,
  type SharedRangeReply,
} from './scripts.js';
import { SlotScripts } from './slot-scripts.js';

const CREATE = 'create RedisLeaderboard';
const READ = 'read RedisLeaderboard';
/** Beyond the size of any sorted set, and small enough to be written without an exponent. */
const BEYOND_ANY_INDEX = 2 ** 40;

/**
 * A leaderboard on a Redis sorted set, with the same results as `Leaderboard`. Each call is one
 * atomic command or script, and the costs are those on the server. A bad argument rejects the call.
 */
export class RedisLeaderboard {
  /** The sorted set's key, without the client's own prefix. O(1). */
  readonly storedKey: string;
  readonly #store: BoardStore;
  readonly #sign: number;
  readonly #isExactlyOnce: boolean;

  /** Opens a board. It sends nothing to the server. O(1). */
  constructor(client: RedisLeaderboardClient, options: RedisLeaderboardOptions) {
    const { key, order, ties, expireAt, rememberFor, exactlyOnce } = readOptions(CREATE, options);
    this.#sign = signOf(CREATE, order);
    const storedKey = toStoredKey(key, order, ties);
    const set = openSortedSet(client, storedKey) ?? refuseClient(client);
    const slot = new SlotScripts(set, visiblePrefix(client), storedKey);
    const openStore = ties === 'name' ? openNameStore : openArrivalStore;
    this.storedKey = storedKey;
    this.#store = openStore({ set, slot, storedKey, rememberFor, expireAt });
    this.#isExactlyOnce = exactlyOnce;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'RedisLeaderboard';
  }

  /** The number of names. O(1). */
  async size(): Promise<number> {
    return Number(await this.#store.count());
  }

  /** Whether there are no names. O(1). */
  async isEmpty(): Promise<boolean> {
    return (await this.size()) === 0;
  }

  /** Adds a name or changes its score. O(log n). */
  async set(name: string, score: number): Promise<void> {
    const action = 'set a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'score', score);
    await this.#store.add(member, orient(score, this.#sign));
  }

  /** Sets the score if the name is new or the score is better. Returns whether it did. O(log n). */
  async setIfBetter(name: string, score: number): Promise<boolean> {
    const action = 'set a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'score', score);
    return Number(await this.#store.addIfSmaller(member, orient(score, this.#sign))) > 0;
  }

  /** Sets each score in turn, or none if an entry is invalid. O(k log n), in one call. */
  async setAll(entries: Iterable<ScoreEntry>): Promise<void> {
    const { names, keys } = readScores('set scores in RedisLeaderboard', entries, this.#sign);
    if (names.length > 0) await this.#store.addAll(names.map(toMember), keys);
  }

  /** Adds to a score, which starts at 0, and returns the result. An `id` applies once. O(log n). */
  increment(name: string, by?: number, options?: IncrementOptions): Promise<number>;
  /** The same without options, for use as a callback of `map`. O(log n). */
  increment(name: string, by?: number): Promise<number>;
  async increment(name: string, by = 1, options?: IncrementOptions): Promise<number> {
    const action = 'increment a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'by', by);
    const id = readId(action, options) ?? (this.#isExactlyOnce ? crypto.randomUUID() : undefined);
    const amount = orient(by, this.#sign);
    try {
      if (id === undefined) return this.#toScore(await this.#store.increment(member, amount));
      return this.#toScore(await this.#store.incrementOnce(id, member, amount));
    } catch (error) {
      if (startsWith(error, 'ERR resulting score is not a number')) refuseIncrement(action, by);
      throw error;
    }
  }

  /** Removes a name and returns whether it was there. O(log n). */
  async delete(name: string): Promise<boolean> {
    return Number(await this.#store.remove(memberFor('delete from RedisLeaderboard', name))) > 0;
  }

  /** Keeps the best `count` names, and returns how many it removed. O(log n + k). */
  async trim(count: number): Promise<number> {
    checkCount('trim RedisLeaderboard', 'count', count);
    return Number(await this.#store.removeFrom(capIndex(count)));
  }

  /** Removes every name. O(1): the server frees the memory in the background. */
  async clear(): Promise<void> {
    await this.#store.unlink();
  }

  /** Whether the name is on the board. O(1). */
  async has(name: string): Promise<boolean> {
    return (await this.#store.score(memberFor(READ, name))) !== null;
  }

  /** The name's score, or `undefined`. O(1). */
  async scoreOf(name: string): Promise<number | undefined> {
    const reply = await this.#store.score(memberFor(READ, name));
    return reply === null ? undefined : this.#toScore(reply);
  }

  /** The name's rank from 1, or `undefined`. O(log n). */
  async rankOf(
    name: string,
    method: 'ordinal' | 'competition' = 'ordinal',
  ): Promise<number | undefined> {
    const member = memberFor(READ, name);
    checkMethod(method);
    const ahead = await (method === 'ordinal'
      ? this.#store.rank(member)
      : this.#store.read<NumberReply | null>(COMPETITION_RANK, [member]));
    return ahead === null ? undefined : Number(ahead) + 1;
  }

  /** The entry with this ordinal rank, or `undefined` outside 1 to the size. O(log n). */
  async atRank(rank: number): Promise<RankedEntry | undefined> {
    checkInteger(READ, 'rank', rank);
    return rank < 1 ? undefined : (await this.page(rank - 1, 1))[0];
  }

  /** The best `count` entries, ranked by `method`. O(log n + k). */
  top(count: number, method?: 'ordinal' | 'competition'): Promise<RankedEntry[]>;
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  top(count: number): Promise<RankedEntry[]>;
  top(count: number, method?: 'ordinal' | 'competition'): Promise<RankedEntry[]> {
    return this.page(0, count, method);
  }

  /** Up to `count` entries after skipping the best `offset`, ranked by `method`. O(log n + k). */
  page(offset: number, count: number, method?: 'ordinal' | 'competition'): Promise<RankedEntry[]>;
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  page(offset: number, count: number): Promise<RankedEntry[]>;
  async page(
    offset: number,
    count: number,
    given?: 'ordinal' | 'competition',
  ): Promise<RankedEntry[]> {
    checkPage(READ, offset, count);
    const method = methodOf(given);
    // To Redis, a range from 0 to -1 is everything.
    if (count === 0) return [];
    const [first, last] = [capIndex(offset), capIndex(offset + count - 1)];
    if (method === 'competition') return this.#readShared(SHARED_PAGE, [`${first}`, `${last}`]);
    return this.#toEntries(offset, await this.#store.range(first, last));
  }

  /** The name's entry with up to `radius` on each side; none for an unknown name. O(log n + k). */
  around(name: string, radius: number, method?: 'ordinal' | 'competition'): Promise<RankedEntry[]>;
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  around(name: string, radius: number): Promise<RankedEntry[]>;
  async around(
    name: string,
    radius: number,
    given?: 'ordinal' | 'competition',
  ): Promise<RankedEntry[]> {
    const member = memberFor(READ, name);
    checkCount(READ, 'radius', radius);
    const method = methodOf(given);
    const args = [member, String(capIndex(radius))];
    if (method === 'competition') return this.#readShared(SHARED_AROUND, args);
    const [start, reply] = await this.#readAround(args);
    return this.#toEntries(Number(start), reply);
  }

  /** The entries from `minScore` to `maxScore`, both included, best first. O(log n + k). */
  between(
    minScore: number,
    maxScore: number,
    method?: 'ordinal' | 'competition',
  ): Promise<RankedEntry[]>;
  /** The same with ordinal ranks, for use as a callback of `map`. O(log n + k). */
  between(minScore: number, maxScore: number): Promise<RankedEntry[]>;
  async between(
    minScore: number,
    maxScore: number,
    given?: 'ordinal' | 'competition',
  ): Promise<RankedEntry[]> {
    checkScoreRange(READ, minScore, maxScore);
    const method = methodOf(given);
    const bounds = this.#sign > 0 ? [minScore, maxScore] : [-maxScore, -minScore];
    const [start, reply] = await this.#store.read<RangeReply>(BETWEEN, bounds.map(formatDouble));
    const entries = this.#toEntries(Number(start), reply);
    // A range of scores never starts inside a run of ties.
    return method === 'ordinal' ? entries : shareRanks(entries, method, Number(start) + 1);
  }

  /** Every entry, best first, in one reply. O(n). */
  toArray(): Promise<RankedEntry[]> {
    return this.page(0, Infinity);
  }

  /** Iterates over a snapshot in the order of `toArray`, so the loop may change the board. O(n). */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<RankedEntry> {
    yield* await this.toArray();
  }

  /** On Redis 7.2.4, `AROUND` fails for a few very large indexes. `SHARED_AROUND` takes them all. */
  #readAround(args: string[]): Promise<RangeReply> {
    return this.#store.read<RangeReply>(AROUND, args).catch((error: unknown) => {
      if (!mentions(error, 'value is not an integer')) throw error;
      return this.#store.read<RangeReply>(SHARED_AROUND, args);
    });
  }

  async #readShared(script: Script, args: string[]): Promise<RankedEntry[]> {
    const [start, reply, ahead] = await this.#store.read<SharedRangeReply>(script, args);
    return shareRanks(this.#toEntries(Number(start), reply), 'competition', Number(ahead) + 1);
  }

  #toScore(reply: NumberReply): number {
    return orient(parseDouble(reply), this.#sign);
  }

  #toEntries(start: number, membersAndScores: NumberReply[]): RankedEntry[] {
    const entries: RankedEntry[] = [];
    for (let index = 0; index < membersAndScores.length; index += 2) {
      entries.push({
        name: this.#store.nameOf(membersAndScores[index]),
        score: this.#toScore(membersAndScores[index + 1]),
        rank: start + entries.length + 1,
      });
    }
    return entries;
  }
}

function methodOf(given: 'ordinal' | 'competition' | undefined): 'ordinal' | 'competition' {
  const method = unlessIndex(given);
  if (method === undefined) return 'ordinal';
  checkMethod(method);
  return method;
}

function checkMethod(method: string): void {
  if (method !== 'ordinal' && method !== 'competition') {
    refuseChoice(READ, 'method must be "ordinal" or "competition"', method);
  }
}

function memberFor(action: string, name: string): string {
  checkName(action, name);
  return toMember(name);
}

function capIndex(index: number): number {
  return Math.min(index, BEYOND_ANY_INDEX);
}

/** Gives only the type of what came, since a URL or a settings object may hold a password. */
function refuseClient(client: unknown): never {
  const rule = 'client must be a node-redis (5 or later) or ioredis client';
  refuseType(CREATE, rule, client && `some other ${typeof client}`);
}
