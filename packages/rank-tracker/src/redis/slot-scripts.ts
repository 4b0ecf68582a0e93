import type { LuaScript, Scripting } from '#common/redis/client.js';
import type { NumberReply } from './doubles.js';
import { startsWith } from './replies.js';
import type { Session } from './session.js';
import { slotKeysOf, toBytes } from './slot-keys.js';

/** The other keys were named for a board's key of this length. Any other has a prefix that we missed. */
export const CHECK_PREFIX = `
if #KEYS[1] ~= tonumber(ARGV[#ARGV]) then return redis.error_reply('PREFIX is another') end`;

/** Gives the bytes of the board's key, with any prefix that the client has added. */
const FULL_KEY = `
local bytes = {}
for at = 1, #KEYS[1] do bytes[at] = KEYS[1]:byte(at) end
return bytes`;

/** Runs scripts on a board's key and on other keys in its Cluster slot. */
export class SlotScripts {
  readonly #scripting: Scripting;
  readonly #session: Session;
  readonly #storedKey: string;
  readonly #keyBytes: string;

  constructor(scripting: Scripting, session: Session, storedKey: string) {
    this.#scripting = scripting;
    this.#session = session;
    this.#storedKey = storedKey;
    this.#keyBytes = toBytes(storedKey);
  }

  /**
   * The script gets the board's key, a key for each suffix, `args`, and one argument of our own. `beforeResend`
   * is awaited if the call has lost its place among the client's others.
   */
  async run(
    script: LuaScript,
    suffixes: string[],
    args: string[],
    beforeResend?: () => unknown,
  ): Promise<unknown> {
    const { scripts } = this.#session;
    // With a digest that the server lacks, later calls would overtake a client's first.
    let sendsSource = !scripts.has(script);
    scripts.add(script);
    for (let hasAsked = false; ; sendsSource = true) {
      const fullKey = this.#session.prefix + this.#keyBytes;
      const keys = [this.#storedKey, ...suffixes.map(slotKeysOf(this.#storedKey, fullKey))];
      const all = [...args, `${fullKey.length}`];
      try {
        return await (sendsSource
          ? this.#scripting.eval(script.source, keys, all)
          : this.#scripting.evalSha(script.sha1, keys, all));
      } catch (error) {
        const isMisnamed: boolean =
          !hasAsked && (startsWith(error, 'PREFIX') || startsWith(error, 'CROSSSLOT'));
        if (!isMisnamed && (sendsSource || !startsWith(error, 'NOSCRIPT'))) throw error;
        await beforeResend?.();
        hasAsked ||= isMisnamed;
        if (isMisnamed) await this.#askForPrefix();
      }
    }
  }

  async #askForPrefix(): Promise<void> {
    const bytes = (await this.#scripting.eval(FULL_KEY, [this.#storedKey], [])) as NumberReply[];
    const prefix = bytes.slice(0, -this.#keyBytes.length);
    this.#session.prefix = String.fromCharCode(...prefix.map(Number));
  }
}
