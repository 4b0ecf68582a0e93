/*
 * The scripts that store scores. Each layout defines the same Lua functions for them:
 *
 * - `scoreOf(member)` gives the stored score as text, or false.
 * - `store(member, score)` sets a score.
 * - `increment(member, by)` gives the new score as text, or an error reply.
 * - `expire()` gives the board's keys their `expireAt`, which is the last argument but one.
 *
 * A script that fails is not rolled back, so each reads and checks before it writes.
 */

/** One layout's scripts. */
export interface WriteScripts {
  /** Takes a member and a score. Gives 1 if it stored the score, and otherwise 0. */
  addIfSmaller: string;
  /** Takes members and scores in turn, as one JSON array: a client may spread its arguments. */
  addAll: string;
  /** Takes a member and an amount. Gives the score. */
  increment: string;
  /** Takes an id's key as its last; then a member, an amount and the id's life. Gives the score. */
  incrementOnce: string;
}

export const NEVER_EXPIRE = `
local function expire() end`;

/** Takes the number of keys that make up the board. The sorted set goes first, and so never last. */
export function expireKeys(count: number): string {
  return `
local function expire()
  for at = 1, ${count} do redis.call('PEXPIREAT', KEYS[at], ARGV[#ARGV - 1]) end
end`;
}

/** Defines `now()`, the server's time in milliseconds. */
export const NOW = `
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`;

const EXPIRE_ID = `${NOW}
if now() + ARGV[3] > tonumber(ARGV[#ARGV - 1]) then redis.call('PEXPIREAT', id, ARGV[#ARGV - 1]) end`;

/** The scripts of a layout, given its definitions of the functions above. */
export function writeScripts(definitions: string, expires: boolean): WriteScripts {
  return {
    addIfSmaller: `${definitions}
local old = scoreOf(ARGV[1])
local isSmaller = not old or tonumber(ARGV[2]) < tonumber(old)
if isSmaller then store(ARGV[1], ARGV[2]) end
expire()
return isSmaller and 1 or 0`,

    addAll: `${definitions}
local entries = cjson.decode(ARGV[1])
for at = 1, #entries, 2 do store(entries[at], entries[at + 1]) end
expire()`,

    increment: `${definitions}
local score = increment(ARGV[1], ARGV[2])
if type(score) == 'string' then expire() end
return score`,

    // An empty id is written first, to show that it can be. An empty id counts as unused.
    incrementOnce: `${definitions}
local id = KEYS[#KEYS]
if not redis.call('SET', id, '', 'NX', 'PX', ARGV[3]) then
  local first = redis.call('GET', id)
  if first ~= '' then return first end
end
local score = increment(ARGV[1], ARGV[2])
if type(score) == 'string' then
  redis.call('SET', id, score, 'PX', ARGV[3])
  expire()
end${expires ? EXPIRE_ID : ''}
return score`,
  };
}
