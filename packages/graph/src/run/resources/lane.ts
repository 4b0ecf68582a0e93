import { PriorityQueue, type Comparator } from '@ordkit/priority-queue';
import type { Resource } from './resource.js';
import type { WaitList } from './wait-list.js';

/** How much of one resource a task takes. The amount is above 0. */
export interface Need {
  resource: Resource;
  amount: number;
}

/**
 * The ready tasks that have the same needs. If the first does not fit then none does, so they wait
 * as one, and it costs no more to pass over 100,000 of them than over one.
 */
export class Lane {
  /** The list that it is in while it has tasks, and the amount that it is listed under. */
  list: WaitList | undefined;
  listedAmount = 0;
  /** The resource whose list it was taken from, until it has been tried. */
  wokenBy: Resource | undefined;
  /** The resources that it has claimed. */
  readonly claimed: Resource[] = [];
  /** How many of those claims are blocked by tasks that are older than the claim. */
  blockedClaims = 0;
  /** Whether its first task has been tried and did not fit. */
  hasWaited = false;
  /** How many tasks have overtaken it since one of its own last started. */
  timesOvertaken = 0;
  /** The start number of the last task that it was compared with. */
  lastRival = -1;
  /** Lanes that were overtaken too often go first, in the order of this number. */
  promotion = Infinity;
  readonly tasks: PriorityQueue<number>;
  /** The resources of which it takes the whole limit. */
  readonly #locks: Set<Resource> | undefined;

  constructor(
    readonly id: number,
    readonly needs: Need[],
    readonly order: Comparator<number>,
  ) {
    this.tasks = new PriorityQueue({ comparator: order });
    for (const { resource, amount } of needs) {
      if (amount === resource.limit) (this.#locks ??= new Set()).add(resource);
    }
  }

  get isPromoted(): boolean {
    return this.promotion < Infinity;
  }

  /** Both lanes must have tasks. A lane must leave its list before its turn changes. */
  isAheadOf(other: Lane): boolean {
    if (this.promotion !== other.promotion) return this.promotion < other.promotion;
    return this.order(this.tasks.peek(), other.tasks.peek()) < 0;
  }

  /** Whether all that it needs is free, whoever has claimed it. */
  fits(): boolean {
    return this.needs.every(({ resource, amount }) => amount <= resource.free);
  }

  /** Whether it needs a resource of which the other lane takes the whole limit. */
  needsLockOf(other: Lane): boolean {
    return this.needs.some(({ resource }) => other.#locks?.has(resource));
  }

  enter(list: WaitList, amount: number): void {
    this.leaveList();
    this.list = list;
    this.listedAmount = amount;
    list.add(this);
  }

  leaveList(): void {
    this.list?.delete(this);
    this.list = undefined;
  }
}

/** Whichever of two lanes has its turn first. */
export function earlier(a: Lane | undefined, b: Lane | undefined): Lane | undefined {
  return a && b ? (b.isAheadOf(a) ? b : a) : (a ?? b);
}
