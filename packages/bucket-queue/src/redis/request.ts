import { escapeKeyPart } from '#common/redis/escape.js';
import { type Amounts, NO_UNIT } from '../task-queue/limits/cost.js';
import type { Scope } from '../task-queue/limits/scope.js';
import { type Account, toMicroseconds } from './account.js';
import type { Claim, Ledger } from './ledger.js';

/** Bounds the work of one call. The queue's own account is among them. */
export const MOST_ACCOUNTS = 256;

/** The part of a request that is about scopes and starts. Its lists refer to each other from 1, as in Lua. */
export interface Body {
  plans: object[];
  scopes: unknown[];
  costs: object[];
  /** Three numbers for each start: its key's scope, the slots that it needs of that key, and its cost. */
  asks: number[];
}

/** Has the accounts of these claims report, and as many others with news as fit. */
export function compose(ledger: Ledger, claims: Claim[], call: number): [Account[], Body] {
  const places = new Map([[ledger.queue, 1]]);
  const costs = new Map<Amounts, number>();
  const asks: number[] = [];
  for (const claim of claims) {
    const account = ledger.accountOf(claim.scope);
    asks.push(
      numberIn(places, account),
      account.holders.has(claim) ? 0 : 1,
      numberIn(costs, claim.cost),
    );
  }
  ledger.fill(places, MOST_ACCOUNTS);
  const accounts = [...places.keys()];
  const plans: Scope[] = [];
  const scopes = accounts.map((account) => {
    const { scope } = account;
    const last = plans.at(-1);
    if (last?.rates !== scope.rates || last.concurrency !== scope.concurrency) plans.push(scope);
    return account.report(call, plans.length);
  });
  return [
    accounts,
    { plans: plans.map(toPlan), scopes, costs: Array.from(costs.keys(), toCost), asks },
  ];
}

function numberIn<Value>(numbers: Map<Value, number>, value: Value): number {
  return numbers.get(value) ?? numbers.set(value, numbers.size + 1).size;
}

function toPlan({ concurrency, rates }: Scope): object {
  const plan = {
    concurrency: concurrency === Infinity ? undefined : concurrency,
    rates: rates.map(({ unit = NO_UNIT, interval, count }) => ({
      unit: escapeKeyPart(unit),
      interval: toMicroseconds(interval),
      count,
    })),
  };
  return { ...plan, name: [concurrency, ...plan.rates.flatMap(Object.values)].join() };
}

function toCost(cost: Amounts): object {
  return Object.fromEntries(Array.from(cost, ([unit, amount]) => [escapeKeyPart(unit), amount]));
}
