import type { Store } from './store.js';
import { zeros } from './zeros.js';

/** Edges between 0, 1, 2, ...: `v` leads to `targets` from `starts[v]` up to `starts[v + 1]`. */
export interface Adjacency {
  starts: Int32Array;
  targets: Int32Array;
}

/** A graph at one moment, with its vertices numbered in the order added. Edits do not reach it. */
export interface Snapshot<T> extends Adjacency {
  vertices: T[];
  directed: boolean;
}

/** Maps each id to the place of its vertex among the live ones. */
export function placesOf<T>(store: Store<T>): Int32Array {
  const places = zeros(store.values.length);
  let place = 0;
  for (const id of store.ids.values()) places[id] = place++;
  return places;
}

/** An undirected edge is listed from both ends. */
export function takeSnapshot<T>(store: Store<T>): Snapshot<T> {
  const { directed, values, ids, log } = store;
  const hasHoles = ids.size < values.length;
  const vertices = hasHoles ? Array.from(ids.keys()) : values.slice();
  const edges = log ?? store.edges;
  const ends = zeros(2 * edges.count);
  edges.copyEnds(ends);
  if (hasHoles) {
    const places = placesOf(store);
    for (let at = 0; at < ends.length; at++) ends[at] = places[ends[at]];
  }
  const adjacency = sortBySource(ends, vertices.length, directed);
  if (log) dropRepeats(adjacency);
  const { starts, targets } = adjacency;
  return { vertices, directed, starts, targets };
}

/**
 * Takes each edge's start and end, one after the other, and makes two sequential passes. Following
 * the table's linked lists instead would cost a cache miss for every edge.
 */
function sortBySource(ends: Int32Array, vertexCount: number, directed: boolean): Adjacency {
  const step = directed ? 2 : 1;
  const starts = zeros(vertexCount + 1);
  const targets = zeros(ends.length / step);
  for (let at = 0; at < ends.length; at += step) starts[ends[at]]++;
  for (let vertex = 1; vertex <= vertexCount; vertex++) starts[vertex] += starts[vertex - 1];
  // Each entry now marks the end of its range. Filling backwards moves it to the start.
  for (let at = ends.length - step; at >= 0; at -= step) targets[--starts[ends[at]]] = ends[at ^ 1];
  return { starts, targets };
}

/** Keeps the first of each vertex's edges to the same target. */
function dropRepeats(adjacency: Adjacency): void {
  const { starts, targets } = adjacency;
  // For each target, one more than the last vertex that led to it.
  const reachedFrom = zeros(starts.length);
  let kept = 0;
  for (let next = 1, at = 0; next < starts.length; next++) {
    for (const end = starts[next]; at < end; at++) {
      const target = targets[at];
      if (reachedFrom[target] !== next) targets[kept++] = target;
      reachedFrom[target] = next;
    }
    starts[next] = kept;
  }
  if (kept < targets.length) adjacency.targets = targets.subarray(0, kept);
}

/** How many edges lead to each vertex. */
export function countIncoming({ starts, targets }: Adjacency): Int32Array {
  const counts = zeros(starts.length - 1);
  for (let at = 0; at < targets.length; at++) counts[targets[at]]++;
  return counts;
}
