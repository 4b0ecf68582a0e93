import type { Levels } from '../../levels/settings.js';
import { stridesOf, Turns } from '../../levels/turns.js';
import { Line } from '../line.js';
import { KeyTurns } from './key-turns.js';
import { type Key, Lane, type Task } from './task.js';

/** The lanes of one level that have tasks. As a line, it is those that are ready. */
class Level extends Line<Lane> {
  readonly parked = new Line<Lane>();
  keyless: Lane | undefined = undefined;
}

/** The turns as they stood before a task was taken. Only weights give them a state. */
export type Mark = { ofQueue: Turns; ofKey: Turns | undefined } | undefined;

/**
 * Decides whose turn it is: first the level, then the next of its lanes, then that lane's oldest
 * task. It knows nothing of limits or time.
 *
 * A lane whose key cannot start a task is parked when its turn comes. It then costs nothing until
 * `unpark` is called for the key.
 */
export class Rotation {
  readonly #levels: Level[] = [];
  /** These two are set only with weights. */
  readonly #strides: number[] | undefined;
  #turns: Turns | undefined;

  constructor({ names, weights }: Levels) {
    for (let rank = 0; rank < names.length; rank++) this.#levels.push(new Level());
    this.#strides = weights && stridesOf(weights);
    this.#turns = this.#strides && new Turns(this.#strides);
  }

  keylessLane(rank: number): Lane {
    return (this.#levels[rank].keyless ??= new Lane(rank, undefined));
  }

  add(task: Task): void {
    const { lane } = task.terms;
    if (lane.size++ === 0) {
      this.#levels[lane.rank].append(lane);
      if (lane.key) this.#shareIfContested(lane.key, lane);
    }
    if (!task.goesFirst) return lane.tasks.append(task);
    (lane.key!.retries ??= new Line()).append(task);
    // The key's other lanes may be parked for want of the slot that this task holds.
    this.unpark(lane.key!);
  }

  /** The lane whose turn it is, or `undefined` if every lane is empty or parked. */
  peek(): Lane | undefined {
    const levels = this.#levels;
    if (this.#turns) return levels[this.#turns.peek(levels)]?.first;
    for (const level of levels) if (level.first) return level.first;
    return undefined;
  }

  /** Removes the next task of the lane that `peek` gave, and passes the turn on. */
  take(lane: Lane, task: Task): void {
    const level = this.#levels[lane.rank];
    if (this.#turns) this.#advance(this.#turns);
    if (!task.goesFirst) lane.key?.turns?.take(lane.rank);
    this.#detach(task);
    if (lane.size > 0 && level.size > 1) {
      level.remove(lane);
      level.append(lane);
    }
    if (lane.key?.claimant) this.#endClaim(lane.key);
  }

  /** Call it before `take`, for a task that may be put back. */
  mark(lane: Lane): Mark {
    return this.#turns && { ofQueue: this.#turns.clone(), ofKey: lane.key?.turns?.turns.clone() };
  }

  /**
   * Undoes a `take`. Tasks must come back in reverse order. The levels' turns go back too if `rewinds`,
   * which is right only if every task that was taken later has come back.
   */
  putBack(task: Task, mark: Mark, rewinds: boolean): void {
    const { lane } = task.terms;
    const level = this.#levels[lane.rank];
    if (lane.size++ > 0) (lane.isParked ? level.parked : level).remove(lane);
    lane.isParked = false;
    level.prepend(lane);
    (task.goesFirst ? lane.key!.retries! : lane.tasks).prepend(task);
    if (mark && rewinds) this.#turns = mark.ofQueue;
    if (mark?.ofKey) lane.key!.turns!.turns = mark.ofKey;
    if (lane.key) this.#endClaim(lane.key);
  }

  /** Removes any waiting task, without using up a turn. */
  remove(task: Task): void {
    const { lane } = task.terms;
    const endsClaim = task.goesFirst || (lane.key?.claimant === lane && lane.tasks.first === task);
    this.#detach(task);
    if (endsClaim) this.#endClaim(lane.key!);
  }

  /**
   * Which lane has a key's next start, now that `lane` is at the front of its level. If any lane
   * could take it, a key's cheap tasks at one level could keep its rate too full for a costly task
   * at another. Without weights, the most urgent lane goes first.
   */
  contend(lane: Lane, { turns, claimant, lanes, retries }: Key): Lane {
    if (retries?.first) return lane;
    if (turns) return lanes[turns.enter(lane.rank)]!;
    return claimant && claimant.rank < lane.rank ? claimant : lane;
  }

  /** Sets a lane aside until the `claimant` has started, or until `unpark`. */
  park(lane: Lane, claimant: Lane): void {
    const level = this.#levels[lane.rank];
    level.remove(lane);
    level.parked.append(lane);
    lane.isParked = true;
    lane.key!.claimant = claimant;
  }

  /** Puts a key's parked lanes back in the rotation. O(levels). */
  unpark(key: Key): void {
    if (!key.claimant) return;
    for (const lane of key.lanes) {
      if (!lane?.isParked) continue;
      const level = this.#levels[lane.rank];
      level.parked.remove(lane);
      // Where lanes share a key by weight, the others may be waiting for this one.
      if (key.turns) level.prepend(lane);
      else level.append(lane);
      lane.isParked = false;
    }
  }

  /** Calls `drop`, which must remove the task, for every task. The turns then start afresh. */
  clear(drop: (task: Task) => void): void {
    for (const level of this.#levels) {
      for (let lane; (lane = level.first ?? level.parked.first);) drop(lane.nextTask);
    }
    this.#turns?.reset();
  }

  #advance(turns: Turns): void {
    const waiting = this.#levels.map(({ size, parked }) => ({ size: size + parked.size }));
    turns.advance(this.#levels, waiting);
  }

  #detach(task: Task): void {
    const { lane } = task.terms;
    (task.goesFirst ? lane.key!.retries! : lane.tasks).remove(task);
    if (lane.tasks.size === 0) lane.key?.turns?.withdraw(lane.rank);
    if (--lane.size > 0) return;
    const level = this.#levels[lane.rank];
    (lane.isParked ? level.parked : level).remove(lane);
    lane.isParked = false;
  }

  #shareIfContested(key: Key, arriving: Lane): void {
    const strides = this.#strides;
    if (!strides || key.turns || !key.lanes.some((lane) => lane !== arriving && lane?.size)) return;
    key.turns = new KeyTurns(
      strides.map((_, rank) => key.laneAt(rank).tasks),
      strides,
    );
  }

  #endClaim(key: Key): void {
    this.unpark(key);
    key.claimant = undefined;
  }
}
