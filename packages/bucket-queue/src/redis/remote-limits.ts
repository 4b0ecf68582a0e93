import { NOW, now } from '../task-queue/clock.js';
import type { Amounts } from '../task-queue/limits/cost.js';
import type {
  Demand,
  Grant,
  Limits,
  LimitsListener,
  Refusal,
} from '../task-queue/limits/limits.js';
import type { Scope } from '../task-queue/limits/scope.js';
import { type Account, toMicroseconds } from './account.js';
import { Blocks } from './blocks.js';
import { type Claim, Ledger } from './ledger.js';
import type { Link } from './link.js';
import type { Names } from './names.js';
import { compose, MOST_ACCOUNTS } from './request.js';
import { NO_ROOM, PAUSED } from './script.js';

/** Bounds the work of one call. */
const MOST_CLAIMS = 1024;
/** How many starts to ask for when other processes have the slots. */
const FEWEST_CLAIMS = 4;

type Timer = ReturnType<typeof setTimeout> & { unref?(): void };

/**
 * Limits whose counts are in Redis. A start must first pass the process's own limits, so a process that has
 * used up a limit alone asks for nothing. One call is in flight at a time. It reports all that has happened
 * since the last, and claims as many starts as fit.
 */
export class RemoteLimits implements Limits {
  readonly #local: Limits;
  readonly #queue: Scope;
  readonly #listener: LimitsListener;
  readonly #link: Link;
  readonly #ledger: Ledger;
  readonly #blocks = new Blocks();
  readonly #id = crypto.randomUUID();
  #calls = 0;
  /** Until then, a pause or a cost that Redis has not heard of would still hold others back. */
  #mattersUntil = NOW;
  #claims: Claim[] = [];
  readonly #claimedKeys = new Set<Scope>();
  #mostClaims = MOST_CLAIMS;
  #state: 'idle' | 'due' | 'calling' | 'resting' = 'idle';
  #renewTimer: Timer | undefined = undefined;

  constructor(local: Limits, queue: Scope, listener: LimitsListener, link: Link, names: Names) {
    this.#local = local;
    this.#queue = queue;
    this.#listener = listener;
    this.#link = link;
    this.#ledger = new Ledger(queue, names);
  }

  get isFull(): boolean {
    return (
      this.#state === 'calling' ||
      this.#claims.length >= this.#mostClaims ||
      this.#claimedKeys.size >= MOST_ACCOUNTS - 1 ||
      this.#local.isFull
    );
  }

  /** An outage must not hold up a shutdown. The slots then come back by their lease. */
  get isSettled(): boolean {
    return this.#state === 'idle' || this.#link.isDown;
  }

  request(demand: Demand, held: Grant | undefined): Grant | Refusal {
    const { scope } = demand;
    const keyUntil = scope ? this.#blocks.until(scope) : NOW;
    if (keyUntil !== NOW) return { status: 'blocked', by: 'key', until: keyUntil };
    const until =
      this.#state === 'resting' ? now() + this.#link.pause : this.#blocks.until(this.#queue);
    if (until !== NOW) return { status: 'blocked', by: 'queue', until };
    const answer = this.#local.request(demand, held);
    if (answer.status === 'blocked') return answer;
    if (held && scope) {
      const { holders } = this.#ledger.accountOf(scope);
      if (holders.delete(held)) holders.add(answer);
    }
    answer.status = 'asked';
    this.#claims.push(answer);
    if (scope) this.#claimedKeys.add(scope);
    this.#callSoon();
    return answer;
  }

  begin(grant: Grant): void {
    this.#local.begin(grant);
  }

  end(claim: Claim, keepsKeySlot: boolean): void {
    const { status, hasQueueSlot, scope } = claim;
    if (hasQueueSlot && status === 'granted') this.#ledger.refund(claim);
    this.#local.end(claim, keepsKeySlot);
    this.#ledger.release(claim);
    if (status !== 'refused') this.#lift(scope);
    this.#callSoon();
  }

  setCost(claim: Claim, cost: Amounts, scope: Scope | undefined): void {
    this.#ledger.recharge(claim, cost, scope);
    this.#local.setCost(claim, cost, scope);
    for (const { interval } of [...this.#queue.rates, ...(scope?.rates ?? [])])
      this.#matterFor(interval);
    this.#lift(scope);
    this.#callSoon();
  }

  pauseFor(milliseconds: number, scope: Scope | undefined): void {
    const account = this.#ledger.accountOf(scope);
    account.pauseFor(milliseconds);
    this.#matterFor(milliseconds);
    this.#ledger.note(account);
    this.#local.pauseFor(milliseconds, scope);
    this.#callSoon();
  }

  #matterFor(milliseconds: number): void {
    this.#mattersUntil = Math.max(this.#mattersUntil, now() + milliseconds);
  }

  #lift(scope: Scope | undefined): void {
    this.#blocks.lift(this.#queue);
    if (scope) this.#blocks.lift(scope);
  }

