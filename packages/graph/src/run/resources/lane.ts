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
  /** How many smaller, more urgent tasks took a resource that it had claimed. */
  timesOvertaken = 0;
  /** Lanes that were overtaken too often go first, in the order of this number. */
  promotion = Infinity;
  readonly tasks: PriorityQueue<number>;

  constructor(
    readonly id: number,
    readonly needs: Need[],
    readonly order: Comparator<number>,
  ) {
    this.tasks = new PriorityQueue({ comparator: order });
  }

  /** Both lanes must have tasks. A lane must leave its list before its turn changes. */
  isAheadOf(other: Lane): boolean {
    if (this.promotion !== other.promotion) return this.promotion < other.promotion;
    return this.order(this.tasks.peek(), other.tasks.peek()) < 0;
  }

  enter(list: WaitList, amount: number): void {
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
