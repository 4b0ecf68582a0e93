import { PriorityQueue, type Comparator } from '@ordkit/priority-queue';
import type { Resource } from './resource.js';

/** How much of one resource a task takes. The amount is above 0. */
export interface Need {
  resource: Resource;
  amount: number;
}

/** A lane's place in a list. It is out of date once the lane has another. */
export interface Ticket {
  readonly lane: Lane;
  /** The lane's first task. */
  readonly place: number;
  /** The resource whose list it was taken from, until it has been tried. */
  wokenBy: Resource | undefined;
}

/**
 * The ready tasks that have the same needs. If the first does not fit then none does, so they wait
 * as one, and it costs no more to pass over 100,000 of them than over one.
 */
export class Lane {
  ticket: Ticket | undefined = undefined;
  /** The resources that it has claimed. */
  readonly claimed: Resource[] = [];
  /** How many of those claims are blocked by tasks that are older than the claim. */
  blockedClaims = 0;
  readonly tasks: PriorityQueue<number>;

  constructor(
    readonly needs: Need[],
    readonly order: Comparator<number>,
  ) {
    this.tasks = new PriorityQueue({ comparator: order });
  }

  /** Both lanes must have tasks. */
  isAheadOf(other: Lane): boolean {
    return this.order(this.tasks.peek(), other.tasks.peek()) < 0;
  }
}
