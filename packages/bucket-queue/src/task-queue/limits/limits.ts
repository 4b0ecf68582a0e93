/** The one interface between the scheduler and the counts, whether they are in memory or shared. */
import type { Amounts } from './cost.js';
import type { Scope, Start } from './scope.js';

/** What an attempt asks for. */
export interface Demand {
  /** Its key's, if it has one. */
  readonly scope: Scope | undefined;
  readonly cost: Amounts;
}

/** What an attempt holds. Only `Limits` changes it. */
export interface Grant {
  /** Shared limits answer later. Until then the grant is `asked`, and the task still waits. */
  status: 'granted' | 'asked' | 'refused' | 'begun';
  readonly scope: Scope | undefined;
  cost: Amounts;
  hasQueueSlot: boolean;
  hasKeySlot: boolean;
  queueStarts: Start[] | undefined;
  keyStarts: Start[] | undefined;
}

/** Who holds an attempt back, and when to ask again. `Infinity` means when a task has ended. */
export interface Refusal {
  readonly status: 'blocked';
  readonly by: 'key' | 'queue';
  readonly until: number;
}

export interface Limits {
  /** Whether it is no use asking for any task just now. */
  readonly isFull: boolean;
  /** Whether all that has happened has been recorded. */
  readonly isSettled: boolean;
  /** May this attempt start? A retry passes the grant through which it holds a slot of its key. */
  request(demand: Demand, held: Grant | undefined): Grant | Refusal;
  /** Its function has been called. */
  begin(grant: Grant): void;
  /** It has ended, or will never begin and so costs nothing. A retry keeps the key's slot. */
  end(grant: Grant, keepsKeySlot: boolean): void;
  /** `scope` is the key's present one, since an idle key may have been forgotten after the attempt. */
  setCost(grant: Grant, cost: Amounts, scope: Scope | undefined): void;
  pauseFor(milliseconds: number, scope: Scope | undefined): void;
}

/** How limits tell the scheduler of what it did not ask for. */
export interface LimitsListener {
  /** Grants have their answers, or more tasks may be able to start. */
  onChange(): void;
  /** A running attempt's slot has gone to another process. */
  onLost(grant: Grant, reason: Error): void;
}

/** What the option `shared` does. It adds its own checks to those of the queue's limits. */
export interface Sharing {
  checkKey(action: string, key: unknown): void;
  open(local: Limits, queue: Scope, listener: LimitsListener): Limits;
}

/** Registered, because the entry point for Redis may come from the other build. */
export const SHARING: unique symbol = /* @__PURE__ */ Symbol.for('ordkit.shared-limits.1');
