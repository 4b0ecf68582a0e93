import { checkCount, checkNumber } from '#common/checks.js';
import { refuseChoice } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import type { RedisClient } from '#common/redis/client.js';
import { checkInteger, checkName, checkPage, checkScoreRange, refuseIncrement } from '../checks.js';
import {
  orient,
  readNames,
  readScores,
  shareRanks,
  signOf,
  type RankedEntry,
  type ScoreEntry,
} from '../ranking.js';
import { BoardStore } from './board-store.js';
import { openSortedSet } from './clients.js';
import { formatDouble, parseDouble, type NumberReply } from './doubles.js';
import { toMember, toStoredKey } from './layout.js';
import {
  readId,
  readOptions,
  type IncrementOptions,
  type RedisLeaderboardOptions,
} from './options.js';
import type { Reads } from './read-scripts.js';
import { startsWith } from './replies.js';
import { sessionOf } from './session.js';
import type { Write } from './write-scripts.js';

/**
 * How equal scores are ranked on Redis, which has no dense ranks.
 * @inline
 */
type RedisRankMethod = 'ordinal' | 'competition';

const CREATE = 'create RedisLeaderboard';
const READ = 'read RedisLeaderboard';
/** Beyond the size of any sorted set, and small enough to be written without an exponent. */
const BEYOND_ANY_INDEX = 2 ** 40;

/**
 * A leaderboard that is stored in a Redis sorted set and gives the same results as `Leaderboard`.
 * Each call is atomic, and each write applies once and in order. An invalid argument makes the call's promise reject.
 *
 * The costs are those on the server. In them, n is the number of names, and k is the number of
 * entries that a call sets, removes or returns.
 */
export class RedisLeaderboard {
  /** The Redis key of the sorted set, without the client's own key prefix. O(1). */
  readonly storedKey: string;
  readonly #store: BoardStore;
  readonly #sign: number;

  /** Opens a board. This sends nothing to the server. O(1). */
  constructor(client: RedisClient, options: RedisLeaderboardOptions) {
    const settings = readOptions(CREATE, options);
    this.#sign = signOf(CREATE, settings.order);
    this.storedKey = toStoredKey(settings.key, settings.order, settings.ties);
    const set = openSortedSet(CREATE, client, this.storedKey);
    this.#store = new BoardStore(set, sessionOf(client), this.storedKey, settings);
  }

  /** The name of the class. O(1). */
  get [Symbol.toStringTag](): string {
    return 'RedisLeaderboard';
  }

