import type { LuaScript } from '#common/redis/client.js';
import type { NumberReply } from './doubles.js';

/*
 * The calls that take several commands, as scripts so that no write can come between. Scores
 * stay text throughout: Lua would print them with 14 digits and return them as integers.
 */

export interface Script extends LuaScript {
  /** Whether its first argument is a member. */
  readonly takesMember?: true;
}

/** The index of the first member, then members and scores in turn. */
export type RangeReply = [start: NumberReply, membersAndScores: NumberReply[]];

/** The same, and then how many members have a smaller score than the first. */
export type SharedRangeReply = [...RangeReply, ahead: NumberReply];

/** Takes a member. Gives how many members have a smaller score, or nil. */
export const COMPETITION_RANK: Script = {
  takesMember: true,
  sha1: 'd023b48590b783fb188b4bfc8d8323d8d4bec829',
  source: `
local score = redis.call('ZSCORE', KEYS[1], ARGV[1])
return score and redis.call('ZCOUNT', KEYS[1], '-inf', '(' .. score)`,
};

/** Takes the smallest and the largest stored score. Gives a {@link RangeReply}. */
export const BETWEEN: Script = {
  sha1: '71fb3c7e49b31ecf069bcd6e7f85466d49afd29c',
  source: `
local start = redis.call('ZCOUNT', KEYS[1], '-inf', '(' .. ARGV[1])
return {start, redis.call('ZRANGE', KEYS[1], ARGV[1], ARGV[2], 'BYSCORE', 'WITHSCORES')}`,
};

/** Takes the first and the last index. Gives a {@link SharedRangeReply}. */
export const SHARED_PAGE: Script = {
  sha1: '6d9c5729a5c308dc79b062772790237cbf36a1a1',
  source: `
local range = redis.call('ZRANGE', KEYS[1], ARGV[1], ARGV[2], 'WITHSCORES')
if not range[2] then return {0, {}, 0} end
return {ARGV[1], range, redis.call('ZCOUNT', KEYS[1], '-inf', '(' .. range[2])}`,
};

/**
 * Takes a member and a radius. Gives a {@link SharedRangeReply}. It passes its indexes on as text,
 * because Redis 7.2.4 writes a multiple of 100000000 with an exponent, which ZRANGE rejects.
 */
export const AROUND: Script = {
  takesMember: true,
  sha1: 'd45dcb5abbe1854184e92793ca51e444fdbcd468',
  source: `
local index = redis.call('ZRANK', KEYS[1], ARGV[1])
if not index then return {0, {}, 0} end
local start = math.max(index - ARGV[2], 0)
local first, last = string.format('%.0f', start), string.format('%.0f', index + ARGV[2])
local range = redis.call('ZRANGE', KEYS[1], first, last, 'WITHSCORES')
return {start, range, redis.call('ZCOUNT', KEYS[1], '-inf', '(' .. range[2])}`,
};

/** Gives the bytes of the board's key, with any prefix that the client has added. */
export const FULL_KEY: Script = {
  sha1: '8d51383e2c728507d98f8ed307996638988d8994',
  source: `
local bytes = {}
for at = 1, #KEYS[1] do bytes[at] = KEYS[1]:byte(at) end
return bytes`,
};
