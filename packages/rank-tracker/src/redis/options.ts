import { refuseNumber, refuseType } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { unlessIndex } from '#common/unless-index.js';
import { refuseChoice } from '../checks.js';
import { ORDER_NAMES, type ScoreOrder } from '../ranking.js';

/** The options of a {@link RedisLeaderboard}. */
export interface RedisLeaderboardOptions {
  /** Names the board. Processes that give the same key and order share one. */
  key: string;
  /** `'descending'`, the default, ranks the highest score first. */
  order?: ScoreOrder | undefined;
  /** Gives every increment an id of its own, so that sending it again is harmless. Costs a key each. */
  exactlyOnce?: boolean | undefined;
  /** How many milliseconds the server keeps an increment's id. Ten minutes by default. */
  rememberFor?: number | undefined;
}

/** The options of one increment. */
export interface IncrementOptions {
  /** The board applies an id at most once, and a repeat gives the first result. Costs a key. */
  id?: string | undefined;
}

/** An option of `Leaderboard` that must not be ignored in silence when code moves to Redis. */
interface Unsupported {
  ties?: unknown;
}

const TEN_MINUTES = 600_000;
const LONE_SURROGATE = /\p{Surrogate}/u;

const OPTIONS = /* @__PURE__ */ new KnownOptions<RedisLeaderboardOptions>(
  { key: 'string', order: 'string', exactlyOnce: 'boolean', rememberFor: 'number' },
  ORDER_NAMES,
);
const INCREMENT_OPTIONS = /* @__PURE__ */ new KnownOptions<IncrementOptions>(
  { id: 'string' },
  { idempotencyKey: ['id'], requestId: ['id'] },
);

/** A board's options, checked and with their defaults. The order is left to `signOf`. */
export function readOptions(
  action: string,
  options: RedisLeaderboardOptions & Unsupported,
): Required<RedisLeaderboardOptions> {
  OPTIONS.check(action, options);
  const { key, order = 'descending', ties = 'name' } = options;
  const { exactlyOnce = false, rememberFor = TEN_MINUTES } = options;
  // Clients send every lone surrogate as the same bytes, so two such keys would be one board.
  if (typeof key !== 'string' || key === '' || LONE_SURROGATE.test(key)) {
    refuseChoice(action, 'key must be a non-empty, well-formed string', key);
  }
  if (ties !== 'name') refuseChoice(action, 'Redis breaks ties only by name', ties);
  if (typeof exactlyOnce !== 'boolean')
    refuseType(action, 'exactlyOnce must be a boolean', exactlyOnce);
  if (!Number.isSafeInteger(rememberFor) || rememberFor < 1) {
    refuseNumber(action, 'rememberFor must be a positive integer of milliseconds', rememberFor);
  }
  return { key, order, exactlyOnce, rememberFor };
}

/** The id in an increment's options, if there is one. */
export function readId(action: string, options: IncrementOptions | undefined): string | undefined {
  // As a callback of `map`, an increment gets an index or the array here.
  if (unlessIndex(options) === undefined || Array.isArray(options)) return undefined;
  INCREMENT_OPTIONS.check(action, options);
  const { id } = options!;
  if (id !== undefined && (typeof id !== 'string' || id === '')) {
    refuseChoice(action, 'id must be a non-empty string', id);
  }
  return id;
}
