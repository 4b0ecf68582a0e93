import type { SortedSet } from './clients.js';
import type { NumberReply } from './doubles.js';
import { startsWith } from './replies.js';
import { FULL_KEY } from './scripts.js';
import { slotKeysOf } from './slot-keys.js';

/** The other keys were named for a board's key of this length. Any other has a prefix that we missed. */
const CHECK_PREFIX = `
if #KEYS[1] ~= tonumber(ARGV[#ARGV]) then return redis.error_reply('PREFIX is another') end`;

/** How a board's other keys are named. */
interface Naming {
  /** The length in bytes of the board's key as the server sees it. */
  keyLength: number;
  keyOf: (suffix: string) => string;
}

/** Runs scripts on a board's key and on other keys in its Cluster slot. */
export class SlotScripts {
  readonly #set: SortedSet;
  readonly #prefix: string;
  readonly #storedKey: string;
  /** Made on first use: a plain board never needs it, and jsdom has no `TextEncoder`. */
  #naming: Naming | undefined = undefined;

  constructor(set: SortedSet, prefix: string, storedKey: string) {
    this.#set = set;
    this.#prefix = prefix;
    this.#storedKey = storedKey;
  }

  /** The script gets the board's key, a key for each suffix, `args`, and one argument of our own. */
  run(source: string, suffixes: string[], args: string[]): Promise<unknown> {
    // With a digest, a server that lacks the script would let later calls overtake this one.
    const send = ({ keyLength, keyOf }: Naming): Promise<unknown> =>
      this.#set.evalWithKeys(CHECK_PREFIX + source, suffixes.map(keyOf), [...args, `${keyLength}`]);
    this.#naming ??= this.#namingFor(new TextEncoder().encode(this.#prefix + this.#storedKey));
    return send(this.#naming).catch(async (error: unknown) => {
      if (!startsWith(error, 'PREFIX') && !startsWith(error, 'CROSSSLOT')) throw error;
      this.#naming = this.#namingFor(await this.#set.run<NumberReply[]>(FULL_KEY, []));
      return send(this.#naming);
    });
  }

  #namingFor(fullKeyBytes: Iterable<NumberReply>): Naming {
    const fullKey = asText(fullKeyBytes);
    return { keyLength: fullKey.length, keyOf: slotKeysOf(this.#storedKey, fullKey) };
  }
}

function asText(bytes: Iterable<NumberReply>): string {
  return Array.from(bytes, (byte) => String.fromCharCode(Number(byte))).join('');
}
