import type { PriorityQueue } from '@ordkit/priority-queue';
import type { Lane, Ticket } from './lane.js';

/** Sums of fractions are rounded, so this share of a limit is added: five needs of 0.2 must fit in 1. */
const ROUNDING_SHARE = 1e-9;
/** The most that is added, so that whole numbers stay exact under a large limit. */
const MOST_ROUNDING = 1e-3;

/** The right of the first lane that is short of a resource to have it saved up. */
interface Claim {
  readonly lane: Lane;
  readonly amount: number;
  /** How many tasks had started when the claim was made. */
  readonly since: number;
  /** What those tasks still hold. */
  heldByOlder: number;
  /** Whether the lane would have to wait even if nothing had started since. */
  isBlocked: boolean;
}

/** One resource of a run: how much is in use, and who waits for it. */
export class Resource {
  /** The lanes that have lacked it since it last changed, and the others that wait for it. */
  readonly tried: Ticket[] = [];
  waiting: PriorityQueue<Ticket> | undefined;
  leastNeed = Infinity;
  claim: Claim | undefined;
  /** A later lane that could run while older tasks block the claim. Its amount is saved up meanwhile. */
  runnerUp: { lane: Lane; amount: number } | undefined;
  readonly #capacity: number;
  #used = 0;
  #holders = 0;

  constructor(
    readonly id: number,
    readonly limit: number,
  ) {
    this.#capacity = limit + Math.min(limit * ROUNDING_SHARE, MOST_ROUNDING);
  }

  /** What is free, less what is being saved up for a lane ahead of this one. */
  availableTo(lane: Lane): number {
    const isSaving = this.claim?.lane.blockedClaims === 0 && this.isClaimedAheadOf(lane);
    const saved = isSaving
      ? this.claim
      : this.runnerUp?.lane.isAheadOf(lane)
        ? this.runnerUp
        : undefined;
    return this.#capacity - this.#used - (saved?.amount ?? 0);
  }

  /** Whether only tasks that have passed a blocked claim keep the lane from having this amount. */
  admitsRunnerUp(lane: Lane, amount: number): boolean {
    const { claim, runnerUp } = this;
    if (!claim?.isBlocked || runnerUp?.lane.isAheadOf(lane)) return false;
    return amount <= this.#capacity - claim.heldByOlder;
  }

  /** Whether the lane has its turn after the one that holds the claim. */
  isClaimedAheadOf(lane: Lane): boolean {
    return this.claim !== undefined && this.claim.lane.isAheadOf(lane);
  }

  /** Whether this lane could claim it, or whether it or a later one might have enough of it. */
  hasUseFor(lane: Lane): boolean {
    return (
      !this.claim || lane.isAheadOf(this.claim.lane) || this.availableTo(lane) >= this.leastNeed
    );
  }

  /** The amount must be more than is free. */
  claimFor(lane: Lane, amount: number, startCount: number): void {
    this.claim = { lane, amount, since: startCount, heldByOlder: this.#used, isBlocked: true };
    lane.claimed.push(this);
    lane.blockedClaims++;
  }

  take(amount: number): void {
    this.#used += amount;
    this.#holders++;
  }

  /** `startNumber` is how many tasks had started before the one that gives it back. */
  giveBack(amount: number, startNumber: number): void {
    // Starting again from 0 keeps rounding errors from blocking a task that needs the whole limit.
    this.#used = --this.#holders === 0 ? 0 : this.#used - amount;
    const { claim } = this;
    if (!claim?.isBlocked || startNumber >= claim.since) return;
    claim.heldByOlder = Math.min(claim.heldByOlder - amount, this.#used);
    claim.isBlocked = claim.amount > this.#capacity - claim.heldByOlder;
    if (!claim.isBlocked) claim.lane.blockedClaims--;
  }
}
