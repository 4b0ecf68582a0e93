import { Turns } from '../levels/turns.js';
import type { Lane } from './lane.js';

/**
 * Shares one key's starts between its lanes, by the weights of their levels. The queue's own turns
 * cannot do that: a lane at a crowded level would always find that another had got to the key first.
 *
 * Only a lane that has reached the front of its level competes. Otherwise the key would stand idle
 * while that lane made its way through the crowd.
 */
export class KeyTurns {
  readonly #lanes: Lane[];
  readonly #waiting: Lane['tasks'][];
  /** By rank. The size is 1 for a lane that competes, and otherwise 0. */
  readonly #competing: { size: number }[];
  readonly #turns: Turns;

  /** Takes a lane and a stride for every level. */
  constructor(lanes: Lane[], strides: number[]) {
    this.#lanes = lanes;
    this.#waiting = lanes.map((lane) => lane.tasks);
    this.#competing = lanes.map(() => ({ size: 0 }));
    this.#turns = new Turns(strides);
  }

  /** Lets a lane compete, and returns the one that is due. */
  enter(lane: Lane): Lane {
    this.#competing[lane.rank].size = 1;
    return this.#lanes[this.#turns.peek(this.#competing)];
  }

  /** Uses up the turn of the lane that is due. */
  take(lane: Lane): void {
    this.#turns.advance(this.#competing, this.#waiting);
    this.withdraw(lane);
  }

  withdraw(lane: Lane): void {
    this.#competing[lane.rank].size = 0;
  }
}
