import { escapeKeyPart } from '#common/redis/escape.js';
import { now } from '../task-queue/clock.js';
import type { Amounts } from '../task-queue/limits/cost.js';
import type { Grant } from '../task-queue/limits/limits.js';
import type { Scope } from '../task-queue/limits/scope.js';

/** These keep sums exact, and times within what Redis takes for an expiry. */
const LARGEST_AMOUNT = 2 ** 48;
const LONGEST_TIME = 1e12;

/** The `time` of a charge that Redis has yet to count. */
export const UNDATED = 0;
/** The `time` of one whose reply was lost. It is never refunded, since that might hit another's cost. */
const UNKNOWN = -1;

/** A cost as Redis has counted it. The time is in microseconds of its clock. */
export interface RemoteCharge {
  cost: Amounts;
  time: number;
}

interface Change {
  readonly charge: RemoteCharge;
  readonly unit: string;
  readonly amount: number;
}

export function toMicroseconds(milliseconds: number): number {
  return Math.ceil(1000 * Math.min(milliseconds, LONGEST_TIME));
}

/**
 * What this queue has to tell Redis about itself or about one key. Each report gives the whole number of
 * slots, and numbers each change of cost, so that sending it again does no harm.
 */
export class Account {
  /** The grants that hold a slot in Redis, oldest first. */
  readonly holders = new Set<Grant>();
  /** Whether it has something to report besides what the call in flight has. */
  hasNews = false;
  #changes: Change[] = [];
  /** The changes that have been sent and not confirmed: the first call, unit, time and amount of each. */
  #sent: [call: number, unit: string, time: number, amount: number][] = [];
  #beingDated: RemoteCharge[] = [];
  /** The first of the calls that have had no reply. */
  #doubtFrom: number | undefined = undefined;
  #pausedUntil = 0;

  constructor(
    readonly name: string,
    public scope: Scope,
  ) {}

  get isEmpty(): boolean {
    return this.holders.size === 0 && !this.hasNews;
  }

  change(charge: RemoteCharge, unit: string, amount: number): void {
    const bounded = Math.sign(amount) * Math.min(Math.abs(amount), LARGEST_AMOUNT);
    this.#changes.push({ charge, unit, amount: bounded });
  }

  pauseFor(milliseconds: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, now() + milliseconds);
  }

  /** This scope's part of a request. `plan` is the number of its limits in that request. */
  report(call: number, plan: number): unknown[] {
    this.hasNews = false;
    if (this.#changes.length > 0) this.#sendChanges(call);
    const report: unknown[] = [plan, this.holders.size, (this.#doubtFrom ??= call)];
    if (this.#pausedUntil === 0 && this.#sent.length === 0) return report;
    report.push(toMicroseconds(Math.max(this.#pausedUntil - now(), 0)));
    if (this.#sent.length > 0) report.push(this.#sent);
    return report;
  }

  /** Redis has taken the last report, at this time. */
  confirm(time: number): void {
    this.#date(time);
    if (this.#sent.length > 0) this.#sent = [];
    this.#doubtFrom = undefined;
    if (!this.hasNews) this.#pausedUntil = 0;
  }

  /** Redis may or may not have taken the last report. */
  doubt(): void {
    this.#date(UNKNOWN);
  }

  /** Changes of one unit and time become one, which bounds a report by the number of past calls. */
  #sendChanges(call: number): void {
    const merged = new Map<string, [number, string, number, number]>();
    for (const { charge, unit, amount } of this.#changes.splice(0)) {
      const { time } = charge;
      if (time === UNKNOWN) continue;
      if (time === UNDATED) this.#beingDated.push(charge);
      const id = `${time} ${unit}`;
      if (!merged.has(id)) merged.set(id, [call, escapeKeyPart(unit), time, 0]);
      merged.get(id)![3] += amount;
    }
    for (const change of merged.values()) this.#sent.push(change);
  }

  #date(time: number): void {
    while (this.#beingDated.length > 0) this.#beingDated.pop()!.time = time;
  }
}
