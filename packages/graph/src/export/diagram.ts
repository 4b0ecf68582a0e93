import { checkFunction } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { Edge, Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { placesOf } from '../storage/snapshot.js';

/** The options of `toDot` and `toMermaid`. */
export interface DiagramOptions<T> {
  /** The text of a vertex. By default a string is itself, and other values get a short preview. */
  label?: ((vertex: T) => string) | undefined;
}

/** What both formats draw. Nodes go by number, so vertices that print alike stay apart. */
export interface Diagram {
  directed: boolean;
  /** Unescaped text, in which `\n` is the only control character. */
  labels: string[];
  edges: Edge<number>[];
}

/** Where Unicode keeps a visible picture of each ASCII control character. */
const CONTROL_PICTURES = 0x2400;

const OPTIONS: OptionNames<DiagramOptions<unknown>> = { label: true };

export function readDiagram<T>(
  action: string,
  graph: Graph<T>,
  options: DiagramOptions<T>,
): Diagram {
  checkOptions(action, options, OPTIONS);
  const { label = defaultLabel } = options;
  checkFunction(action, 'label', label);
  const store = storeOf(action, graph);
  const places = placesOf(store);
  const edges: Edge<number>[] = [];
  store.edges.forEach((from, to, weight) => edges.push([places[from], places[to], weight]));

  // The user's code runs last, when an edit of the graph can no longer matter.
  const labels = graph.vertices().map((vertex) => {
    const text = label(vertex);
    if (typeof text !== 'string') refuseType(action, 'label must return a string', text);
    return printable(text);
  });
  return { directed: store.edges.directed, labels, edges };
}

function defaultLabel(vertex: unknown): string {
  return typeof vertex === 'string' ? vertex : describe(vertex);
}

/** Replaces what SVG cannot hold: control characters and halves of surrogate pairs. */
function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => {
    if (character === '\n') return character;
    return character < ' '
      ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0))
      : '\ufffd';
  });
}
