/**
 * The counts of the queue, or of one key. The recent starts form one list, oldest first. Each rate has a
 * window on that list: the oldest start that still counts, and the sum from there on.
 */
import { NOW, now } from '../clock.js';
import type { RateLimit } from '../types.js';
import { type Amounts, NO_UNIT, reduced } from './cost.js';

/** Twenty costs of 0.05 add up to slightly more than 1, and must still fit a count of 1. */
const ROUNDING_ALLOWANCE = 1 + 1e-12;

const NO_WINDOWS: readonly Window[] = [];

/** A start, or a later increase of its cost. */
export class Start {
  next: Start | undefined = undefined;
  /** Set only until it has a time, since only such a start can be withdrawn. */
  previous: Start | undefined = undefined;
  isListed = true;

  constructor(
    readonly scope: Scope,
    public cost: Amounts,
    /** `Infinity` until the function has been called, because a busy event loop can delay that. */
    public time: number,
  ) {}

  begin(): void {
    this.time = now();
    this.previous = undefined;
  }
}

class Window {
  oldest: Start | undefined = undefined;
  spent = 0;

  constructor(
    readonly count: number,
    readonly interval: number,
    readonly unit: string,
  ) {}

  /** Any amount above the count fills the window. Adding a huge one would round the others away. */
  amountOf(cost: Amounts): number {
    return Math.min(cost.get(this.unit) ?? 0, 2 * this.count);
  }

  add(start: Start): void {
    this.oldest ??= start;
    this.spent += this.amountOf(start.cost);
  }
}

export class Scope {
  /** The slots that are taken. */
  held = 0;
  rates: readonly RateLimit[];
  /** The shortest first. */
  #windows: readonly Window[];
  #newest: Start | undefined = undefined;
  #pausedUntil = NOW;

  constructor(
    /** `undefined` for the queue itself. */
    readonly key: unknown,
    public concurrency: number,
    rates: readonly RateLimit[],
  ) {
    this.rates = rates;
    this.#windows = windowsOf(rates);
  }

  /** The time from which no past start or pause matters any more. */
  get expiresAt(): number {
    const longest = this.#windows.at(-1);
    const emptyAt = longest && this.#newest ? this.#newest.time + longest.interval : NOW;
    return Math.max(this.#pausedUntil, emptyAt);
  }

  /** The starts that are still in an old window count against the new rates. */
  setRates(rates: readonly RateLimit[]): void {
    this.#expire(rates.length === 0 ? Infinity : now());
    const oldest = this.#windows.at(-1)?.oldest;
    this.rates = rates;
    this.#windows = windowsOf(rates);
    for (let start = oldest; start; start = start.next) {
      for (const window of this.#windows) window.add(start);
    }
  }

  /** When a pause ends, or `NOW` if there is none. */
  pauseEnd(): number {
    if (this.#pausedUntil !== NOW && now() >= this.#pausedUntil) this.#pausedUntil = NOW;
    return this.#pausedUntil;
  }

  /** Never shortens a pause, because answers with a `Retry-After` can arrive in any order. */
  pauseFor(milliseconds: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, now() + milliseconds);
  }

  /** `NOW` if the pause and the rates allow this cost, or else the next time at which they might. */
  nextChance(cost: Amounts): number {
    let chance = this.pauseEnd();
    if (this.#windows === NO_WINDOWS) return chance;
    const time = now();
    this.#expire(time);
    for (const window of this.#windows) {
      const amount = window.amountOf(cost);
      if (amount === 0 || window.spent + amount <= window.count * ROUNDING_ALLOWANCE) continue;
      chance = Math.max(chance, Math.min(window.oldest?.time ?? time, time) + window.interval);
    }
    return chance;
  }

  /** Counts a cost against every rate. The scope must have one. */
  charge(cost: Amounts, time: number): Start {
    const start = new Start(this, cost, time);
    if (time === Infinity) start.previous = this.#newest;
    if (this.#newest) this.#newest.next = start;
    this.#newest = start;
    for (const window of this.#windows) window.add(start);
    return start;
  }

  /** Takes back a start that never began. */
  withdraw(start: Start): void {
    if (!start.isListed) return;
    const { next } = start;
    const previous = start.previous?.isListed ? start.previous : undefined;
    if (previous) previous.next = next;
    if (next?.time === Infinity) next.previous = previous;
    if (start === this.#newest) this.#newest = previous;
    for (const window of this.#windows) {
      window.spent -= window.amountOf(start.cost);
      if (window.oldest === start) window.oldest = next;
    }
  }

  refund(start: Start, unit: string, amount: number): void {
    const time = now();
    this.#expire(time);
    const cost = reduced(start.cost, unit, amount);
    for (const window of start.isListed ? this.#windows : NO_WINDOWS) {
      if (start.time + window.interval <= time) continue;
      window.spent += window.amountOf(cost) - window.amountOf(start.cost);
    }
    start.cost = cost;
  }

  #expire(time: number): void {
    const windows = this.#windows;
    for (const window of windows) {
      let start = window.oldest;
      while (start && start.time + window.interval <= time) {
        const { next } = start;
        window.spent -= window.amountOf(start.cost);
        if (window === windows[windows.length - 1]) this.#unlist(start);
        start = next;
      }
      window.oldest = start;
      // Starting again from zero keeps rounding errors from building up.
      if (!start) window.spent = 0;
    }
  }

  /** A task that runs for long keeps its start, which must not keep all the later ones. */
  #unlist(start: Start): void {
    start.next = undefined;
    start.isListed = false;
    if (start === this.#newest) this.#newest = undefined;
  }
}

function windowsOf(rates: readonly RateLimit[]): readonly Window[] {
  if (rates.length === 0) return NO_WINDOWS;
  return rates
    .map(({ count, interval, unit = NO_UNIT }) => new Window(count, interval, unit))
    .sort((a, b) => a.interval - b.interval);
}
