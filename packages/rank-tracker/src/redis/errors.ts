import { describe } from '#common/describe.js';
import { DAMAGED } from './arrival-scripts.js';
import { mentions, startsWith } from './replies.js';

const WRITE = 'write to RedisLeaderboard';
const TOO_LATE =
  'the write must reach Redis within rememberFor, so it was applied once or not at all';

/** By the word with which a script begins its error. */
const REFUSALS: [start: string, code: string, rule: string][] = [
  ['EXPIRED', 'ORDKIT_BOARD_EXPIRED', 'its expireAt must not have passed'],
  [
    'UNSURE',
    'ORDKIT_WRITE_TOO_LATE',
    'the write must end before its expireAt, so it was applied once or not at all',
  ],
  ['REUSED', 'ORDKIT_ID_REUSED', 'an id must not come again with another name or amount'],
  ['CLOCK', 'ORDKIT_WRITE_TOO_LATE', TOO_LATE],
  ['FORGOTTEN', 'ORDKIT_WRITE_TOO_LATE', TOO_LATE],
];

/** Turns the error of a script into one for the user. Any other is passed on. */
export function explain(cause: unknown, storedKey: string): unknown {
  const errorOf = (action: string, rule: string, code: string): Error =>
    Object.assign(new Error(`Cannot ${action} ${describe(storedKey)}: ${rule}`, { cause }), {
      code,
    });
  if (mentions(cause, DAMAGED)) {
    const rule =
      'its scores must not be evicted or changed by another program (call clear, then setAll)';
    return errorOf('use RedisLeaderboard', rule, 'ORDKIT_BOARD_DAMAGED');
  }
  const refusal = REFUSALS.find(([start]) => startsWith(cause, start));
  return refusal ? errorOf(WRITE, refusal[2], refusal[1]) : cause;
}
