import { IntList } from '../packed/int-list';
import { compareNames, type Names } from '../packed/names';
import {
  groupBySource,
  linksOf,
  vertexCountOf,
  type Links,
  type PackedGraph,
} from '../packed/packed-graph';
import { UNWATCHED, type OnProgress } from '../progress';
import { counted } from '../text';
import { stratify } from './strata';

/** The order of a graph that may have cycles. A layer needs only earlier layers and its own cycles. */
export interface DependencyOrder {
  /** The vertices of each layer, by name, with those of a cyclic group side by side. */
  layers: Links;
  /** Where each cyclic group begins and ends in `layers.targets`. */
  cycles: { starts: Int32Array; ends: Int32Array };
  /** The number, from 1, of each vertex's cyclic group, or 0. */
  cycleOf: Int32Array;
  summary: string;
}

const COMPARISONS_PER_REPORT = 2 ** 20;

/** Orders a graph by treating each cyclic group as one vertex. O(V log V + E). */
export function dependencyOrder(
  { names, needs }: PackedGraph,
  onProgress: OnProgress = UNWATCHED,
): DependencyOrder {
  onProgress({ step: 'Ordering' });
  const { leaderOf, layerOf } = stratify(needs);
  const layerCount = layerOf.reduce((most, layer) => Math.max(most, layer + 1), 0);
  const vertices = layerOf.map((_, vertex) => vertex);
  const layers = groupBySource(layerOf, vertices, layerCount);
  sortByName(layers, leaderOf, names, onProgress);

  const [starts, ends] = [new IntList(), new IntList()];
  const cycleOf = new Int32Array(leaderOf.length);
  const sequence = layers.targets;
  for (let start = 0, end = 0; start < sequence.length; start = end) {
    const first = sequence[start];
    while (end < sequence.length && leaderOf[sequence[end]] === leaderOf[first]) end++;
    if (end - start === 1 && !needsItself(needs, first)) continue;
    starts.push(start);
    ends.push(end);
    for (let at = start; at < end; at++) cycleOf[sequence[at]] = starts.length;
  }
  const summary = [
    counted(vertexCountOf(needs), 'vertex', 'vertices'),
    counted(needs.targets.length, 'edge'),
    counted(layerCount, 'layer'),
    counted(starts.length, 'cyclic group'),
  ].join(', ');
  return { layers, cycles: { starts: starts.view(), ends: ends.view() }, cycleOf, summary };
}

/** The vertices of a cyclic group, by its number from 1. O(1). */
export function membersOf({ layers, cycles }: DependencyOrder, cycle: number): Int32Array {
  return layers.targets.subarray(cycles.starts[cycle - 1], cycles.ends[cycle - 1]);
}

function needsItself({ starts, targets }: Links, vertex: number): boolean {
  for (let at = starts[vertex]; at < starts[vertex + 1]; at++)
    if (targets[at] === vertex) return true;
  return false;
}

/** Makes the result independent of the order of the file. Each group gets its first name as leader. */
function sortByName(
  layers: Links,
  leaderOf: Int32Array,
  names: Names,
  onProgress: OnProgress,
): void {
  const firstOf = leaderOf.slice();
  leaderOf.forEach((leader, vertex) => {
    if (compareNames(names, vertex, firstOf[leader]) < 0) firstOf[leader] = vertex;
  });
  leaderOf.forEach((leader, vertex) => (leaderOf[vertex] = firstOf[leader]));

  let comparisons = 0;
  const compare = (left: number, right: number): number => {
    if (++comparisons % COMPARISONS_PER_REPORT === 0) onProgress({ step: 'Sorting the names' });
    const isOneGroup = leaderOf[left] === leaderOf[right];
    return isOneGroup
      ? compareNames(names, left, right)
      : compareNames(names, leaderOf[left], leaderOf[right]);
  };
  for (let layer = 0; layer < vertexCountOf(layers); layer++) {
    if (layers.starts[layer + 1] - layers.starts[layer] > 1) linksOf(layers, layer).sort(compare);
  }
}
