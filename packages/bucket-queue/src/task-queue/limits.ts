import { NOW, RateWindow } from './rate-window.js';
import type { RateLimit } from './types.js';

/** Decides whether a limit allows a start. The queue has one of these, and so has each key. */
export class Limits {
  running = 0;
  concurrency: number;
  readonly window: RateWindow;
  #pausedUntil = NOW;

  constructor(concurrency: number, rate: RateLimit | undefined) {
    this.concurrency = concurrency;
    this.window = new RateWindow(rate);
  }

  get hasFreeSlot(): boolean {
    return this.running < this.concurrency;
  }

  /** The time from which no past start or pause matters any more. */
  get expiresAt(): number {
    return Math.max(this.#pausedUntil, this.window.emptyAt);
  }

  /** `NOW` if a start is allowed, else when to ask again, or `Infinity` if a task must end first. */
  nextChance(cost: number): number {
    if (!this.hasFreeSlot) return Infinity;
    if (this.#pausedUntil !== NOW) {
      if (performance.now() < this.#pausedUntil) return this.#pausedUntil;
      this.#pausedUntil = NOW;
    }
    return this.window.nextChance(cost);
  }

  /** Takes a slot, and reserves the cost in the rate window. */
  take(cost: number): void {
    this.running++;
    this.window.reserve(cost);
  }

  /** Never shortens a pause, because answers with a `Retry-After` can arrive in any order. */
  pauseFor(milliseconds: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + milliseconds);
  }
}
