import type { LuaScript } from '#common/redis/client.js';
import { ARRIVAL_WRITES } from './arrival-scripts.js';
import { CHECK_PREFIX } from './slot-scripts.js';

/*
 * One script for each layout applies a list of writes. It takes the board's keys, the client's record if the
 * call has a number, the hash of late ids if there is an `expireAt`, and the keys of any ids. Its argument is a `Header` and the writes, in JSON. It gives a
 * JSON list with a result for each write, or `{ error }`.
 *
 * A script that fails is not rolled back, so a write checks all that it needs before its first change.
 */

/** Scores and amounts are text. An id is the index of its key, counted back from the last. */
export type Write =
  | [kind: 'set', ...scoresAndMembers: string[]]
  | [kind: 'better', score: string, member: string]
  | [kind: 'increment', by: string, member: string, id?: number]
  | [kind: 'delete', member: string]
  | [kind: 'trim', first: string]
  | [kind: 'clear'];

/** Times are in epoch milliseconds, and 0 means none. */
export type Header = [
  /** The client counts its calls. A call with 0 has no record. */
  call: number,
  /** The call that must have been applied first. */
  after: number,
  /** The oldest call whose reply the client still waits for. */
  oldest: number,
  /** When it was first sent, by the server's clock as far as the client knows it. */
  sentAt: number,
  rememberFor: number,
  expireAt: number,
];

/**
 * Redis 7.0 and earlier do not say which command a script was denied. `need` takes arguments that change
 * nothing, because Redis 6.2 can only find out by trying.
 */
const CALLS = `
local function isDenied(reply) return reply.err:find("can't run this", 1, true) end
local function deny(command) error('NOPERM the Redis user needs +' .. command:lower(), 0) end
local function call(command, ...)
  local reply = redis.pcall(command, ...)
  if type(reply) ~= 'table' or not reply.err then return reply end
  if isDenied(reply) then deny(command) end
  error((reply.err:gsub('^@user_script: %d+: %-?', '')), 0)
end
local function need(command, ...)
  if redis.acl_check_cmd then return redis.acl_check_cmd(command, ...) or deny(command) end
  local reply = redis.pcall(command, ...)
  if type(reply) == 'table' and reply.err and isDenied(reply) then deny(command) end
end`;

/** What the script needs of a layout. `store` takes scores and members in turn, from the second item on. */
const NAME_WRITES = `
local BOARD_KEYS = 1
local function prepare() end
local function scoreOf(member) return call('ZSCORE', KEYS[1], member) end
local function store(write)
  for at = 2, #write, 1000 do call('ZADD', KEYS[1], unpack(write, at, math.min(at + 999, #write))) end
end
local function increment(member, by) return call('ZINCRBY', KEYS[1], by, member) end
local function remove(member) return call('ZREM', KEYS[1], member) end
local function trim(first) return call('ZREMRANGEBYRANK', KEYS[1], first, -1) end`;

/**
 * An id holds the score after its increment, then the amount and the member. Format 1 has the score alone.
 * One that the board's expiry cuts short is also kept in the hash of late ids, which is extended with the board.
 */
