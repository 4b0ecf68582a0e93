import { PriorityQueue, type Comparator } from '@ordkit/priority-queue';

/** Holds the places of the vertices that became ready, and decides which goes next. */
export interface Line {
  add(place: number): void;
  /** Is told when a place in the line stops being ready. */
  recheck?(place: number): void;
  /**
   * Removes and returns the next place, if any may go now. It first asks `confirm` about a place,
   * and must drop the place if the answer is `false`.
   */
  next(confirm: (place: number) => boolean): number | undefined;
}

/** The line in which the first by `order` goes next, and of equals the first added. */
export class OrderedLine implements Line {
  readonly #queue: PriorityQueue<number>;

  constructor(order?: Comparator<number>) {
    this.#queue = new PriorityQueue<number>(
      order ? { comparator: (a, b) => order(a, b) || a - b } : { priority: (place) => place },
    );
  }

  add(place: number): void {
    this.#queue.enqueue(place);
  }

  next(confirm: (place: number) => boolean): number | undefined {
    while (this.#queue.size > 0) {
      const place = this.#queue.dequeue();
      if (confirm(place)) return place;
    }
    return undefined;
  }
}
