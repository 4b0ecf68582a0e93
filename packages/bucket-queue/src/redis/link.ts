import { runScript, type Scripting } from '#common/redis/client.js';
import { reportUncaught } from '#common/uncaught.js';
import { now } from '../task-queue/clock.js';
import { SYNC } from './script.js';

const LONGEST_CALL = 5000;
const FIRST_PAUSE = 20;
const LONGEST_PAUSE = 1000;

/** Calls the script within a time limit, and keeps track of outages. */
export class Link {
  /** The calls that have failed since the last one that succeeded. */
  #failures = 0;
  #lastFailure = -Infinity;
  #downSince = 0;

  constructor(
    private readonly scripting: Scripting,
    private readonly name: string,
    readonly lease: number,
    private readonly onError: ((error: unknown) => void) | undefined,
  ) {}

  get isDown(): boolean {
    return this.#failures > 0;
  }

  /** After that long, every slot has come back by itself. */
  get isDownForLong(): boolean {
    return this.isDown && now() > this.#downSince + this.lease;
  }

  /** Whether a call that was given up may still reach Redis. */
  get hasStrays(): boolean {
    return now() < this.#lastFailure + this.lease;
  }

  /** The milliseconds to wait before the next call. */
  get pause(): number {
    return Math.min(FIRST_PAUSE * 2 ** (this.#failures - 1), LONGEST_PAUSE, this.lease / 4);
  }

  /** Gives the reply, or `undefined` if there is none that can be trusted. It never rejects. */
  async call(keys: string[], request: string): Promise<number[] | undefined> {
    // A client holds commands for as long as it is offline, and a late reply's slots may have expired.
    const patience = Math.min(this.lease / 2, LONGEST_CALL);
    const deadline = now() + patience;
    const tooLate = (): Error => new Error(`Redis did not answer within ${patience} ms`);
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const reply = await new Promise<unknown[]>((resolve, reject) => {
        timer = setTimeout(() => reject(tooLate()), patience);
        runScript<unknown[]>(this.scripting, SYNC, keys, [request]).then(resolve, reject);
      });
      if (now() > deadline) throw tooLate();
      // A client can be set to give integers as text.
      const numbers = reply.map(Number);
      this.#failures = 0;
      return numbers;
    } catch (error) {
      this.#noteFailure(error);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  #noteFailure(error: unknown): void {
    const { onError, name } = this;
    this.#lastFailure = now();
    if (this.#failures++ === 0) this.#downSince = this.#lastFailure;
    try {
      if (onError) onError(error);
      else if (this.#failures === 1)
        console.error(`No task starts until Redis answers for the limits "${name}":`, error);
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }
}
