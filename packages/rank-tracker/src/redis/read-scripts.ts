import type { LuaScript } from '#common/redis/client.js';
import { OPEN_AND_FIND } from './arrival-scripts.js';
import type { NumberReply } from './doubles.js';
import { CHECK_PREFIX } from './slot-scripts.js';

/*
 * The reads that take several commands, as one script for each layout, so that no write can come between.
 * Scores stay text throughout: Lua would print them with 14 digits and return them as integers.
 */

/** The index of the first member, then members and scores in turn. */
type RangeReply = [start: NumberReply, membersAndScores: NumberReply[]];

/** The same, and then how many members have a smaller score than the first. */
type SharedRangeReply = [...RangeReply, ahead: NumberReply];

/** What each read takes and gives. `ahead` counts the members with a smaller score. */
export interface Reads {
  count: [[], NumberReply];
  score: [[member: string], NumberReply | null];
  rank: [[member: string], NumberReply | null];
  ahead: [[member: string], NumberReply | null];
  range: [[first: string, last: string], NumberReply[]];
  page: [[first: string, last: string], SharedRangeReply];
  around: [[member: string, radius: string], SharedRangeReply];
  between: [[smallest: string, largest: string], RangeReply];
  entries: [
    [membersInJSON: string, method: string],
    [member: string, score: NumberReply, index: NumberReply, ahead: NumberReply][],
  ];
}

/**
 * It needs `find(member)`, which gives the stored member and its score, or false. Indexes are passed on as
 * text, because Redis 7.2.4 writes a multiple of 100000000 with an exponent, which ZRANGE rejects.
 */
const READS = `
local read, first, second = ARGV[1], ARGV[2], ARGV[3]
local function ahead(score) return call('ZCOUNT', KEYS[1], '-inf', '(' .. score) end
if read == 'count' then return call('ZCARD', KEYS[1]) end
if read == 'between' then
  return {ahead(first), call('ZRANGE', KEYS[1], first, second, 'BYSCORE', 'WITHSCORES')}
end
if read == 'range' or read == 'page' then
  local range = call('ZRANGE', KEYS[1], first, second, 'WITHSCORES')
  return read == 'range' and range or {first, range, range[2] and ahead(range[2]) or 0}
end
if read == 'entries' then
  local entries = {}
  for _, member in ipairs(cjson.decode(first)) do
    local stored, score = find(member)
    if score then
      local index = call('ZRANK', KEYS[1], stored)
      entries[#entries + 1] = {stored, score, index, second == 'ordinal' and index or ahead(score)}
    end
  end
  return entries
end

local stored, score = find(first)
if not score then return read == 'around' and {0, {}, 0} end
if read == 'score' then return score end
if read == 'ahead' then return ahead(score) end
local index = call('ZRANK', KEYS[1], stored)
if read == 'rank' then return index end
local start = math.max(index - second, 0)
local from, to = string.format('%.0f', start), string.format('%.0f', index + second)
local range = call('ZRANGE', KEYS[1], from, to, 'WITHSCORES')
return {start, range, ahead(range[2])}`;

export const READ_BY_NAME: LuaScript = {
  sha1: '0dd2feaa1ff789c312b5f485083055539c97e95c',
  source: `
local call = redis.call
local function find(member) return member, call('ZSCORE', KEYS[1], member) end${READS}`,
};

export const READ_BY_ARRIVAL: LuaScript = {
  sha1: 'f2bdd1be0de9242be5597b78d10b35f751faf969',
  source: `${CHECK_PREFIX}
local call = redis.call${OPEN_AND_FIND}
open()${READS}`,
};
