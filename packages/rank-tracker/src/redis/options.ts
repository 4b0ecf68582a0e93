import { checkFlag } from '#common/checks.js';
import { refuseNumber, refuseChoice } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { ScoreOrder } from '../ranking.js';

/** The options of a {@link RedisLeaderboard}. */
export interface RedisLeaderboardOptions {
  /**
   * The name of the board. Processes share a board if they give the same `key`, `order` and `ties`.
   */
  key: string;
  /**
   * Which score ranks first: the highest (`'descending'`, the default) or the lowest
   * (`'ascending'`).
   */
  order?: ScoreOrder | undefined;
  /**
   * Which name ranks first when scores are equal: the smaller name (`'name'`, the default) or the
   * one that reached the score first (`'arrival'`). The two kinds of board are stored under
   * different keys.
   */
  ties?: 'name' | 'arrival' | undefined;
  /**
   * The time at which all the board's keys expire, as a Date or in epoch milliseconds. A write sets it,
   * unless the board already lasts longer. After that time, writes reject. By default, a board never expires.
   */
  expireAt?: Date | number | undefined;
  /** Whether each write applies once and in order, whatever the client resends. The default is `true`. */
  exactlyOnce?: boolean | undefined;
  /** How long Redis keeps an id, and a client's record of its writes, in milliseconds. The default is ten minutes. */
  rememberFor?: number | undefined;
}

/** The options of one increment. */
export interface IncrementOptions {
  /**
   * Identifies the increment, so that the board applies it at most once. Repeating an id returns
   * the first result, and rejects if the name or the amount differs. The id is stored as a Redis key for up to `rememberFor` milliseconds.
   */
  id?: string | undefined;
}

/** A board's options, checked and with their defaults. */
export interface Settings {
  key: string;
  order: ScoreOrder;
  ties: 'name' | 'arrival';
  exactlyOnce: boolean;
  rememberFor: number;
  expireAt: number | undefined;
}

/** In 1973. A smaller number is a duration or a time in seconds, and would delete the board. */
const EARLIEST_EXPIRY = 1e11;
/** The last time that a Date can hold. */
const LATEST_EXPIRY = 8.64e15;
const TEN_MINUTES = 600_000;
const LONE_SURROGATE = /\p{Surrogate}/u;

const OPTIONS: OptionNames<RedisLeaderboardOptions> = {
  key: true,
  order: true,
  ties: true,
  expireAt: true,
  exactlyOnce: true,
  rememberFor: true,
};
const INCREMENT_OPTIONS: OptionNames<IncrementOptions> = { id: true };

/** Checks a board's options and fills in the defaults. The order is left to `signOf`. */
export function readOptions(action: string, options: RedisLeaderboardOptions): Settings {
  checkOptions(action, options, OPTIONS);
  const { key, order = 'descending', ties = 'name' } = options;
  const { exactlyOnce = true, rememberFor = TEN_MINUTES } = options;
  // Clients send every lone surrogate as the same bytes, so two such keys would be one board.
  if (typeof key !== 'string' || key === '' || LONE_SURROGATE.test(key)) {
    refuseChoice(action, 'key must be a non-empty, well-formed string', key);
  }
  if (ties !== 'name' && ties !== 'arrival')
    refuseChoice(action, 'ties must be "name" or "arrival"', ties);
  checkFlag(action, 'exactlyOnce', exactlyOnce);
  if (!Number.isSafeInteger(rememberFor) || rememberFor < 1) {
    refuseNumber(action, 'rememberFor must be a positive integer of milliseconds', rememberFor);
  }
  const expireAt = readExpiry(action, options.expireAt);
  return {
    key,
    order,
    ties,
    exactlyOnce,
    rememberFor: Math.min(rememberFor, LATEST_EXPIRY / 10),
    expireAt,
  };
}

function readExpiry(action: string, expireAt: Date | number | undefined): number | undefined {
  if (expireAt === undefined) return undefined;
  // By its tag, because a Date may come from another realm.
  const isDate = Object.prototype.toString.call(expireAt) === '[object Date]';
  const time = isDate ? Number(expireAt) : expireAt;
  if (typeof time !== 'number' || !(time >= EARLIEST_EXPIRY && time <= LATEST_EXPIRY)) {
    const rule = 'expireAt must be a Date or epoch milliseconds (not seconds), after 1973';
    refuseNumber(action, rule, isDate ? time : expireAt);
  }
  return Math.ceil(time);
}

/** The id in an increment's options, if there is one. */
export function readId(action: string, options: IncrementOptions | undefined): string | undefined {
  if (options === undefined) return undefined;
  checkOptions(action, options, INCREMENT_OPTIONS);
  const { id } = options;
  if (id !== undefined && (typeof id !== 'string' || id === '')) {
    refuseChoice(action, 'id must be a non-empty string', id);
  }
  return id;
}
