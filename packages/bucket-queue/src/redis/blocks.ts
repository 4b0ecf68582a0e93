import { NOW, now } from '../task-queue/clock.js';
import type { Scope } from '../task-queue/limits/scope.js';

const SHORTEST_POLL = 2;
const LONGEST_POLL = 128;
/** With more blocked keys than this, each is polled less often, so that the load on Redis stays the same. */
const KEYS_PER_POLL = 128;
/** Allows for a late timer and for the way to Redis. */
const SLACK = 250;

interface Block {
  /** When this queue last started a task in the scope, or first asked to. */
  readonly since: number;
  until: number;
}

/**
 * When to ask again for what other processes hold. Redis cannot tell us without a second connection. The
 * pause grows with the time waited, so a short wait ends promptly and a long one costs little.
 */
export class Blocks {
  /** In the order of their last refusals. */
  readonly #blocks = new Map<Scope, Block>();
  /** The milliseconds that it lately took to ask for one key in vain. */
  pollCost = 0;

  /** The most milliseconds until a blocked scope is asked for again. Its place in line lasts that long. */
  get patience(): number {
    return this.#periodFor(LONGEST_POLL) + SLACK;
  }

  until(scope: Scope): number {
    const until = this.#blocks.get(scope)?.until ?? NOW;
    return until !== NOW && until > now() ? until : NOW;
  }

  /** `wait` is the time until a rate has room, or 0 if that cannot be known. A refund can shorten it. */
  add(scope: Scope, wait: number): void {
    const time = now();
    const since = this.#blocks.get(scope)?.since ?? time;
    const wanted = wait > 0 ? LONGEST_POLL : 2 ** Math.floor(Math.log2((time - since) / 4));
    const period = this.#periodFor(Math.min(Math.max(wanted, SHORTEST_POLL), LONGEST_POLL));
    // Polls fall on a common beat, so that many share one call.
    const poll = (Math.floor(time / period) + 1) * period;
    this.#blocks.delete(scope);
    this.#blocks.set(scope, { since, until: wait > 0 ? Math.min(time + wait, poll) : poll });
  }

  /** This queue has given something back, so it is worth asking at once. */
  lift(scope: Scope): void {
    const block = this.#blocks.get(scope);
    if (block) block.until = NOW;
  }

  delete(scope: Scope): void {
    this.#blocks.delete(scope);
  }

  /** A poll takes one of the process's slots, so polls get at most half the time, and other keys the rest. */
  #periodFor(wanted: number): number {
    const { size } = this.#blocks;
    const least = size > 1 ? 2 ** Math.ceil(Math.log2(2 * size * this.pollCost)) : 0;
    return Math.max(wanted * (Math.ceil(size / KEYS_PER_POLL) || 1), least);
  }

  /** Forgets the scopes that nobody has asked for again. */
  sweep(): void {
    for (const [scope, { until }] of this.#blocks) {
      if (until + this.patience > now()) return;
      this.#blocks.delete(scope);
    }
  }
}
