import type { Graph } from '../graph.js';
import { readDiagram, type DiagramOptions } from './diagram.js';

/*
 * Mermaid draws a label as HTML or, with `htmlLabels: false`, as SVG text. Only in HTML does it
 * decode entities other than those of "&", "<" and ">". So a label takes the first form that holds
 * it: between quotes, as a YAML string, or in entities with HTML labels switched on.
 */

/** What Mermaid's parser acts on even between quotes. */
const SYNTAX = /["`#%]|direction\s|^\s|\s$|^$/;
/** What it acts on in the parsed label: a formula, an icon or a line break. */
const MARKUP = /\$\$.*\$\$|fa[bklrs]?:fa-|\\[nN]/;
/** Mermaid hides entities behind these pairs, and replaces them even in the finished drawing. */
const PLACEHOLDER = /ﬂ(?=°)|¶(?=ß)/g;
const NEEDS_HTML = '%%{init: {"htmlLabels": true, "flowchart": {"htmlLabels": true}}}%%';
/** In pixels, under Mermaid's default font and settings. */
const WIDEST_CHARACTER = 16;
const USUAL_WIDTH = 120;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt' };

/**
 * Returns the graph as a Mermaid flowchart. Nodes are named `n0`, `n1` and so on, in the order
 * added. Labels are escaped, and weights other than 1 are written on their edges. O(V + E).
 */
export function toMermaid<T>(graph: Graph<T>, options: DiagramOptions<T> = {}): string {
  const { directed, labels, edges } = readDiagram('write Mermaid', graph, options);
  const lines = ['flowchart TD'];
  if (labels.some((label) => MARKUP.test(label))) lines.push(`  ${NEEDS_HTML}`);
  else lines.push(...roomForEntities(labels));
  labels.forEach((label, node) =>
    lines.push(`  n${node}${shapeOf(label.replace(PLACEHOLDER, '$&\u2060'))}`),
  );
  for (const [from, to, weight] of edges) {
    const text = weight === 1 ? '' : `|"${weight}"|`;
    lines.push(`  n${from} ${directed ? '-->' : '---'}${text} n${to}`);
  }
  return `${lines.join('\n')}\n`;
}

/** SVG text breaks a word that is too wide anywhere, even inside an entity. So such a word must fit. */
function roomForEntities(labels: string[]): string[] {
  const words = labels.flatMap((label) => label.split(/\s/).filter((word) => /[&<>]/.test(word)));
  const width = words.reduce(
    (most, word) => Math.max(most, WIDEST_CHARACTER * asHtml(word).length),
    0,
  );
  return width > USUAL_WIDTH ? [`  %%{init: {"flowchart": {"wrappingWidth": ${width}}}}%%`] : [];
}

function asHtml(label: string): string {
  return label.replace(/[&<>]/g, (sign) => `&${ENTITIES[sign]};`).replaceAll('\n', '<br>');
}

function shapeOf(label: string): string {
  if (MARKUP.test(label)) return `["${asEntities(label)}"]`;
  const html = asHtml(label);
  return SYNTAX.test(label) ? `@{ label: "${asYaml(html)}", labelType: text }` : `["${html}"]`;
}

function asYaml(html: string): string {
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // With an empty label, a node would show its id.
  return (html || ' ').replace(/["`#%\\^]|(?<=direction)\s/g, escape);
}

/** A line break is not `<br>` here, because a tag would make Mermaid decode the entities early. */
function asEntities(label: string): string {
  return label.replace(/[^\p{L}\p{N}]/gu, (sign) =>
    sign === '\n' ? '\\n' : `#${sign.codePointAt(0)};`,
  );
}
