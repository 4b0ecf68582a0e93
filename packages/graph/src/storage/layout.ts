/*
 * An edge is eight 32-bit cells, so that it fills half a cache line:
 *
 *   to, next, previous | from, next, previous | weight (a double, two cells)
 *
 * Each group of three is a half edge: the vertex at the far end, and its links in one list. The
 * first half is in the outgoing list of `from` and the second in the incoming list of `to`. In an
 * undirected graph both are in outgoing lists, so that algorithms need no second case.
 *
 * A half edge is named by the offset of its first cell, and an edge by its first half. The record
 * at offset 0 is never used, which lets 0 mean "none".
 */
export const EDGE_CELLS = 8;
export const NEXT = 1;
export const PREVIOUS = 2;
export const SECOND_HALF = 3;

// A vertex is six cells: the first half edge, the last and the length of its outgoing list, then the
// same of its incoming list.
export const VERTEX_CELLS = 6;
export const OUTGOING = 0;
export const INCOMING = 3;
export const LAST = 1;
export const LENGTH = 2;

/** Which of a vertex's two lists. */
export type Side = typeof OUTGOING | typeof INCOMING;

/** Room for seven edges. */
export const INITIAL_CELLS = 64;

/** Two index entries for each edge record keep the probe sequences short. */
export const CELLS_PER_INDEX_ENTRY = 4;

/** Holes tolerated whatever the size, so that a tiny graph is not copied on every removal. */
export const SPARE_HOLES = 32;

/** 2^27 edges. Offsets stay below 2^30, which every engine keeps as unboxed integers. */
export const MAX_CELLS = 1073741824;

/** Where the weight of either half of an edge is, counted in doubles. */
export function weightSlot(half: number): number {
  return (half >> 1) | 3;
}

/** Where the data of either half of an edge is: the edge's number. */
export function dataSlot(half: number): number {
  return half >> 3;
}
