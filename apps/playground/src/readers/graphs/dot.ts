import parseDot, { type Attr, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { checkFormatSize } from '../limits';
import { MARKED } from '../marks';
import { parseAs } from '../parse';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { forParser } from './dot-tokens';
import { sayDirection } from './edges';

/** A directed graph in Graphviz's DOT language. O(size + edges). */
export function dotGraph(source: Source): Reader<GraphBuilder> | undefined {
  if (!MARKED.dot.mark.test(source.head)) return undefined;
  return {
    format: 'a Graphviz graph',
    read(graph) {
      checkFormatSize('DOT', source.text);
      const [first, second] = parseAs('DOT', forParser(source.text), parseDot);
      if (second) throw new InputError('the file holds several graphs; give one');
      if (first.type === 'graph') {
        throw new InputError('an undirected graph has no order; give a "digraph"');
      }
      const labels = addStatements(graph, first.children);
      graph.labels = distinctLabels(labels, graph);
      if (labels.size > 0) source.say('Vertices go by their labels, where they have one.');
      sayDirection(source, 'In "a -> b"', 'a', 'b');
    },
  };
}

/** Adds the nodes by their ids, since a label may come after its node's edges. Gives the labels. */
function addStatements(graph: GraphBuilder, statements: Stmt[]): Map<string, string> {
  const labels = new Map<string, string>();
  const subgraphs = new Map<unknown, string[]>();

  function nodesOf(side: Subgraph | NodeId): string[] {
    if (side.type === 'subgraph') {
      // A subgraph that is named again has its earlier nodes too.
      const nodes = [
        ...new Set([...(subgraphs.get(side.id) ?? []), ...side.children.flatMap(add)]),
      ];
      if (side.id !== undefined) subgraphs.set(side.id, nodes);
      return nodes;
    }
    const id = side.id as string | { value: string };
    const node = typeof id === 'string' ? id : id.value;
    graph.addVertex(node);
    return [node];
  }

  function add(statement: Stmt): string[] {
    if (statement.type === 'attr_stmt') return [];
    if (statement.type === 'subgraph') return nodesOf(statement);
    if (statement.type === 'node_stmt') {
      const [node] = nodesOf(statement.node_id);
      const label = labelIn(statement.attr_list);
      if (label && label !== node) labels.set(node, label);
      return [node];
    }
    const sides = statement.edge_list.map(nodesOf);
    for (let at = 1; at < sides.length; at++) {
      for (const tail of sides[at - 1]) for (const head of sides[at]) graph.addEdge(tail, head);
    }
    return sides.flat();
  }

  statements.forEach(add);
  return labels;
}

/** Nodes that share a label stay apart, each with its id beside the label. */
function distinctLabels(labels: Map<string, string>, { ids }: GraphBuilder): Map<string, string> {
  const uses = new Map<string, number>();
  for (const id of ids.keys()) {
    const name = labels.get(id) ?? id;
    uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return new Map(
    [...labels].map(([id, label]) => [id, uses.get(label)! > 1 ? `${label} (${id})` : label]),
  );
}

/** The text of a label. One that is HTML, or is built from the node's id, names nothing. */
function labelIn(attributes: Attr[]): string | undefined {
  const label = attributes.findLast(({ id }) => id === 'label')?.eq;
  if (typeof label !== 'string' || /(?<!\\)\\N/.test(label)) return undefined;
  return label
    .replace(/\\(.)/g, (_, escaped) => ('nlr'.includes(escaped) ? ' ' : escaped))
    .replaceAll('&amp;', '&')
    .trim();
}
