import type { LuaScript, RedisClient } from '#common/redis/client.js';
import type { Channel } from './channel.js';
import { visiblePrefix } from './clients.js';
import { toBytes } from './slot-keys.js';

/** What all the boards of one client share, because a board may be made for each request. */
export class Session {
  /** How many calls have been numbered. */
  calls = 0;
  /** How far the server's clock is ahead of ours. It is learnt when the server refuses a call's time. */
  clockOffset = 0;
  /** The scripts whose source has been sent. */
  readonly scripts = new Set<LuaScript>();
  /** By stored key, for the boards that have calls under way. */
  readonly channels = new Map<string, Channel>();
  #id: string | undefined = undefined;

  constructor(
    /** The client's key prefix, one character for each byte. */
    public prefix: string,
  ) {}

  get id(): string {
    return (this.#id ??= crypto.randomUUID());
  }
}

const sessions = /* @__PURE__ */ new WeakMap<RedisClient, Session>();

export function sessionOf(client: RedisClient): Session {
  if (!sessions.has(client)) sessions.set(client, new Session(toBytes(visiblePrefix(client))));
  return sessions.get(client)!;
}
