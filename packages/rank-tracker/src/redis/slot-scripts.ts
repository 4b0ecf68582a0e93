import type { SortedSet } from './clients.js';
import type { NumberReply } from './doubles.js';
import { startsWith } from './replies.js';
import { runScript } from './run-script.js';
import { FULL_KEY } from './scripts.js';
import { slotKeysOf } from './slot-keys.js';

/** The other keys were named for a board's key of this length. Any other has a prefix that we missed. */
const CHECK_PREFIX = `
if #KEYS[1] ~= tonumber(ARGV[#ARGV]) then return redis.error_reply('PREFIX is another') end`;

/** Runs scripts on a board's key and on other keys in its Cluster slot. */
export class SlotScripts {
  readonly #set: SortedSet;
  readonly #storedKey: string;
  /** The board's key as the server sees it, a character for each byte. */
  #fullKey: string;
  #keyOf: (suffix: string) => string;

  constructor(set: SortedSet, prefix: string, storedKey: string) {
    this.#set = set;
    this.#storedKey = storedKey;
    this.#fullKey = asText(new TextEncoder().encode(prefix + storedKey));
    this.#keyOf = slotKeysOf(storedKey, this.#fullKey);
  }

  /** The script gets the board's key, a key for each suffix, `args`, and one argument of our own. */
  run(source: string, suffixes: string[], args: string[]): Promise<unknown> {
    // With a digest, a server that lacks the script would let later calls overtake this one.
    const send = (): Promise<unknown> =>
      this.#set.evalWithKeys(CHECK_PREFIX + source, suffixes.map(this.#keyOf), [
        ...args,
        `${this.#fullKey.length}`,
      ]);
    return send().catch(async (error: unknown) => {
      if (!startsWith(error, 'PREFIX') && !startsWith(error, 'CROSSSLOT')) throw error;
      this.#fullKey = asText(await runScript<NumberReply[]>(this.#set, FULL_KEY, []));
      this.#keyOf = slotKeysOf(this.#storedKey, this.#fullKey);
      return send();
    });
  }
}

function asText(bytes: Iterable<NumberReply>): string {
  return Array.from(bytes, (byte) => String.fromCharCode(Number(byte))).join('');
}
