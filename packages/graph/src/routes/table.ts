/**
 * Many distances at once, after Knopp, Sanders, Schultes, Schulz and Wagner (2007). Each vertex of one
 * side climbs once, and leaves its distance in a bucket wherever it passes. Each of the other side
 * then climbs once, and reads the buckets on its way.
 */
import { NO_VERTEX } from '../paths/search-state.js';
import type { Climb } from './climb.js';
import type { Query } from './query.js';

/** The buckets hold the climbs of this many vertices at a time, which bounds their memory. */
const BATCH = 4096;

interface Bucket {
  /** Whose distances these are, as indexes into the batch. */
  owners: number[];
  distances: number[];
}

interface Buckets {
  byVertex: Map<number, Bucket>;
  countInCore: number;
}

/** A row for each source, with its distance to each target. */
export function fillTable(
  { forward, backward }: Query,
  coreStart: number,
  sources: number[],
  targets: number[],
): number[][] {
  const rows = sources.map(() => targets.map(() => Infinity));
  // Only the readers cross the core, so they are the smaller side.
  const isByRow = sources.length <= targets.length;
  const [readers, reading] = isByRow ? [sources, forward] : [targets, backward];
  const [writers, writing] = isByRow ? [targets, backward] : [sources, forward];
  if (readers.length === 0) return rows;

  for (let first = 0; first < writers.length; first += BATCH) {
    const batch = writers.slice(first, first + BATCH);
    const buckets = fillBuckets(writing, coreStart, batch);
    const best = new Float64Array(batch.length);
    readers.forEach((reader, index) => {
      readBuckets(reading, reader, buckets, best.fill(Infinity));
      for (let owner = 0; owner < best.length; owner++) {
        if (isByRow) rows[index][first + owner] = best[owner];
        else rows[first + owner][index] = best[owner];
      }
    });
  }
  return rows;
}

/** Visits the vertices below the core at which a best path from `origin` may turn to descend. */
function climbFrom(climb: Climb, origin: number, visit: (vertex: number) => void): void {
  climb.begin(origin);
  while (climb.frontier.size > 0) {
    const vertex = climb.takeNext();
    if (vertex === NO_VERTEX || climb.isBypassed(vertex)) continue;
    visit(vertex);
    climb.expand(vertex);
  }
  climb.enterCore();
}

function fillBuckets(climb: Climb, coreStart: number, batch: number[]): Buckets {
  const byVertex = new Map<number, Bucket>();
  let countInCore = 0;
  batch.forEach((origin, owner) => {
    const leaveDistance = (vertex: number): void => {
      let bucket = byVertex.get(vertex);
      if (bucket === undefined) {
        bucket = { owners: [], distances: [] };
        byVertex.set(vertex, bucket);
        if (vertex >= coreStart) countInCore++;
      }
      bucket.owners.push(owner);
      bucket.distances.push(climb.distances[vertex]);
    };
    climbFrom(climb, origin, leaveDistance);
    while (climb.frontier.size > 0) leaveDistance(climb.takeNext());
  });
  return { byVertex, countInCore };
}

function readBuckets(climb: Climb, origin: number, buckets: Buckets, best: Float64Array): void {
  const tryRead = (vertex: number): boolean => {
    const bucket = buckets.byVertex.get(vertex);
    if (bucket !== undefined) improve(best, bucket, climb.distances[vertex]);
    return bucket !== undefined;
  };
  climbFrom(climb, origin, tryRead);
  let unread = buckets.countInCore;
  while (unread > 0 && climb.frontier.size > 0) {
    const vertex = climb.takeNext();
    if (vertex === NO_VERTEX) continue;
    if (tryRead(vertex)) unread--;
    if (unread > 0) climb.expand(vertex);
  }
}

function improve(best: Float64Array, { owners, distances }: Bucket, distanceHere: number): void {
  for (let at = 0; at < owners.length; at++) {
    const whole = distanceHere + distances[at];
    if (whole < best[owners[at]]) best[owners[at]] = whole;
  }
}
