import { ENTRY_CELLS, LINK } from '../layout.js';
import { contentsOf, type Routes } from '../routes.js';
import { encode } from './format.js';

/**
 * Returns the routes as bytes, which `loadRoutes` opens on any runtime and in any later release.
 * The bytes do not include the graph. O(V + E + the shortcuts).
 */
export function saveRoutes<T>(routes: Routes<T>): Uint8Array {
  const { hierarchy, ranks, fingerprint } = contentsOf('save routes', routes);
  const { split, coreStart, starts, cells } = hierarchy;
  const lengths = starts.subarray(1).map((end, list) => (end - starts[list]) / ENTRY_CELLS);

  // Arcs are numbered as the lists first mention them. The parts of a shortcut are in the lists of
  // the vertex that it passes, which has a lower rank than its ends, so they come before it.
  const newArcs = new Int32Array(hierarchy.parts.length / 2).fill(-1);
  let arcCount = 0;
  const renumber = (link: number): number => {
    if (newArcs[link >> 1] < 0) newArcs[link >> 1] = arcCount++;
    return 2 * newArcs[link >> 1] + (link & 1);
  };
  const links = new Int32Array(cells.length / ENTRY_CELLS).map((_, entry) =>
    renumber(cells[entry * ENTRY_CELLS + LINK]),
  );
  const parts = new Int32Array(hierarchy.parts.length);
  hierarchy.parts.forEach((part, link) => {
    parts[renumber(link)] = part < 0 ? part : renumber(part);
  });
  const byPlace = Int32Array.from(ranks.values());
  return encode({ fingerprint, split, coreStart, ranks: byPlace, lengths, links, parts });
}
