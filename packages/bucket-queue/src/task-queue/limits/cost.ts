/** What a start counts against the rates, by unit. A unit that is left out costs 0. */
export type Amounts = ReadonlyMap<string, number>;

/** Stands for the rates that name no unit. */
export const NO_UNIT = '';

export const ONE_START: Amounts = /* @__PURE__ */ new Map([[NO_UNIT, 1]]);

/** A part of a cost that was counted at one time. */
export interface Charge {
  readonly cost: Amounts;
}

/**
 * Works out the change from one cost to another, which has all the units of the first. It takes refunds
 * from the newest charges first, and returns what is to be charged in addition, if anything.
 */
export function recharge<Part extends Charge>(
  charges: readonly Part[],
  from: Amounts,
  to: Amounts,
  refund: (charge: Part, unit: string, amount: number) => void,
): Amounts | undefined {
  let increase: Map<string, number> | undefined;
  for (const [unit, amount] of to) {
    let excess = (from.get(unit) ?? 0) - amount;
    if (excess < 0) (increase ??= new Map()).set(unit, -excess);
    for (let at = charges.length - 1; at >= 0 && excess > 0; at--) {
      const part = Math.min(charges[at].cost.get(unit) ?? 0, excess);
      if (part > 0) refund(charges[at], unit, part);
      excess -= part;
    }
  }
  return increase;
}

/** A cost with less of one unit. */
export function reduced(cost: Amounts, unit: string, amount: number): Amounts {
  return new Map(cost).set(unit, cost.get(unit)! - amount);
}
