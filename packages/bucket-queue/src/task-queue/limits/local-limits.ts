import { NOW, now } from '../clock.js';
import { type Amounts, recharge } from './cost.js';
import type { Demand, Grant, Limits, LimitsListener, Refusal } from './limits.js';
import type { Scope, Start } from './scope.js';

/** The limits of one process. Every answer comes at once. */
export class LocalLimits implements Limits {
  readonly isSettled = true;
  readonly #queue: Scope;
  readonly #listener: LimitsListener;
  /** Grants from when the queue had no rate, which have not begun. A new rate must wait to count them. */
  #uncounted = 0;

  constructor(queue: Scope, listener: LimitsListener) {
    this.#queue = queue;
    this.#listener = listener;
  }

  get isFull(): boolean {
    const queue = this.#queue;
    return queue.held >= queue.concurrency || (this.#uncounted > 0 && queue.rates.length > 0);
  }

  request({ scope, cost }: Demand, held: Grant | undefined): Grant | Refusal {
    const queue = this.#queue;
    if (scope) {
      const hasSlot = held?.hasKeySlot || scope.held < scope.concurrency;
      const until = hasSlot ? scope.nextChance(cost) : Infinity;
      if (until !== NOW) return { status: 'blocked', by: 'key', until };
    }
    const until = queue.nextChance(cost);
    if (until !== NOW) return { status: 'blocked', by: 'queue', until };

    queue.held++;
    if (held?.hasKeySlot) held.hasKeySlot = false;
    else if (scope) scope.held++;
    const queueStarts = charge(queue, undefined, cost, Infinity);
    if (!queueStarts) this.#uncounted++;
    const keyStarts = scope && charge(scope, undefined, cost, Infinity);
    return {
      status: 'granted',
      scope,
      cost,
      hasQueueSlot: true,
      hasKeySlot: scope !== undefined,
      queueStarts,
      keyStarts,
    };
  }

  begin(grant: Grant): void {
    grant.status = 'begun';
    grant.keyStarts?.[0].begin();
    if (grant.queueStarts) return grant.queueStarts[0].begin();
    this.#uncounted--;
    if (this.#queue.rates.length === 0) return;
    grant.queueStarts = charge(this.#queue, undefined, grant.cost, now());
    this.#listener.onChange();
  }

  end(grant: Grant, keepsKeySlot: boolean): void {
    if (grant.hasQueueSlot) {
      if (grant.status !== 'begun') this.#withdraw(grant);
      grant.hasQueueSlot = false;
      this.#queue.held--;
    }
    if (grant.hasKeySlot && !keepsKeySlot) {
      grant.hasKeySlot = false;
      grant.scope!.held--;
    }
  }

  setCost(grant: Grant, cost: Amounts, scope: Scope | undefined): void {
    // One that is yet to be counted will be counted in full when it begins.
    if (grant.queueStarts || grant.status === 'begun') {
      grant.queueStarts = change(this.#queue, grant.queueStarts, grant.cost, cost);
    }
    if (scope) grant.keyStarts = change(scope, grant.keyStarts, grant.cost, cost);
    grant.cost = cost;
  }

  pauseFor(milliseconds: number, scope: Scope | undefined): void {
    (scope ?? this.#queue).pauseFor(milliseconds);
  }

  #withdraw(grant: Grant): void {
    if (grant.queueStarts) this.#queue.withdraw(grant.queueStarts[0]);
    else this.#uncounted--;
    if (grant.keyStarts) grant.scope!.withdraw(grant.keyStarts[0]);
  }
}

function charge(
  scope: Scope,
  starts: Start[] | undefined,
  cost: Amounts,
  time: number,
): Start[] | undefined {
  if (scope.rates.length === 0) return starts;
  const start = scope.charge(cost, time);
  if (starts === undefined) return [start];
  starts.push(start);
  return starts;
}

function change(
  scope: Scope,
  starts: Start[] | undefined,
  from: Amounts,
  to: Amounts,
): Start[] | undefined {
  const increase = recharge(starts ?? [], from, to, (start, unit, amount) =>
    start.scope.refund(start, unit, amount),
  );
  return increase ? charge(scope, starts, increase, now()) : starts;
}
