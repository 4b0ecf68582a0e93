import type { Graph } from '../graph.js';
import { readDiagram, type DiagramOptions } from './diagram.js';

/**
 * Returns the graph in Graphviz's DOT language. Nodes are named `n0`, `n1` and so on, in the order
 * added. Labels are escaped, and weights other than 1 are written on their edges. O(V + E).
 */
export function toDot<T>(graph: Graph<T>, options: DiagramOptions<T> = {}): string {
  const { directed, labels, edges } = readDiagram('write DOT', graph, options);
  const lines = [directed ? 'digraph {' : 'graph {'];
  labels.forEach((label, node) => lines.push(`  n${node} [label="${escapeLabel(label)}"];`));
  for (const [from, to, weight] of edges) {
    const attributes = weight === 1 ? '' : ` [label="${weight}"]`;
    lines.push(`  n${from} ${directed ? '->' : '--'} n${to}${attributes};`);
  }
  return `${lines.join('\n')}\n}\n`;
}

/** Graphviz reads HTML entities and backslash codes such as `\N` even inside quotes. */
function escapeLabel(label: string): string {
  return label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n');
}
