import { condensation, Graph, topologicalLayers } from '@ordkit/graph';
import { UNWATCHED, type OnProgress } from '../progress';
import type { NamedGraph } from '../readers/graphs/builder';
import { compareText, counted } from '../text';

/** The order of a graph that may have cycles. A layer needs only earlier layers and its own cycles. */
export interface DependencyOrder {
  /** The vertices of each layer, by name, with those of a cyclic group side by side. */
  layers: number[][];
  /** The vertices of each cyclic group. */
  cycles: number[][];
  /** The number, from 1, of each vertex's cyclic group, or 0. */
  cycleOf: number[];
  summary: string;
}

/** Orders a graph by treating each cyclic group as one vertex. O(V log V + E). */
export function dependencyOrder(
  { names, needs }: NamedGraph,
  onProgress: OnProgress = UNWATCHED,
): DependencyOrder {
  onProgress({ step: 'Ordering' });
  const graph = new Graph<number>();
  needs.forEach((earlier, vertex) => {
    graph.addVertex(vertex);
    for (const need of earlier) graph.addEdge(need, vertex);
  });
  // Sorting makes the result independent of the order of the file.
  const byName = (left: number, right: number): number => compareText(names[left], names[right]);
  const layers = topologicalLayers(condensation(graph)).map((groups) =>
    groups.map((group) => group.toSorted(byName)).sort((left, right) => byName(left[0], right[0])),
  );
  const cycles = layers
    .flat()
    .filter(([first, second]) => second !== undefined || graph.hasEdge(first, first));
  const cycleOf = names.map(() => 0);
  cycles.forEach((members, index) => members.forEach((member) => (cycleOf[member] = index + 1)));
  const summary = [
    counted(names.length, 'vertex', 'vertices'),
    counted(graph.edgeCount, 'edge'),
    counted(layers.length, 'layer'),
    counted(cycles.length, 'cyclic group'),
  ].join(', ');
  return { layers: layers.map((groups) => groups.flat()), cycles, cycleOf, summary };
}
