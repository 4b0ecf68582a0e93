import type { Lane } from './lane.js';
import { Rota } from './rota.js';
import { WaitList } from './wait-list.js';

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
  readonly waiting = new WaitList();
  /** The lanes that need it and have had to wait. The first is the one whose overtakes it counts. */
  readonly watched = new Rota<Lane>();
  claim: Claim | undefined;
  readonly #capacity: number;
  #used = 0;
  #holders = 0;

  constructor(
    readonly id: number,
    readonly limit: number,
  ) {
    this.#capacity = limit + Math.min(limit * ROUNDING_SHARE, MOST_ROUNDING);
  }

  get free(): number {
    return this.#capacity - this.#used;
  }

  /** What is free and not being saved up for the claim. */
  get spare(): number {
    const { claim } = this;
    return claim?.lane.blockedClaims === 0 ? this.free - claim.amount : this.free;
  }

  /** Whether the lane has its turn after the one that holds the claim. */
  isClaimedAheadOf(lane: Lane): boolean {
    return this.claim !== undefined && this.claim.lane.isAheadOf(lane);
  }

  /** Whether the lane would get the claim if it were short of this resource. */
  isClaimableBy(lane: Lane): boolean {
    return this.claim === undefined || lane.isAheadOf(this.claim.lane);
  }

  /** The first waiting lane that could now claim it or have enough of it. */
  nextToWake(): Lane | undefined {
    const { waiting } = this;
    const { first } = waiting;
    if (!first || this.isClaimableBy(first)) return first;
    const fitting = waiting.firstWithin(this.free);
    return fitting && this.isClaimedAheadOf(fitting) ? waiting.firstWithin(this.spare) : fitting;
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
