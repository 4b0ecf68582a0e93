/**
 * Turns stored sections back into a hierarchy. It does not rely on the checksum: every index is
 * checked, and the weights come from the graph.
 */
import type { Hierarchy } from '../hierarchy.js';
import { ENTRY_CELLS, LINK, weightOf } from '../layout.js';
import { checkIntact, type StoredRoutes } from './format.js';

/** The weight of the edge from one place to another, or Infinity if there is none. */
type WeightBetween = (from: number, to: number) => number;

interface Arcs {
  /** The rank at which each link ends. */
  ends: Int32Array;
  arcWeights: Float64Array;
}

export function rebuild(stored: StoredRoutes, weightBetween: WeightBetween): Hierarchy {
  const { ranks, coreStart, parts } = stored;
  checkIntact(coreStart >= 0 && coreStart <= ranks.length && parts.length % 2 === 0, 'header');
  checkRanks(ranks);
  return fillLists(stored, traceArcs(stored, weightBetween));
}

function checkRanks(ranks: Int32Array): void {
  const isTaken = new Uint8Array(ranks.length);
  for (let place = 0; place < ranks.length; place++) {
    checkIntact(isTaken[ranks[place]] === 0, 'rank');
    isTaken[ranks[place]] = 1;
  }
}

function traceArcs({ ranks, parts, split }: StoredRoutes, weightBetween: WeightBetween): Arcs {
  const ends = new Int32Array(parts.length);
  const arcWeights = new Float64Array(parts.length / 2);
  const isPlace = (place: number): boolean => place >= 0 && place < ranks.length;
  for (let link = 0; link < parts.length; link += 2) {
    if (parts[link] < 0) {
      const from = ~parts[link + 1];
      const to = ~parts[link];
      checkIntact(isPlace(from) && isPlace(to), 'edge');
      arcWeights[link >> 1] = weightBetween(from, to);
      checkIntact(arcWeights[link >> 1] < Infinity, 'edge');
      ends[link] = ranks[to];
      ends[link + 1] = ranks[from];
    } else {
      const first = parts[link];
      const second = parts[link + 1] ^ 1;
      checkIntact(first < link && second >= 0 && second < link, 'shortcut');
      // Where arcs are one-way, only their even links lead forward.
      checkIntact(ends[first] === ends[second ^ 1] && ((first | second) & split) === 0, 'shortcut');
      arcWeights[link >> 1] = arcWeights[first >> 1] + arcWeights[second >> 1];
      ends[link] = ends[second];
      ends[link + 1] = ends[first ^ 1];
    }
  }
  return { ends, arcWeights };
}

/** The lists must hold exactly the links that lead upwards or within the core, each once. */
function fillLists(stored: StoredRoutes, { ends, arcWeights }: Arcs): Hierarchy {
  const { ranks, lengths, links, parts, split, coreStart } = stored;
  const isDue = new Uint8Array(ends.length);
  let dueCount = 0;
  for (let link = 0; link < ends.length; link++) {
    isDue[link] = +(ends[link] >= Math.min(ends[link ^ 1], coreStart));
    dueCount += isDue[link];
  }
  checkIntact(dueCount === links.length, 'list');

  const starts = new Int32Array(lengths.length + 1);
  const cells = new Int32Array(links.length * ENTRY_CELLS);
  const weights = new Float64Array(cells.buffer);
  let count = 0;
  for (let list = 0; list < lengths.length; list++) {
    checkIntact(lengths[list] >= 0 && lengths[list] <= links.length - count, 'list');
    for (const end = count + lengths[list]; count < end; count++) {
      const link = links[count];
      const belongsHere = ends[link ^ 1] === list >> split && ((link ^ list) & split) === 0;
      checkIntact(isDue[link] === 1 && belongsHere, 'list');
      isDue[link] = 0;
      const entry = count * ENTRY_CELLS;
      cells[entry] = ends[link];
      cells[entry + LINK] = link;
      weights[weightOf(entry)] = arcWeights[link >> 1];
    }
    starts[list + 1] = count * ENTRY_CELLS;
  }
  checkIntact(count === links.length, 'list');
  return { vertexCount: ranks.length, coreStart, split, starts, cells, weights, parts };
}
