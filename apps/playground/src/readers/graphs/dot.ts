import parseDot, { type Attr, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { IntList } from '../../packed/int-list';
import { NameTable } from '../../packed/names';
import type { GraphBuilder } from '../../packed/packed-graph';
import type { Reader } from '../formats';
import { InputError, lineAt } from '../input-error';
import { checkCount, checkFormatSize } from '../limits';
import { parseAs } from '../parse';
import { MARKS } from '../signatures';
import type { Source } from '../source';
import { sayDirection } from './edges';
import { dotPieces } from './dot-pieces';

/** A directed graph in Graphviz's DOT language. */
export function dotGraph(source: Source): Reader<GraphBuilder> | undefined {
  if (!MARKS.dot.test(source.head)) return undefined;
  return {
    format: 'a Graphviz graph',
    read(graph) {
      checkFormatSize('DOT', source.text);
      const drawing = new Drawing();
      for (const { text, offset } of dotPieces(source.text)) {
        const graphs = parseAs('DOT', text, parseDot, () => lineAt(source.text, offset));
        if (graphs.length > 1) throw new InputError('the file holds several graphs; give one');
        if (graphs[0].type === 'graph') {
          throw new InputError('an undirected graph has no order; give a "digraph"');
        }
        drawing.add(graphs[0].children);
        source.reach(offset);
      }
      drawing.copyTo(graph);
      if (drawing.labels.size > 0) source.say('Vertices go by their labels, where they have one.');
      sayDirection(source, 'In "a -> b"', 'a', 'b');
    },
  };
}

/** The nodes and edges of the statements so far. A label may come after its node's edges. */
class Drawing {
  readonly labels = new Map<number, string>();
  readonly #ids = new NameTable();
  readonly #ends = new IntList();
  readonly #subgraphs = new Map<unknown, number[]>();

  /** Gives the nodes that the statements mention. */
  add(statements: Stmt[]): number[] {
    return statements.flatMap((statement) => {
      if (statement.type === 'attr_stmt') return [];
      if (statement.type === 'subgraph') return this.#nodesOf(statement);
      if (statement.type === 'node_stmt') {
        const [node] = this.#nodesOf(statement.node_id);
        const label = labelIn(statement.attr_list);
        if (label && label !== this.#ids.at(node)) this.labels.set(node, label);
        return [node];
      }
      const sides = statement.edge_list.map((side) => this.#nodesOf(side));
      for (let at = 1; at < sides.length; at++) this.#join(sides[at - 1], sides[at]);
      return sides.flat();
    });
  }

  /** Nodes that share a label stay apart, each with its id beside the label. */
  copyTo(graph: GraphBuilder): void {
    const uses = new Map<string, number>();
    for (const label of this.labels.values()) uses.set(label, (uses.get(label) ?? 0) + 1);
    const nameOf = (node: number): string => {
      const [id, label] = [this.#ids.at(node), this.labels.get(node)];
      if (label === undefined) return id;
      const namesake = this.#ids.find(label);
      const isTaken = uses.get(label)! > 1 || (namesake >= 0 && !this.labels.has(namesake));
      return isTaken ? `${label} (${id})` : label;
    };
    for (let node = 0; node < this.#ids.size; node++) graph.addVertex(nameOf(node));
    for (let at = 0; at < this.#ends.length; at += 2) {
      graph.addEdge(nameOf(this.#ends.at(at)), nameOf(this.#ends.at(at + 1)));
    }
  }

  #nodesOf(side: Subgraph | NodeId): number[] {
    if (side.type === 'subgraph') {
      // A subgraph that is named again has its earlier nodes too.
      const nodes = [
        ...new Set([...(this.#subgraphs.get(side.id) ?? []), ...this.add(side.children)]),
      ];
      if (side.id !== undefined) this.#subgraphs.set(side.id, nodes);
      return nodes;
    }
    const id = side.id as string | { value: string };
    return [this.#ids.add(typeof id === 'string' ? id : id.value)];
  }

  #join(tails: number[], heads: number[]): void {
    checkCount('edges', this.#ends.length / 2 + tails.length * heads.length);
    for (const tail of tails) {
      for (const head of heads) {
        this.#ends.push(tail);
        this.#ends.push(head);
      }
    }
  }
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
