import { type Sized, Turns } from '../../levels/turns.js';

/**
 * Shares one key's starts between its levels, by their weights. The queue's own turns cannot do that:
 * a lane at a crowded level would always find that another had got to the key first.
 *
 * Only a lane that has reached the front of its level competes. Otherwise the key would stand idle
 * while that lane made its way through the crowd.
 */
export class KeyTurns {
  turns: Turns;
  readonly #waiting: readonly Sized[];
  /** By rank. The size is 1 for a lane that competes, and otherwise 0. */
  readonly #competing: { size: number }[];

  /** Takes the key's waiting tasks and a stride for every level. */
  constructor(waiting: readonly Sized[], strides: number[]) {
    this.#waiting = waiting;
    this.#competing = waiting.map(() => ({ size: 0 }));
    this.turns = new Turns(strides);
  }

  /** Lets a level compete, and returns the one that is due. */
  enter(rank: number): number {
    this.#competing[rank].size = 1;
    return this.turns.peek(this.#competing);
  }

  /** Uses up the turn of the level that is due. */
  take(rank: number): void {
    this.turns.advance(this.#competing, this.#waiting);
    this.withdraw(rank);
  }

  withdraw(rank: number): void {
    this.#competing[rank].size = 0;
  }
}
