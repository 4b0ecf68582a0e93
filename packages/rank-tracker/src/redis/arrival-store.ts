import { cannot } from '#common/errors.js';
import {
  CLEAR,
  COUNT,
  DAMAGED,
  FIND_FIRST_ARGUMENT,
  OPEN,
  RANGE,
  RANK,
  REMOVE,
  REMOVE_FROM,
  SCORE,
  WRITE_FUNCTIONS,
} from './arrival-scripts.js';
import { scriptedWrites, type BoardStore, type Send, type StoreSettings } from './board-store.js';
import { STAMP_DIGITS, STAMPS_SUFFIX, toName } from './layout.js';
import { mentions, startsWith } from './replies.js';
import { PATIENCE_MS, retry } from './retry.js';
import { expireKeys, NEVER_EXPIRE, writeScripts } from './write-scripts.js';

const EXPIRING = /* @__PURE__ */ writeScripts(WRITE_FUNCTIONS + expireKeys(2), true);
const LASTING = /* @__PURE__ */ writeScripts(WRITE_FUNCTIONS + NEVER_EXPIRE, false);

/** A board of layout 2, which breaks ties by arrival. */
export function openArrivalStore(settings: StoreSettings): BoardStore {
  const { slot, storedKey, expireAt } = settings;
  const send = ((source, args, idSuffix) => {
    // An increment with an id has retries of its own.
    const reply =
      idSuffix === undefined
        ? retry(() => slot.run(source, [STAMPS_SUFFIX], args), isSlotMoving, PATIENCE_MS)
        : slot.run(source, [STAMPS_SUFFIX, idSuffix], args);
    return reply.catch((error: unknown) => {
      throw mentions(error, DAMAGED) ? damagedError(storedKey, error) : error;
    });
  }) as Send;
  return {
    ...scriptedWrites(expireAt === undefined ? LASTING : EXPIRING, send, settings),
    removeFrom: (first) => send(REMOVE_FROM, [`${first}`]),
    remove: (member) => send(REMOVE, [member]),
    score: (member) => send(SCORE, [member]),
    rank: (member) => send(RANK, [member]),
    count: () => send(COUNT, []),
    range: (first, last) => send(RANGE, [`${first}`, `${last}`]),
    unlink: () => send(CLEAR, []),
    read: ({ source, takesMember }, args) =>
      send(OPEN + (takesMember ? FIND_FIRST_ARGUMENT : '') + source, args),
    nameOf: (stored) => toName(String(stored).slice(STAMP_DIGITS)),
  };
}

/** The server did not run the script, because its keys lie on two nodes for a moment. */
function isSlotMoving(error: unknown): boolean {
  return startsWith(error, 'TRYAGAIN');
}

function damagedError(storedKey: string, cause: unknown): Error {
  const rule =
    'its scores must not be evicted or changed by another program (call clear, then setAll)';
  const error = new Error(cannot('use RedisLeaderboard', rule, storedKey), { cause });
  return Object.assign(error, { code: 'ORDKIT_BOARD_DAMAGED' });
}
