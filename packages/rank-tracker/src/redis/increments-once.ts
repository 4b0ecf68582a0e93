import type { SortedSet } from './clients.js';
import { formatDouble, type NumberReply } from './doubles.js';
import { idKeysOf } from './id-keys.js';
import { mayPass } from './replies.js';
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
  #keyOf: ((id: string) => string) | undefined;
  #learning: Promise<(id: string) => string> | undefined;

  constructor(set: SortedSet, storedKey: string, rememberFor: number) {
    this.#set = set;
    this.#storedKey = storedKey;
    this.#rememberFor = rememberFor;
  }

  /** Gives the stored score just after this id was first applied. */
  async apply(id: string, member: string, by: number): Promise<NumberReply> {
    const args = [formatDouble(by), member, `${this.#rememberFor}`];
    // An attempt after the id has expired would apply it again.
    const deadline = performance.now() + Math.min(PATIENCE_MS, this.#rememberFor / 2);
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        const keyOf = this.#keyOf ?? (await this.#learnKeys());
        return String(await runScript(this.#set, INCREMENT_ONCE, args, keyOf(id)));
      } catch (error) {
        if (!mayPass(error) || this.#set.isClosed()) throw error;
        await new Promise((resume) => setTimeout(resume, pause));
        if (performance.now() > deadline) throw error;
      }
    }
  }

  /** Each kind of client keeps its key prefix elsewhere, so the server is asked what it sees. */
  #learnKeys(): Promise<(id: string) => string> {
    this.#learning ??= runScript<NumberReply[]>(this.#set, FULL_KEY, [])
      .then((bytes) => {
        const fullKey = bytes.map((byte) => String.fromCharCode(Number(byte))).join('');
        this.#keyOf = idKeysOf(this.#storedKey, fullKey);
        return this.#keyOf;
      })
      .finally(() => (this.#learning = undefined));
    return this.#learning;
  }
}
