/**
 * Several queues over the same slots, each slot in at most one. A slot's links and the policy's
 * notes on it share one record of an Int32Array, so that a use touches few cache lines. Each queue
 * is a ring through a record of its own, and those records come before the slots'.
 */

export const NOWHERE = 0;
export const GHOSTS = 1;
export const WINDOW = 2;
export const HOT = 3;
export const COLD = 4;
const SEGMENTS = 5;

const NEWER = 0;
const OLDER = 1;
/** Which segment a slot is in. In a segment's own record, how many slots it has. */
export const PLACE = 2;
export const LAST_USE = 3;
export const NOTE = 4;
export const HITS = 5;
const RECORD = 6;

/** Where a slot's record starts. */
export function recordOf(slot: number): number {
  return (slot + SEGMENTS) * RECORD;
}

export function slotOf(record: number): number {
  return ((record / RECORD) | 0) - SEGMENTS;
}

/** Empty segments, with the record of slot 0, which stays nowhere. */
export function createCells(): Int32Array {
  const cells = new Int32Array(recordOf(1));
  for (let ring = 0; ring < recordOf(0); ring += RECORD) cells.fill(ring, ring, ring + PLACE);
  return cells;
}

export function sizeOf(cells: Int32Array, segment: number): number {
  return cells[segment * RECORD + PLACE];
}

/** The record that has been in a segment longest. The segment must not be empty. */
export function oldestOf(cells: Int32Array, segment: number): number {
  return cells[segment * RECORD + NEWER];
}

/** Takes a record out of its segment. */
export function leave(cells: Int32Array, record: number): void {
  const newer = cells[record + NEWER];
  const older = cells[record + OLDER];
  cells[older + NEWER] = newer;
  cells[newer + OLDER] = older;
  cells[cells[record + PLACE] * RECORD + PLACE]--;
  cells[record + PLACE] = NOWHERE;
}

/** Makes a record that is nowhere the newest of a segment. */
export function enter(cells: Int32Array, record: number, segment: number): void {
  const ring = segment * RECORD;
  const older = cells[ring + OLDER];
  cells[record + NEWER] = ring;
  cells[record + OLDER] = older;
  cells[record + PLACE] = segment;
  cells[older + NEWER] = record;
  cells[ring + OLDER] = record;
  cells[ring + PLACE]++;
}

/** The slots of some segments, each from newest to oldest. */
export function slotsIn(cells: Int32Array, segments: number[]): number[] {
  const slots: number[] = [];
  for (const segment of segments) {
    const ring = segment * RECORD;
    for (let at = cells[ring + OLDER]; at !== ring; at = cells[at + OLDER]) slots.push(slotOf(at));
  }
  return slots;
}
