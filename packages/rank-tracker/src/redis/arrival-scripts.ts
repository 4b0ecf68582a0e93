import { STAMP_DIGITS } from './layout.js';

/*
 * The Lua of layout 2. KEYS[1] is the sorted set, and KEYS[2] the hash of stamps. Eviction may take
 * either, so every call but `clear` starts by checking that the two agree.
 */

/** Stands in the error of a script that found the two keys to disagree. */
export const DAMAGED = 'DAMAGED board';

/** `open` throws unless the keys have as many entries. It rebuilds a lost hash first, with the set's expiry. */
export const OPEN_AND_FIND = `
local function open()
  local size, stamps = call('ZCARD', KEYS[1]), call('HLEN', KEYS[2])
  if stamps == 0 and size > 0 then
    local left, time = call('PTTL', KEYS[1]), call('TIME')
    local deadline = left >= 0 and string.format('%.0f', time[1] * 1000 + math.floor(time[2] / 1000) + left)
    for _, stored in ipairs(call('ZRANGE', KEYS[1], 0, -1)) do
      stamps = stamps + call('HSET', KEYS[2], stored:sub(${STAMP_DIGITS + 1}), stored:sub(1, ${STAMP_DIGITS}))
    end
    if deadline then for at = 1, 2 do call('PEXPIREAT', KEYS[at], deadline) end end
  end
  if stamps ~= size then error('${DAMAGED}', 0) end
end
local function find(member)
  local stamp = call('HGET', KEYS[2], member)
  if not stamp then return false, false end
  return stamp .. member, call('ZSCORE', KEYS[1], stamp .. member) or error('${DAMAGED}', 0)
end`;

/**
 * What the script of writes needs of a layout. ZADD is the first write, because a server that is out of
 * memory rejects only a script's first.
 */
export const ARRIVAL_WRITES = `${OPEN_AND_FIND}
local BOARD_KEYS, isOpen = 2, false
local function prepare()
  if isOpen then return end
  need('HSET', KEYS[2], 'odd', 'number', 'of arguments')
  need('HDEL', KEYS[2], '\\255')
  need('ZREM', KEYS[1], '\\255')
  need('ZSCORE', KEYS[1], '\\255')
  open()
  isOpen = true
end
local function scoreOf(member) return (select(2, find(member))) end
local function place(member, score, stored, old)
  if old and tonumber(old) == tonumber(score) then return end
  local last = call('ZRANGE', KEYS[1], score, score, 'BYSCORE', 'REV', 'LIMIT', 0, 1)[1]
  local stamp = string.format('%0${STAMP_DIGITS}.0f', last and last:sub(1, ${STAMP_DIGITS}) + 1 or 0)
  call('ZADD', KEYS[1], score, stamp .. member)
  if stored == stamp .. member then return end
  call('HSET', KEYS[2], member, stamp)
  if stored then call('ZREM', KEYS[1], stored) end
end
local function store(write)
  for at = 2, #write, 2 do place(write[at + 1], write[at], find(write[at + 1])) end
end
local function increment(member, by)
  local stored, old = find(member)
  local sum = tonumber(old or 0) + tonumber(by)
  if sum ~= sum then error('ERR resulting score is not a number', 0) end
  local score = string.format('%.17g', sum)
  place(member, score, stored, old)
  return score
end
local function remove(member)
  local stored = find(member)
  if not stored then return 0 end
  call('HDEL', KEYS[2], member)
  return call('ZREM', KEYS[1], stored)
end
local function trim(first)
  local leaving = call('ZRANGE', KEYS[1], first, -1)
  call('ZREMRANGEBYRANK', KEYS[1], first, -1)
  for _, stored in ipairs(leaving) do call('HDEL', KEYS[2], stored:sub(${STAMP_DIGITS + 1})) end
  return #leaving
end`;