  #callSoon(): void {
    if (this.#state !== 'idle' || !(this.#claims.length > 0 || this.#ledger.hasNews)) return;
    this.#state = 'due';
    void this.#call();
  }

  async #call(): Promise<void> {
    // Tasks that started together tend to end within a few microtasks, and can then share the call.
    for (let turn = 0; turn < 8; turn++) await undefined;
    this.#state = 'calling';
    // A claim without its slot is of a task that has been dropped.
    const claims = this.#claims.splice(0).filter((claim) => claim.hasQueueSlot);
    const keyCount = this.#claimedKeys.size;
    this.#claimedKeys.clear();
    const { accounts, request } = this.#compose(claims);
    const keys = accounts.map(({ name }) => name);
    const began = now();
    const reply = await this.#link.call(keys, request);
    if (reply && keyCount > 0) this.#blocks.pollCost = (now() - began) / keyCount;
    const lost = reply ? this.#takeReply(reply, accounts, claims) : [];
    if (!reply) this.#takeFailure(accounts, claims);
    for (const account of accounts) this.#ledger.forgetIfEmpty(account);
    this.#keepRenewing();
    this.#state = reply ? 'idle' : 'resting';
    this.#callSoon();
    this.#listener.onChange();
    for (const grant of lost) {
      const reason = 'Cannot keep a slot: its lease ran out, and another process has taken it';
      this.#listener.onLost(grant, new Error(reason));
    }
  }

  #compose(claims: Claim[]): { accounts: Account[]; request: string } {
    const call = ++this.#calls;
    const [accounts, body] = compose(this.#ledger, claims, call);
    const { lease, hasStrays } = this.#link;
    const request = JSON.stringify({
      id: this.#id,
      call,
      hasStrays,
      lease: toMicroseconds(lease),
      patience: toMicroseconds(Math.min(this.#blocks.patience, lease)),
      ...body,
    });
    return { accounts, request };
  }

  /** Returns the grants whose slots have gone to other processes. */
  #takeReply(reply: number[], accounts: Account[], claims: Claim[]): Grant[] {
    const [time] = reply;
    const lost: Grant[] = [];
    accounts.forEach((account, at) => {
      account.confirm(time);
      const count = reply[1 + 3 * at];
      if (count > 0) lost.push(...this.#ledger.takeLoss(account, count));
    });
    const granted = claims.filter((claim, at) => {
      claim.status = 'refused';
      return reply[1 + 3 * accounts.length + at] === 1;
    });
    for (const claim of granted) this.#accept(claim, time);
    accounts.forEach(({ scope }, at) => {
      const [refusal, wait] = [reply[2 + 3 * at], reply[3 + 3 * at]];
      if (refusal === PAUSED) scope.pauseFor(wait);
      else if (refusal === NO_ROOM) this.#blocks.add(scope, wait);
    });
    this.#blocks.sweep();
    if (claims.length > 0) {
      const lacksSlots = reply[2] === NO_ROOM && reply[3] === 0;
      const most = 2 * (lacksSlots ? granted.length : this.#mostClaims);
      this.#mostClaims = Math.min(Math.max(most, FEWEST_CLAIMS), MOST_CLAIMS);
    }
    return lost;
  }

  #accept(claim: Claim, time: number): void {
    const { scope } = claim;
    const { queue } = this.#ledger;
    const account = this.#ledger.accountOf(scope);
    claim.time = time;
    this.#blocks.delete(this.#queue);
    if (scope) this.#blocks.delete(scope);
    // Its task may have been dropped, or a pause may have begun, while the call was in flight.
    const isPaused = this.#queue.pauseEnd() !== NOW || account.scope.pauseEnd() !== NOW;
    if (isPaused || !claim.hasQueueSlot) return this.#ledger.refund(claim);
    claim.status = 'granted';
    queue.holders.add(claim);
    account.holders.add(claim);
  }

  /** The next report of these accounts takes back whatever this call may have granted. */
  #takeFailure(accounts: Account[], claims: Claim[]): void {
    for (const claim of claims) claim.status = 'refused';
    for (const account of accounts) {
      account.doubt();
      this.#ledger.note(account);
    }
    const timer: Timer = setTimeout(() => {
      this.#state = 'idle';
      this.#listener.onChange();
      // A queue that nobody uses any more must come to rest.
      const matters = this.#ledger.queue.holders.size > 0 || now() < this.#mattersUntil;
      if (matters || !this.#link.isDownForLong) this.#callSoon();
    }, this.#link.pause);
    timer.unref?.();
  }

  #keepRenewing(): void {
    if (this.#ledger.isEmpty || this.#link.isDown) {
      clearTimeout(this.#renewTimer);
      this.#renewTimer = undefined;
    } else if (this.#renewTimer === undefined) {
      this.#renewTimer = setTimeout(() => {
        this.#renewTimer = undefined;
        this.#ledger.noteAll();
        this.#callSoon();
      }, this.#link.lease / 3);
      this.#renewTimer.unref?.();
    }
  }
}