  /** Returns the number of names. O(1). */
  async size(): Promise<number> {
    return Number(await this.#store.read('count'));
  }

  /** Returns whether the board has no names. O(1). */
  async isEmpty(): Promise<boolean> {
    return (await this.size()) === 0;
  }

  /** Adds a name or changes its score. O(log n). */
  async set(name: string, score: number): Promise<void> {
    checkNoExtra(
      'set a score in RedisLeaderboard',
      'it takes one name and its score',
      arguments[2],
    );
    const action = 'set a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'score', score);
    await this.#store.write(['set', this.#toStored(score), member]);
  }

  /**
   * Sets a score only if the name is new or the score is better than its current one. Returns
   * whether it set the score. O(log n).
   */
  async setIfBetter(name: string, score: number): Promise<boolean> {
    checkNoExtra(
      'set a score in RedisLeaderboard',
      'it takes one name and its score',
      arguments[2],
    );
    const action = 'set a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'score', score);
    return Number(await this.#store.write(['better', this.#toStored(score), member])) > 0;
  }

  /**
   * Sets the scores in the order given, in one call to the server. If an entry is invalid, it
   * rejects and sets none of them. O(k log n).
   */
  async setAll(entries: Iterable<ScoreEntry>): Promise<void> {
    const { names, keys } = readScores('set scores in RedisLeaderboard', entries, this.#sign);
    const write: Write = ['set'];
    names.forEach((name, at) => write.push(formatDouble(keys[at]), toMember(name)));
    if (names.length > 0) await this.#store.write(write);
  }

  /**
   * Adds `by` to a name's score, and returns the new score. A new name starts at 0. Of the
   * increments with one `id`, only the first is applied. O(log n).
   */
  async increment(name: string, by = 1, options?: IncrementOptions): Promise<number> {
    const action = 'increment a score in RedisLeaderboard';
    const member = memberFor(action, name);
    checkNumber(action, 'by', by);
    const id = readId(action, options);
    try {
      return this.#toScore(await this.#store.write(['increment', this.#toStored(by), member], id));
    } catch (error) {
      if (startsWith(error, 'ERR resulting score is not a number')) refuseIncrement(action, by);
      throw error;
    }
  }

  /** Removes a name, and returns whether it was on the board. O(log n). */
  async delete(name: string): Promise<boolean> {
    return (
      Number(await this.#store.write(['delete', memberFor('delete from RedisLeaderboard', name)])) >
      0
    );
  }

  /** Removes all but the best `count` names, and returns how many it removed. O(log n + k). */
  async trim(count: number): Promise<number> {
    checkCount('trim RedisLeaderboard', 'count', count);
    return Number(await this.#store.write(['trim', toIndex(count)]));
  }

  /**
   * Removes every name, but not the ids of past increments. O(1), because the server frees the
   * memory in the background.
   */
  async clear(): Promise<void> {
    await this.#store.write(['clear']);
  }

  /** Returns whether the name is on the board. O(1). */
  async has(name: string): Promise<boolean> {
    return (await this.#store.read('score', memberFor(READ, name))) !== null;
  }

  /** Returns a name's score, or `undefined` if the name is not on the board. O(1). */
  async scoreOf(name: string): Promise<number | undefined> {
    const reply = await this.#store.read('score', memberFor(READ, name));
    return reply === null ? undefined : this.#toScore(reply);
  }

  /**
   * Returns a name's rank, or `undefined` if the name is not on the board. The best rank is 1.
   * O(log n).
   */
  async rankOf(name: string, method: RedisRankMethod = 'ordinal'): Promise<number | undefined> {
    const member = memberFor(READ, name);
    checkMethod(method);
    const ahead = await this.#store.read(method === 'ordinal' ? 'rank' : 'ahead', member);
    return ahead === null ? undefined : Number(ahead) + 1;
  }

  /**
   * Returns the entry with this ordinal rank, or `undefined` if the rank is less than 1 or greater
   * than the size of the board. O(log n).
   */
  async atRank(rank: number): Promise<RankedEntry | undefined> {
    checkInteger(READ, 'rank', rank);
    return rank < 1 ? undefined : (await this.page(rank - 1, 1))[0];
  }

  /**
   * Returns the best `count` entries. `method` chooses how equal scores are ranked. O(log n + k).
   */
  top(count: number, method: RedisRankMethod = 'ordinal'): Promise<RankedEntry[]> {
    return this.page(0, count, method);
  }

  /**
   * Skips the best `offset` entries, and returns up to `count` of the next ones. `method` chooses
   * how equal scores are ranked. O(log n + k).
   */
  async page(
    offset: number,
    count: number,
    method: RedisRankMethod = 'ordinal',
  ): Promise<RankedEntry[]> {
    checkPage(READ, offset, count);
    checkMethod(method);
    // To Redis, a range from 0 to -1 is everything.
    if (count === 0) return [];
    const [first, last] = [toIndex(offset), toIndex(offset + count - 1)];
    if (method === 'competition')
      return this.#toShared(await this.#store.read('page', first, last));
    return this.#toEntries(offset, await this.#store.read('range', first, last));
  }

  /**
   * Returns a name's entry with up to `radius` entries on each side of it. The array is empty if
   * the name is not on the board. `method` chooses how equal scores are ranked. O(log n + k).
   */
  async around(
    name: string,
    radius: number,
    method: RedisRankMethod = 'ordinal',
  ): Promise<RankedEntry[]> {
    const member = memberFor(READ, name);
    checkCount(READ, 'radius', radius);
    checkMethod(method);
    const reply = await this.#store.read('around', member, toIndex(radius));
    return method === 'competition'
      ? this.#toShared(reply)
      : this.#toEntries(Number(reply[0]), reply[1]);
  }

  /**
   * Returns the entries with scores from `minScore` to `maxScore`, best first. Both bounds are
   * included. `method` chooses how equal scores are ranked. O(log n + k).
   */
  async between(
    minScore: number,
    maxScore: number,
    method: RedisRankMethod = 'ordinal',
  ): Promise<RankedEntry[]> {
    checkScoreRange(READ, minScore, maxScore);
    checkMethod(method);
    const bounds = this.#sign > 0 ? [minScore, maxScore] : [-maxScore, -minScore];
    const [start, reply] = await this.#store.read(
      'between',
      formatDouble(bounds[0]),
      formatDouble(bounds[1]),
    );
    const entries = this.#toEntries(Number(start), reply);
    // A range of scores never starts inside a run of ties.
    return method === 'ordinal' ? entries : shareRanks(entries, method, Number(start) + 1);
  }

  /**
   * Returns the entries of those names that are on the board, best first, with their ranks on the whole
   * board. `method` chooses how equal scores are ranked. O(k log n) for k names.
   */
  async entriesOf(
    names: Iterable<string>,
    method: RedisRankMethod = 'ordinal',
  ): Promise<RankedEntry[]> {
    const members = readNames(READ, names).map(toMember);
    checkMethod(method);
    const entries = await this.#store.read('entries', JSON.stringify(members), method);
    return entries
      .sort((a, b) => Number(a[2]) - Number(b[2]))
      .map(([stored, score, , ahead]) => ({
        name: this.#store.nameOf(stored),
        score: this.#toScore(score),
        rank: Number(ahead) + 1,
      }));
  }

  /** Returns all the entries, best first. They are fetched in one reply. O(n). */
  toArray(): Promise<RankedEntry[]> {
    return this.page(0, Infinity);
  }

  /**
   * Fetches all the entries and iterates over them, best first. A loop can therefore safely change
   * the board. O(n).
   */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<RankedEntry> {
    yield* await this.toArray();
  }

  #toShared([start, reply, ahead]: Reads['page'][1]): RankedEntry[] {
    return shareRanks(this.#toEntries(Number(start), reply), 'competition', Number(ahead) + 1);
  }

  #toStored(score: number): string {
    return formatDouble(orient(score, this.#sign));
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

function checkMethod(method: string): void {
  if (method !== 'ordinal' && method !== 'competition') {
    refuseChoice(READ, 'method must be "ordinal" or "competition"', method);
  }
}

function memberFor(action: string, name: string): string {
  checkName(action, name);
  return toMember(name);
}

function toIndex(index: number): string {
  return String(Math.min(index, BEYOND_ANY_INDEX));
}
