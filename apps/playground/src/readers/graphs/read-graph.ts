import { GraphBuilder, type PackedGraph } from '../../packed/packed-graph';
import type { OnProgress } from '../../progress';
import { excerpt } from '../../text';
import { readInto, type Formats, type Recogniser } from '../formats';
import { InputError } from '../input-error';
import { noteLookalikes } from '../lookalikes';
import type { Settings } from '../options';
import { WANTED } from '../signatures';
import { Source } from '../source';
import { delimitedTable } from '../tables/delimited';
import { markdownTable } from '../tables/markdown';
import { wordTable } from '../tables/spaced';
import { isFull, mostly, PREAMBLE_ROWS, usualWidth, type Row, type Table } from '../tables/table';
import { arrowList } from './arrows';
import { dotGraph } from './dot';
import { edgeTable, isEdge, isGraphHeader } from './edge-table';
import { jsonDependencies, jsonEdges, otherJson } from './json-graphs';
import { npmLockfile } from './npm-lock';
import { pnpmLockfile } from './pnpm-lock';
import { yarnBerryLockfile, yarnClassicLockfile } from './yarn-lock';

/** A line of a Makefile or of YAML: "app: lib". */
const RULE = /^(- )?[^\s:]+ ?:(\s|$)|^- /;
const ONLY_SIGNS = /^[-=+*:;,<>{}()[\]|&]+$/;

function isRuleList({ sample }: Source): boolean {
  return mostly(sample, ({ text }) => RULE.test(text));
}

/** Words are a table only if they are headed, or pairs of names, or the user chose two columns. */
function wordColumns(source: Source): Table | undefined {
  const table = wordTable(source);
  const width = usualWidth(table.top);
  const full = table.top.filter(isFull);
  const isNames = ({ cells }: Row): boolean =>
    !cells.some((cell) => ONLY_SIGNS.test(cell) || cell.endsWith(':'));
  const isHeader = (row: Row): boolean => row.cells.length >= width && isGraphHeader(source, row);
  const isEven = mostly(full, (row) => row.cells.length === width && isNames(row));
  const isNumbers = mostly(full, ({ cells }) => cells.every((cell) => /^[\d.]+$/.test(cell)));
  const isNamed = source.settings.fromColumn || table.top.slice(0, PREAMBLE_ROWS).some(isHeader);
  const isPairs = mostly(full, (row) => isEdge(row) && isNames(row));
  return isPairs || (isEven && (isNamed || isNumbers)) ? table : undefined;
}

function edgesIn(findTable: (source: Source) => Table | undefined): Recogniser<GraphBuilder> {
  return (source) => {
    const table = isRuleList(source) ? undefined : findTable(source);
    return table && edgeTable(source, table);
  };
}

const FORMATS: Formats<GraphBuilder> = {
  kind: 'order',
  marked: [
    npmLockfile,
    jsonEdges,
    jsonDependencies,
    otherJson,
    pnpmLockfile,
    yarnBerryLockfile,
    yarnClassicLockfile,
    dotGraph,
  ],
  plain: [edgesIn(markdownTable), arrowList, edgesIn(delimitedTable), edgesIn(wordColumns)],
  refuse(source) {
    const [{ text, line }] = source.sample;
    if (/\s--\s/.test(text))
      return new InputError('an undirected graph has no order; write "first -> second"', line);
    const cause = isRuleList(source)
      ? 'this looks like a Makefile or YAML, where "a: b" could mean either order; write "first -> second"'
      : `lines such as ${excerpt(text)} are no edges; ${WANTED.order}`;
    return new InputError(cause, line);
  },
};

/** The graph in a lockfile, a diagram or a list of edges, and how it was read. O(size). */
export function readGraph(
  text: string,
  settings: Settings = {},
  onProgress?: OnProgress,
): { graph: PackedGraph; notes: string[] } {
  const source = new Source(text, settings, onProgress);
  const builder = new GraphBuilder();
  readInto(builder, source, FORMATS);
  if (builder.names.size === 0) throw new InputError('the graph is empty');
  onProgress?.({ step: 'Linking' });
  noteLookalikes(source, builder.names);
  return { graph: builder.finish(settings.reverse), notes: source.notes() };
}
