import { ENTRY_CELLS, LINK, listOf, weightOf } from './layout.js';
import type { Network } from './network.js';
import { QUICK_STEPS, type Pacer } from './pacer.js';

/**
 * A contracted network without gaps, as `layout.ts` describes. A vertex goes by its rank, which is
 * its turn to be taken out. So the few that most queries pass lie together at the end.
 */
export interface Hierarchy {
  vertexCount: number;
  /** The lowest rank of the core. Below it, every entry leads to a higher rank. */
  coreStart: number;
  split: number;
  /** A list ends where the next one starts. */
  starts: Int32Array;
  cells: Int32Array;
  weights: Float64Array;
  parts: Int32Array;
}

/** Packs a network out of which the vertices in `order` were taken, and gives each place its rank. */
export async function pack(
  network: Network,
  order: number[],
  pacer: Pacer,
): Promise<{ hierarchy: Hierarchy; ranks: Int32Array }> {
  const { vertexCount, split } = network;
  const repeat = (count: number, step: (index: number) => void): Promise<void> =>
    pacer.repeat(count, QUICK_STEPS, pacer.progress, step);

  const ranks = new Int32Array(vertexCount).fill(-1);
  const listCount = vertexCount << split;
  const starts = new Int32Array(listCount + 1);
  const newListOf = (list: number): number => listOf(split, ranks[list >> split], list);
  let nextInCore = order.length;
  await repeat(order.length, (rank) => (ranks[order[rank]] = rank));
  await repeat(listCount, (list) => {
    if (ranks[list >> split] < 0) ranks[list >> split] = nextInCore++;
    starts[newListOf(list) + 1] = network.lengthOf(list) * ENTRY_CELLS;
  });
  await repeat(listCount, (list) => (starts[list + 1] += starts[list]));

  const cells = new Int32Array(starts[listCount]);
  const weights = new Float64Array(cells.buffer);
  await repeat(listCount, (list) => {
    let to = starts[newListOf(list)];
    for (let from = network.starts[list]; from < network.ends[list]; from += ENTRY_CELLS) {
      cells[to] = ranks[network.cells[from]];
      cells[to + LINK] = network.cells[from + LINK];
      weights[weightOf(to)] = network.weights[weightOf(from)];
      to += ENTRY_CELLS;
    }
  });

  const parts = network.parts.slice(0, network.linkCount);
  const coreStart = order.length;
  const hierarchy = { vertexCount, coreStart, split, starts, cells, weights, parts };
  return { hierarchy, ranks };
}
