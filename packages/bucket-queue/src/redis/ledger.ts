import { type Amounts, recharge, reduced } from '../task-queue/limits/cost.js';
import type { Grant } from '../task-queue/limits/limits.js';
import type { Scope } from '../task-queue/limits/scope.js';
import { Account, type RemoteCharge, UNDATED } from './account.js';
import type { Names } from './names.js';

/** A grant that is asked of Redis. */
export interface Claim extends Grant {
  /** When Redis counted its start. */
  time?: number;
  /** Made at the first change of its cost: the charges of the queue, and those of its key. */
  charges?: [RemoteCharge[], RemoteCharge[]];
}

/** The accounts that hold slots or have something to report. */
export class Ledger {
  readonly queue: Account;
  /** The keys' accounts that have news, longest waiting first. */
  readonly #pending = new Set<Account>();
  /** By value, because the queue may forget a key and meet it again before Redis has heard. */
  readonly #keys = new Map<unknown, Account>();
  readonly #names: Names;

  constructor(queue: Scope, names: Names) {
    this.#names = names;
    this.queue = new Account(names(undefined), queue);
  }

  get hasNews(): boolean {
    return this.queue.hasNews || this.#pending.size > 0;
  }

  get isEmpty(): boolean {
    return this.queue.isEmpty && this.#keys.size === 0;
  }

  /** The caller must send it or note it, so that it is forgotten in the end. */
  accountOf(scope: Scope | undefined): Account {
    if (!scope) return this.queue;
    let account = this.#keys.get(scope.key);
    if (!account) this.#keys.set(scope.key, (account = new Account(this.#names(scope.key), scope)));
    account.scope = scope;
    return account;
  }

  note(account: Account): void {
    account.hasNews = true;
    if (account !== this.queue) this.#pending.add(account);
  }

  /** Any report renews an account's lease. */
  noteAll(): void {
    for (const account of [this.queue, ...this.#keys.values()]) this.note(account);
  }

  /** Fills a call with the accounts that have news, and numbers them from 1. */
  fill(places: Map<Account, number>, most: number): void {
    for (const account of places.keys()) this.#pending.delete(account);
    for (const account of this.#pending) {
      if (places.size >= most) return;
      this.#pending.delete(account);
      places.set(account, places.size + 1);
    }
  }

  forgetIfEmpty(account: Account): void {
    if (account.isEmpty) this.#keys.delete(account.scope.key);
  }

  /** Gives back the slots that the claim no longer has. */
  release(claim: Claim): void {
    if (!claim.hasQueueSlot && this.queue.holders.delete(claim)) this.note(this.queue);
    const account = claim.hasKeySlot ? undefined : this.#keys.get(claim.scope?.key);
    if (account?.holders.delete(claim)) this.note(account);
  }

  /** Waiting retries give up their slots first, and ask again. Returns the running claims that lose theirs. */
  takeLoss(account: Account, count: number): Claim[] {
    const retries = [...account.holders].filter(
      (claim) => !claim.hasQueueSlot || claim.status === 'asked',
    );
    for (const retry of retries.slice(0, count)) account.holders.delete(retry);
    this.note(account);
    return count > retries.length ? [...account.holders].slice(retries.length - count) : [];
  }

  /** Call it while the claim still has its old cost. */
  recharge(claim: Claim, cost: Amounts, scope: Scope | undefined): void {
    const first = (): RemoteCharge[] => [{ cost: claim.cost, time: claim.time! }];
    const [ofQueue, ofKey] = (claim.charges ??= [first(), first()]);
    this.#recharge(this.queue, ofQueue, claim.cost, cost);
    if (scope) this.#recharge(this.accountOf(scope), ofKey, claim.cost, cost);
  }

  /** Takes back the cost of a start that Redis has counted, and that never began. */
  refund(claim: Claim): void {
    this.recharge(claim, new Map(Array.from(claim.cost, ([unit]) => [unit, 0])), claim.scope);
  }

  #recharge(account: Account, charges: RemoteCharge[], from: Amounts, to: Amounts): void {
    const increase = recharge(charges, from, to, (charge, unit, amount) => {
      charge.cost = reduced(charge.cost, unit, amount);
      account.change(charge, unit, -amount);
    });
    if (increase) {
      const charge = { cost: increase, time: UNDATED };
      charges.push(charge);
      for (const [unit, amount] of increase) account.change(charge, unit, amount);
    }
    this.note(account);
  }
}
