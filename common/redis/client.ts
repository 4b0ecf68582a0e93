/*
 * The two clients behind one interface. Their named methods are used, not their raw command
 * senders, because only those apply a key prefix and find the right node in both clients.
 */
import { refuseType } from '../errors.js';

// Only the presence of each method is asked for, because the clients' own signatures vary by version.
/** A connected node-redis or ioredis client. You open and close it yourself. */
export type RedisClient =
  | Record<'zAdd' | 'evalSha' | 'withTypeMapping', (...args: never) => unknown>
  | Record<'zadd' | 'evalsha' | 'defineCommand', (...args: never) => unknown>;

export type ClientKind = 'node-redis' | 'ioredis';

/** A Lua script. Its digest is written out, because no synchronous SHA-1 exists on every runtime. */
export interface LuaScript {
  readonly sha1: string;
  readonly source: string;
}

/** The commands that run a script. */
export interface Scripting {
  evalSha(sha1: string, keys: string[], args: string[]): Promise<unknown>;
  eval(source: string, keys: string[], args: string[]): Promise<unknown>;
}

interface NodeRedis {
  evalSha(sha1: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  eval(source: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

interface IoRedis {
  evalsha(sha1: string, keyCount: number, ...keysAndArgs: string[]): Promise<unknown>;
  eval(source: string, keyCount: number, ...keysAndArgs: string[]): Promise<unknown>;
}

/** Throws for anything else, and then names only its type, since a URL or settings may hold a password. */
export function kindOf(action: string, client: unknown): ClientKind {
  if (hasMethods(client, ['zAdd', 'evalSha', 'withTypeMapping'])) return 'node-redis';
  if (hasMethods(client, ['zadd', 'evalsha', 'defineCommand'])) return 'ioredis';
  const rule = 'client must be a node-redis (5 or later) or ioredis client';
  return refuseType(action, rule, client && `some other ${typeof client}`);
}

export function scriptingOf(client: unknown, kind: ClientKind): Scripting {
  if (kind === 'node-redis') {
    const nodeRedis = client as NodeRedis;
    return {
      evalSha: (sha1, keys, args) => nodeRedis.evalSha(sha1, { keys, arguments: args }),
      eval: (source, keys, args) => nodeRedis.eval(source, { keys, arguments: args }),
    };
  }
  const ioRedis = client as IoRedis;
  return {
    evalSha: (sha1, keys, args) => ioRedis.evalsha(sha1, keys.length, ...keys, ...args),
    eval: (source, keys, args) => ioRedis.eval(source, keys.length, ...keys, ...args),
  };
}

/** Sends the source only when the server lacks it: at first, or after a restart or a flush. */
export function runScript<Reply>(
  scripting: Scripting,
  { sha1, source }: LuaScript,
  keys: string[],
  args: string[],
): Promise<Reply> {
  return scripting.evalSha(sha1, keys, args).catch((error: Error | undefined) => {
    if (String(error?.message).startsWith('NOSCRIPT')) return scripting.eval(source, keys, args);
    throw error;
  }) as Promise<Reply>;
}

function hasMethods(value: unknown, names: string[]): boolean {
  const methods = value as Record<string, unknown> | undefined;
  return names.every((name) => typeof methods?.[name] === 'function');
}
