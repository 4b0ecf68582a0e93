import { STAMP_DIGITS } from './layout.js';
import { NOW } from './write-scripts.js';

/*
 * The Lua of layout 2. KEYS[1] is the sorted set, and KEYS[2] the hash of stamps. Eviction may take
 * either, so every script but `CLEAR` starts by checking that the two agree.
 */

/** Stands in the error of a script that found the two keys to disagree. */
export const DAMAGED = 'ordkit: damaged board';

/** Throws unless the keys have as many entries. It rebuilds a lost hash first, with the set's expiry. */
export const OPEN = `
local size, stamps = redis.call('ZCARD', KEYS[1]), redis.call('HLEN', KEYS[2])
if stamps == 0 and size > 0 then
  local left = redis.call('PTTL', KEYS[1])${NOW}
  local deadline = left >= 0 and string.format('%.0f', now() + left)
  for _, stored in ipairs(redis.call('ZRANGE', KEYS[1], 0, -1)) do
    stamps = stamps + redis.call('HSET', KEYS[2], stored:sub(${STAMP_DIGITS + 1}), stored:sub(1, ${STAMP_DIGITS}))
  end
  if deadline then for at = 1, 2 do redis.call('PEXPIREAT', KEYS[at], deadline) end end
end
if stamps ~= size then error('${DAMAGED}') end
local function find(member)
  local stamp = redis.call('HGET', KEYS[2], member)
  if not stamp then return false, false end
  return stamp .. member, redis.call('ZSCORE', KEYS[1], stamp .. member) or error('${DAMAGED}')
end`;

/** Turns the member in the first argument into what the set holds. No stored member is empty. */
export const FIND_FIRST_ARGUMENT = `
ARGV[1] = find(ARGV[1]) or ''`;

/**
 * The functions that `writeScripts` needs. ZADD is the first write, because a server that is out of
 * memory rejects only a script's first.
 */
export const WRITE_FUNCTIONS = `${OPEN}
local function scoreOf(member) return (select(2, find(member))) end
local function place(member, score, stored, old)
  if old and tonumber(old) == tonumber(score) then return end
  local last = redis.call('ZRANGE', KEYS[1], score, score, 'BYSCORE', 'REV', 'LIMIT', 0, 1)[1]
  local stamp = string.format('%0${STAMP_DIGITS}.0f', last and last:sub(1, ${STAMP_DIGITS}) + 1 or 0)
  redis.call('ZADD', KEYS[1], score, stamp .. member)
  if stored == stamp .. member then return end
  redis.call('HSET', KEYS[2], member, stamp)
  if stored then redis.call('ZREM', KEYS[1], stored) end
end
local function store(member, score) place(member, score, find(member)) end
local function increment(member, by)
  local stored, old = find(member)
  local sum = tonumber(old or 0) + tonumber(by)
  if sum ~= sum then return redis.error_reply('ERR resulting score is not a number') end
  local score = string.format('%.17g', sum)
  place(member, score, stored, old)
  return score
end`;

export const COUNT = `${OPEN}
return size`;

/** Takes a member. */
export const SCORE = `${OPEN}
return (select(2, find(ARGV[1])))`;

/** Takes a member. */
export const RANK = `${OPEN}${FIND_FIRST_ARGUMENT}
return redis.call('ZRANK', KEYS[1], ARGV[1])`;

/** Takes the first and the last index. */
export const RANGE = `${OPEN}
return redis.call('ZRANGE', KEYS[1], ARGV[1], ARGV[2], 'WITHSCORES')`;

/** Takes a member. Gives 1 if it was there, and otherwise 0. */
export const REMOVE = `${OPEN}
local stored = find(ARGV[1])
if not stored then return 0 end
redis.call('HDEL', KEYS[2], ARGV[1])
return redis.call('ZREM', KEYS[1], stored)`;

/** Takes an index. Gives how many members it removed. */
export const REMOVE_FROM = `${OPEN}
for _, stored in ipairs(redis.call('ZRANGE', KEYS[1], ARGV[1], -1)) do
  redis.call('HDEL', KEYS[2], stored:sub(${STAMP_DIGITS + 1}))
end
return redis.call('ZREMRANGEBYRANK', KEYS[1], ARGV[1], -1)`;

export const CLEAR = `
redis.call('UNLINK', KEYS[1], KEYS[2])`;
