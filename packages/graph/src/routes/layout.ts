/*
 * Routes are a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008). The vertices
 * are taken out one by one, and shortcuts keep the distances between the rest. Every shortest path
 * then has an equal that climbs to later vertices and descends again, so a query climbs from both
 * ends. The vertices that were not worth taking out are the core, which is searched as any graph is.
 *
 * An arc is an edge or a shortcut. It has two links, `2n` and `2n + 1`, one to walk it from each
 * end, so `link ^ 1` is the way back. `parts[link]` is the first of the two links that a shortcut
 * stands for, and `parts[link ^ 1] ^ 1` the second. For an edge it is `~place` of the far end.
 *
 * A vertex has a list for each way of searching: the arcs that leave it, and those that enter it. If
 * every edge has an equal one back, the two are one list. An entry of a list is four cells:
 *
 *   the far end | the link that leads there | the weight (a double, two cells)
 */
export const ENTRY_CELLS = 4;
export const LINK = 1;

/** Where the weight of an entry is, counted in doubles. */
export function weightOf(entry: number): number {
  return (entry >> 1) + 1;
}

/** The number of a vertex's list. `split` is 1 where a vertex has two, and 0 where it has one. */
export function listOf(split: number, vertex: number, way: number): number {
  return (vertex << split) | (way & split);
}
