import type { Levels } from '../levels/settings.js';
import { stridesOf, Turns } from '../levels/turns.js';
import { KeyTurns } from './key-turns.js';
import type { Key } from './keys.js';
import { Lane } from './lane.js';
import { Line } from './line.js';
import type { Task } from './task.js';

/** The lanes of one level that have tasks. */
class Level {
  readonly ready = new Line<Lane>();
  readonly parked = new Line<Lane>();

  get size(): number {
    return this.ready.size + this.parked.size;
  }

  lineOf(lane: Lane): Line<Lane> {
    return lane.isParked ? this.parked : this.ready;
  }
}

/**
 * Decides whose turn it is: first the level, then the next of its lanes, then that lane's oldest
 * task. It knows nothing of limits or time.
 *
 * A lane whose key cannot start a task is parked when its turn comes. It then costs nothing until
 * `unpark` is called for the key.
 */
export class Rotation {
  readonly #levels: Level[];
  readonly #ready: Line<Lane>[];
  readonly #keyless: Lane[];
  readonly #turns: Turns;
  /** Set only with weights. */
  readonly #strides: number[] | undefined;

  constructor({ levelCount, weights }: Levels) {
    this.#levels = Array.from({ length: levelCount }, () => new Level());
    this.#ready = this.#levels.map((level) => level.ready);
    this.#keyless = this.#levels.map((_, rank) => new Lane(rank));
    this.#strides = weights && stridesOf(weights);
    this.#turns = new Turns(this.#strides);
  }

  keylessLane(rank: number): Lane {
    return this.#keyless[rank];
  }

  add(task: Task): void {
    const { lane } = task.terms;
    if (lane.tasks.size === 0) {
      this.#ready[lane.rank].append(lane);
      if (lane.key) this.#shareIfContested(lane.key);
    }
    lane.tasks.append(task);
  }

  /** The task whose turn it is, or `undefined` if every lane is empty or parked. */
  peek(): Task | undefined {
    const rank = this.#turns.peek(this.#ready);
    return rank < 0 ? undefined : this.#ready[rank].first!.tasks.first;
  }

  /** Removes the task that `peek` gave, and passes the turn on. */
  take(task: Task): void {
    const { lane } = task.terms;
    const ready = this.#ready[lane.rank];
    if (this.#strides) this.#turns.advance(this.#ready, this.#levels);
    lane.key?.turns?.take(lane);
    lane.tasks.remove(task);
    if (lane.tasks.size === 0) {
      ready.remove(lane);
    } else if (ready.size > 1) {
      ready.remove(lane);
      ready.append(lane);
    }
    if (lane.key?.claimant) this.#endClaim(lane.key);
  }

  /** Removes any waiting task, without using up a turn. */
  remove(task: Task): void {
    const { lane } = task.terms;
    const endsClaim = lane.key?.claimant === lane && lane.tasks.first === task;
    lane.tasks.remove(task);
    if (lane.tasks.size === 0) {
      this.#levels[lane.rank].lineOf(lane).remove(lane);
      lane.isParked = false;
      lane.key?.turns?.withdraw(lane);
    }
    if (endsClaim) this.#endClaim(lane.key!);
  }

  /**
   * Which lane has a key's next start, now that `lane` is at the front of its level. If any lane
   * could take it, a key's cheap tasks at one level could keep its rate too full for a costly task
   * at another. Without weights, the most urgent lane goes first.
   */
  contend(lane: Lane, { turns, claimant }: Key): Lane {
    if (turns) return turns.enter(lane);
    return claimant && claimant.rank < lane.rank ? claimant : lane;
  }

  park(lane: Lane): void {
    const { ready, parked } = this.#levels[lane.rank];
    ready.remove(lane);
    parked.append(lane);
    lane.isParked = true;
  }

  /** Puts a key's parked lanes back in the rotation. O(levels). */
  unpark(key: Key): void {
    for (const lane of key.lanes) {
      if (!lane?.isParked) continue;
      const { ready, parked } = this.#levels[lane.rank];
      parked.remove(lane);
      // Where lanes share a key by weight, the others may be waiting for this one.
      if (key.turns) ready.prepend(lane);
      else ready.append(lane);
      lane.isParked = false;
    }
  }

  /** Calls `drop`, which must remove the task, for every task. The turns then start afresh. */
  clear(drop: (task: Task) => void): void {
    for (const level of this.#levels) {
      while (level.size > 0) drop((level.ready.first ?? level.parked.first)!.tasks.first!);
    }
    this.#turns.reset();
  }

  /** Call it as one of the key's lanes is about to get its first task. */
  #shareIfContested(key: Key): void {
    const strides = this.#strides;
    if (!strides || key.turns || !key.lanes.some((lane) => lane?.tasks.first)) return;
    const lanes = strides.map((_, rank) => key.laneAt(rank));
    key.turns = new KeyTurns(lanes, strides);
  }

  #endClaim(key: Key): void {
    key.claimant = undefined;
    this.unpark(key);
  }
}