const APPLY = `
local lateIds = expireAt > 0 and KEYS[BOARD_KEYS + (number > 0 and 2 or 1)]

local function recall(id)
  local known = call('GET', id)
  if known or not lateIds then return known end
  local last, late = (call('HGET', lateIds, id) or ''):match('^(%d+) (.*)$')
  return late and tonumber(last) > now and late
end

local function remember(id, value, expiry)
  local last = now + rememberFor
  call('SET', id, value, 'PXAT', string.format('%d', math.min(last, expiry)))
  if last > expiry then call('HSET', lateIds, id, string.format('%d ', last) .. value) end
end

local function apply(write, expiry)
  local kind, id = write[1], write[1] == 'increment' and write[4] and KEYS[#KEYS - write[4]]
  local known = id and recall(id)
  if known and known ~= '' then
    local score, rest = known:match('^(%S+)(.*)$')
    if rest ~= '' and rest ~= ' ' .. write[2] .. ' ' .. write[3] then error('REUSED id', 0) end
    return score
  end
  if expireAt > 0 and expireAt <= now then
    -- The record of an earlier attempt has expired, but an extended board would still hold its write.
    error(number > 0 and sentAt < expireAt and expiry > now and 'UNSURE call' or 'EXPIRED board', 0)
  end
  if kind == 'clear' then return call('UNLINK', unpack(KEYS, 1, BOARD_KEYS)) end
  prepare()
  if kind == 'delete' then return remove(write[2]) end
  if kind == 'trim' then return trim(write[2]) end
  if kind == 'increment' then
    local score = increment(write[3], write[2])
    if id then remember(id, score .. ' ' .. write[2] .. ' ' .. write[3], expiry) end
    return score
  end
  local old = kind == 'better' and scoreOf(write[3])
  if old and tonumber(old) <= tonumber(write[2]) then return 0 end
  store(write)
  return 1
end

-- Gives the results, and the time after which nothing of the board may be left.
local function applyAll()
  local expiry, results = math.huge, {}
  if expireAt > 0 then
    need('PEXPIREAT', KEYS[1], 'no time')
    need('HSET', lateIds, 'odd', 'number', 'of arguments')
    local left = call('PTTL', KEYS[1])
    if left == -2 then left = call('PTTL', lateIds) end
    -- The sum can be a millisecond or two off, and must not creep up with every write.
    expiry = left > 0 and now + left > expireAt + 2 and now + left or expireAt
  end
  for at = 2, #request do
    local isDone, result = pcall(apply, request[at], expiry)
    results[at - 1] = isDone and result or { error = result }
  end
  -- An empty board has no key to hold its expiry, so the hash of late ids does.
  if expireAt > now and call('PTTL', KEYS[1]) == -2 then call('HSET', lateIds, 'empty', '') end
  for _, key in ipairs(expireAt > now and { lateIds, unpack(KEYS, 1, BOARD_KEYS) } or {}) do
    if expiry == expireAt or call('PTTL', key) == -1 then call('PEXPIREAT', key, string.format('%d', expiry)) end
  end
  return cjson.encode(results), expiry
end`;

/**
 * A client's record is text. Its first line has the last call that was applied and the record's expiry. Each
 * further line has a call and its reply, for those that the client may still be waiting for.
 */
const APPLY_ONCE = `
local function applyOnce()
  local key = KEYS[BOARD_KEYS + 1]
  need('SET', key, '', 'PX', 'no time')
  local record = call('GET', key) or '0 0'
  local last, expires, replies = record:match('^(%d+) (%d+)(.*)$')
  local line = string.format('\\n%d ', number)
  local _, found = replies:find(line, 1, true)
  if found then return replies:match('^[^\\n]*', found + 1) end
  if number <= tonumber(last) then error('FORGOTTEN call', 0) end
  if sentAt + rememberFor <= now or sentAt > now + 1000 then error(string.format('CLOCK %d', now), 0) end
  if after > tonumber(last) then error('OVERTAKING call', 0) end

  local reply, expiry = applyAll()
  expires = math.max(expires, math.min(math.max(now, sentAt) + rememberFor, expiry))
  if expires <= now then return reply end
  local kept = oldest == number and '' or replies:sub(replies:find(string.format('\\n%d ', oldest), 1, true) or 1)
  expires = string.format('%d', expires)
  call('SET', key, line:sub(2) .. expires .. kept .. line .. reply, 'PXAT', expires)
  return reply
end`;

function sourceOf(layout: string): string {
  return `${CHECK_PREFIX}
local request = cjson.decode(ARGV[1])
local number, after, oldest, sentAt, rememberFor, expireAt = unpack(request[1])
local now${CALLS}${layout}${APPLY}${APPLY_ONCE}
local isDone, reply = pcall(function()
  if number > 0 or expireAt > 0 then
    local time = call('TIME')
    now = time[1] * 1000 + math.floor(time[2] / 1000)
  end
  return number > 0 and applyOnce() or (applyAll())
end)
return isDone and reply or redis.error_reply(reply:find('^%u%u%u+ ') and reply or 'ERR ' .. reply)`;
}

export const WRITE_BY_NAME: LuaScript = {
  sha1: '9fc251dcad2427b369125d58bb03dff1e3618b9b',
  source: /* @__PURE__ */ sourceOf(NAME_WRITES),
};

export const WRITE_BY_ARRIVAL: LuaScript = {
  sha1: 'daf427f58767e9e7e78a82b0ef672b4d27ee9e19',
  source: /* @__PURE__ */ sourceOf(ARRIVAL_WRITES),
};
