import { grown } from '#common/typed-arrays.js';
import { Frontier } from '../paths/frontier.js';

/*
 * A search numbers the states in the order in which it reaches them. Each such id has a record of
 * 32 bytes, seen through two views:
 *
 *   distance, estimate (doubles) | parent id, integer key, whether it waits to be expanded, unused
 */
export const DOUBLES = 4;
export const ESTIMATE = 1;
export const INTEGERS = 8;
export const PARENT = 4;
export const KEY = 5;
export const IS_WAITING = 6;

const FIRST_CAPACITY = 64;

/** The typed arrays of a search. They hold none of the user's values, and the next search reuses them. */
export class Workspace {
  integers = new Int32Array(FIRST_CAPACITY * INTEGERS);
  doubles = new Float64Array(this.integers.buffer);
  /**
   * With `states`, the id of each key. It is never cleared: an entry counts only if the current
   * search has given out that id, and the id's record has the same key.
   */
  idOfKey = new Int32Array(0);
  readonly frontier = new Frontier();
  isBusy = false;
  /** The workspace for a search that a callback of this one starts. */
  inner: Workspace | undefined;

  /** Of the first `count` ids, the one with the lowest estimate, and of those the cheapest. */
  nearestOf(count: number): number {
    const { doubles } = this;
    let best = 0;
    for (let at = DOUBLES; at < count * DOUBLES; at += DOUBLES) {
      if ((doubles[at + ESTIMATE] - doubles[best + ESTIMATE] || doubles[at] - doubles[best]) < 0)
        best = at;
    }
    return best / DOUBLES;
  }

  /** Makes room for the record of the next id. */
  reserve(id: number): void {
    if (id * INTEGERS < this.integers.length) return;
    this.integers = grown(this.integers, 2 * this.integers.length);
    this.doubles = new Float64Array(this.integers.buffer);
  }
}

/** The reference is weak, so that the garbage collector can free the arrays between searches. */
let kept: WeakRef<Workspace> | undefined;

/** A workspace that no search is using. */
export function idleWorkspace(): Workspace {
  let workspace = kept?.deref();
  if (!workspace) kept = new WeakRef((workspace = new Workspace()));
  while (workspace.isBusy) workspace = workspace.inner ??= new Workspace();
  return workspace;
}
