import {
  kindOf,
  type LuaScript,
  type RedisClient,
  runScript,
  scriptingOf,
} from '#common/redis/client.js';
import { formatDouble, type NumberReply } from './doubles.js';

/** A connected node-redis or ioredis client. You open and close it yourself. */
export type RedisLeaderboardClient = RedisClient;

/** The commands that a board sends, bound to its key. */
export interface Commands {
  add(member: string, score: number): Promise<unknown>;
  /** Gives 1 if the member is new or this score is smaller than its own, and otherwise 0. */
  addIfSmaller(member: string, score: number): Promise<NumberReply>;
  /** One call, for one member or more. */
  addAll(members: string[], scores: number[]): Promise<unknown>;
  increment(member: string, by: number): Promise<NumberReply>;
  /** Removes the members from an index on, and gives their number. */
  removeFrom(first: number): Promise<NumberReply>;
  remove(member: string): Promise<NumberReply>;
  score(member: string): Promise<NumberReply | null>;
  rank(member: string): Promise<NumberReply | null>;
  count(): Promise<NumberReply>;
  /** Members and scores in turn, from one index to another, both included. */
  range(first: number, last: number): Promise<NumberReply[]>;
  unlink(): Promise<unknown>;
}

/** A client's commands and scripts on one key. */
export interface SortedSet extends Commands {
  run<Reply>(script: LuaScript, args: string[]): Promise<Reply>;
  /** Runs a script on other keys too. Text in its reply may come as a Buffer. */
  evalWithKeys(source: string, otherKeys: string[], args: string[]): Promise<unknown>;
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
  unlink(key: string): Promise<unknown>;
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
  unlink(key: string): Promise<unknown>;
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
export function visiblePrefix(client: RedisLeaderboardClient): string {
  const { options, _options } = client as Record<string, { keyPrefix?: unknown } | undefined>;
  return String((options ?? _options)?.keyPrefix ?? '');
}

function overNodeRedis(client: NodeRedis, key: string): SortedSet {
  // A view that ignores the owner's mapping, under which names might arrive as Buffers. Doubles
  // come as text, so that their precision does not rest on the client's parser. A view is slower,
  // so the commands that answer with an integer do without.
  const view = client.withTypeMapping({ [RESP_DOUBLE]: String });
  const [scripting, viewScripting] = [client, view].map((one) => scriptingOf(one, 'node-redis'));
  return {
    add: (value, score) => client.zAdd(key, { value, score }),
    addIfSmaller: (value, score) =>
      client.zAdd(key, { value, score }, { comparison: 'LT', CH: true }),
    addAll: (members, scores) =>
      client.zAdd(
        key,
        members.map((value, at) => ({ value, score: scores[at] })),
      ),
    increment: (member, by) => view.zIncrBy(key, by, member),
    removeFrom: (first) => client.zRemRangeByRank(key, first, -1),
    remove: (member) => client.zRem(key, member),
    score: (member) => view.zScore(key, member),
    rank: (member) => client.zRank(key, member),
    count: () => client.zCard(key),
    range: (first, last) => view.zRangeWithScores(key, first, last).then(flattenMembers),
    unlink: () => client.unlink(key),
    run: (script, args) => runScript(viewScripting, script, [key], args),
    evalWithKeys: (source, others, args) => scripting.eval(source, [key, ...others], args),
    isClosed: () => client.isOpen === false,
  };
}

function overIoRedis(client: IoRedis, key: string): SortedSet {
  const scripting = scriptingOf(client, 'ioredis');
  return {
    add: (member, score) => client.zadd(key, formatDouble(score), member),
    addIfSmaller: (member, score) => client.zadd(key, 'LT', 'CH', formatDouble(score), member),
    addAll: (members, scores) =>
      client.zadd(
        key,
        members.flatMap((member, at) => [formatDouble(scores[at]), member]),
      ),
    increment: (member, by) => client.zincrby(key, formatDouble(by), member),
    removeFrom: (first) => client.zremrangebyrank(key, first, -1),
    remove: (member) => client.zrem(key, member),
    score: (member) => client.zscore(key, member),
    rank: (member) => client.zrank(key, member),
    count: () => client.zcard(key),
    range: (first, last) => client.zrange(key, first, last, 'WITHSCORES').then(flattenPairs),
    unlink: () => client.unlink(key),
    run: (script, args) => runScript(scripting, script, [key], args),
    evalWithKeys: (source, others, args) => scripting.eval(source, [key, ...others], args),
    isClosed: () => client.status === 'end',
  };
}

function flattenMembers(members: Member[]): NumberReply[] {
  const flat: NumberReply[] = [];
  for (const { value, score } of members) flat.push(value, score);
  return flat;
}

function flattenPairs(reply: IoRedisRange): NumberReply[] {
  return Array.isArray(reply[0]) ? reply.flat() : (reply as NumberReply[]);
}
