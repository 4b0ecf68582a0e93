import type { SortedSet } from './clients.js';
import { formatDouble, type NumberReply } from './doubles.js';
import { idKeysOf } from './id-keys.js';
import { mayPass, startsWith } from './replies.js';
import { runScript } from './run-script.js';
import { FULL_KEY, INCREMENT_ONCE } from './scripts.js';

/** The pauses before each new attempt double from the first to the longest. */
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 500;
/** Enough for a reconnection, and short enough for a caller to hear of an outage. */
const PATIENCE_MS = 5000;

/** The increments of one board that have an id, and so can be sent until they are answered. */
export class IncrementsOnce {
  readonly #set: SortedSet;
  readonly #storedKey: string;
  readonly #rememberFor: number;
  /** The board's key as the server sees it, a character for each byte. The script checks it. */
  #fullKey: string;
  #keyOf: (id: string) => string;

  constructor(set: SortedSet, prefix: string, storedKey: string, rememberFor: number) {
    this.#set = set;
    this.#storedKey = storedKey;
    this.#rememberFor = rememberFor;
    this.#fullKey = asText(new TextEncoder().encode(prefix + storedKey));
    this.#keyOf = idKeysOf(storedKey, this.#fullKey);
  }

  /** Gives the stored score just after this id was first applied. */
  async apply(id: string, member: string, by: number): Promise<NumberReply> {
    // An attempt after the id has expired would apply it again.
    const deadline = performance.now() + Math.min(PATIENCE_MS, this.#rememberFor / 2);
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        return String(await this.#attempt(id, member, by));
      } catch (error) {
        if (!mayPass(error) || this.#set.isClosed()) throw error;
        await new Promise((resume) => setTimeout(resume, pause));
        if (performance.now() > deadline) throw error;
      }
    }
  }

  #attempt(id: string, member: string, by: number): Promise<unknown> {
    // With the digest, a server that lacks the script would let later calls overtake this one.
    const send = (): Promise<unknown> => {
      const args = [formatDouble(by), member, `${this.#rememberFor}`, `${this.#fullKey.length}`];
      return this.#set.evalWithKey(INCREMENT_ONCE.source, this.#keyOf(id), args);
    };
    return send().catch(async (error: unknown) => {
      if (!startsWith(error, 'PREFIX') && !startsWith(error, 'CROSSSLOT')) throw error;
      this.#fullKey = asText(await runScript<NumberReply[]>(this.#set, FULL_KEY, []));
      this.#keyOf = idKeysOf(this.#storedKey, this.#fullKey);
      return send();
    });
  }
}

function asText(bytes: Iterable<NumberReply>): string {
  return Array.from(bytes, (byte) => String.fromCharCode(Number(byte))).join('');
}
