import { kindOf, type RedisClient, type Scripting, scriptingOf } from '#common/redis/client.js';
import { formatDouble, type NumberReply, parseDouble } from './doubles.js';

/** The commands that a board sends, bound to its key. */
interface Commands {
  /** Gives 1 if the member is new or this score is smaller than its own, and otherwise 0. */
  addIfSmaller(member: string, score: number): Promise<NumberReply>;
  addAll(scoresAndMembers: string[]): Promise<NumberReply>;
  increment(member: string, by: number): Promise<NumberReply>;
  /** Removes the members from an index on, and gives their number. */
  removeFrom(first: number): Promise<NumberReply>;
  remove(member: string): Promise<NumberReply>;
  score(member: string): Promise<NumberReply | null>;
  rank(member: string): Promise<NumberReply | null>;
  count(): Promise<NumberReply>;
  /** Members and scores in turn, from one index to another, both included. */
  range(first: number, last: number): Promise<NumberReply[]>;
  unlink(): Promise<NumberReply>;
}

/** A client's commands and scripts on one key. */
export interface SortedSet extends Commands {
  readonly scripting: Scripting;
  /** Whether the client has stopped for good, and will not reconnect. */
  isClosed(): boolean;
}

interface Member {
  value: string;
  score: NumberReply;
}

interface NodeRedis {
  isOpen?: boolean;
  withTypeMapping(mapping: Record<number, unknown>): NodeRedis;
  zAdd(key: string, members: Member | Member[], options?: object): Promise<NumberReply>;
  zRemRangeByRank(key: string, first: number, last: number): Promise<NumberReply>;
  zIncrBy(key: string, by: number, member: string): Promise<NumberReply>;
  zRem(key: string, member: string): Promise<NumberReply>;
  zScore(key: string, member: string): Promise<NumberReply | null>;
  zRank(key: string, member: string): Promise<NumberReply | null>;
  zCard(key: string): Promise<NumberReply>;
  zRangeWithScores(key: string, first: number, last: number): Promise<Member[]>;
  unlink(key: string): Promise<NumberReply>;
}

interface IoRedis {
  status?: string;
  zadd(key: string, ...args: (string | string[])[]): Promise<NumberReply>;
  zremrangebyrank(key: string, first: number, last: number): Promise<NumberReply>;
  zincrby(key: string, by: string, member: string): Promise<NumberReply>;
  zrem(key: string, member: string): Promise<NumberReply>;
  zscore(key: string, member: string): Promise<NumberReply | null>;
  zrank(key: string, member: string): Promise<NumberReply | null>;
  zcard(key: string): Promise<NumberReply>;
  zrange(key: string, first: number, last: number, scores: 'WITHSCORES'): Promise<IoRedisRange>;
  unlink(key: string): Promise<NumberReply>;
}

/** Flat or in pairs, depending on the protocol and the client's `replyMapping`. */
type IoRedisRange = NumberReply[] | NumberReply[][];

/** The byte that starts a double in RESP3, which is how node-redis names the type. */
const RESP_DOUBLE = 44;

/** The sorted set at `key`. It throws if this is neither client. */
export function openSortedSet(action: string, client: unknown, key: string): SortedSet {
  return kindOf(action, client) === 'node-redis'
    ? overNodeRedis(client as NodeRedis, key)
    : overIoRedis(client as IoRedis, key);
}

/** The key prefix in a client's options. A kind of client that hides them gives none. */
export function visiblePrefix(client: RedisClient): string {
  const { options, _options } = client as Record<string, { keyPrefix?: unknown } | undefined>;
  return String((options ?? _options)?.keyPrefix ?? '');
}

function overNodeRedis(client: NodeRedis, key: string): SortedSet {
  // A view that ignores the owner's mapping, under which names might arrive as Buffers. Doubles
  // come as text, so that their precision does not rest on the client's parser. A view is slower,
  // so the commands that answer with an integer do without.
  const view = client.withTypeMapping({ [RESP_DOUBLE]: String });
  return {
    addIfSmaller: (value, score) =>
      client.zAdd(key, { value, score }, { comparison: 'LT', CH: true }),
    addAll: (scoresAndMembers) => client.zAdd(key, toMembers(scoresAndMembers)),
    increment: (member, by) => view.zIncrBy(key, by, member),
    removeFrom: (first) => client.zRemRangeByRank(key, first, -1),
    remove: (member) => client.zRem(key, member),
    score: (member) => view.zScore(key, member),
    rank: (member) => client.zRank(key, member),
    count: () => client.zCard(key),
    range: (first, last) => view.zRangeWithScores(key, first, last).then(flattenMembers),
    unlink: () => client.unlink(key),
    scripting: scriptingOf(view, 'node-redis'),
    isClosed: () => client.isOpen === false,
  };
}

function overIoRedis(client: IoRedis, key: string): SortedSet {
  return {
    addIfSmaller: (member, score) => client.zadd(key, 'LT', 'CH', formatDouble(score), member),
    addAll: (scoresAndMembers) => client.zadd(key, scoresAndMembers),
    increment: (member, by) => client.zincrby(key, formatDouble(by), member),
    removeFrom: (first) => client.zremrangebyrank(key, first, -1),
    remove: (member) => client.zrem(key, member),
    score: (member) => client.zscore(key, member),
    rank: (member) => client.zrank(key, member),
    count: () => client.zcard(key),
    range: (first, last) => client.zrange(key, first, last, 'WITHSCORES').then(flattenPairs),
    unlink: () => client.unlink(key),
    scripting: scriptingOf(client, 'ioredis'),
    isClosed: () => client.status === 'end',
  };
}

function toMembers(scoresAndMembers: string[]): Member[] {
  return Array.from({ length: scoresAndMembers.length / 2 }, (_, at) => ({
    score: parseDouble(scoresAndMembers[2 * at]),
    value: scoresAndMembers[2 * at + 1],
  }));
}

function flattenMembers(members: Member[]): NumberReply[] {
  const flat: NumberReply[] = [];
  for (const { value, score } of members) flat.push(value, score);
  return flat;
}

function flattenPairs(reply: IoRedisRange): NumberReply[] {
  return Array.isArray(reply[0]) ? reply.flat() : (reply as NumberReply[]);
}
