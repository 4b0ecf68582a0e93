import type { OnProgress } from '../../progress';
import { readInto, type Formats } from '../formats';
import { InputError } from '../input-error';
import { noteLookalikes } from '../names';
import type { Settings } from '../options';
import { Source } from '../source';
import { delimitedTable } from '../tables/delimited';
import { markdownTable } from '../tables/markdown';
import { wordTable } from '../tables/spaced';
import {
  isFull,
  mostly,
  PREAMBLE_ROWS,
  tableReader,
  usualWidth,
  type Row,
  type Table,
} from '../tables/table';
import { arrowList } from './arrows';
import { GraphBuilder, type NamedGraph } from './builder';
import { dotGraph } from './dot';
import { isEdge, isGraphHeader, readEdgeTable } from './edge-table';
import { jsonDependencies, jsonEdges } from './json-graphs';
import { npmLockfile } from './npm-lock';
import { pnpmLockfile } from './pnpm-lock';
import { yarnBerryLockfile, yarnClassicLockfile } from './yarn-lock';

/** Lines such as "app: lib" and "flask>=2.0,<3" split into cells, and are no rows. */
const STATEMENT = /^(- )?[^\s:]+ ?:(\s|$)|^- |^[\w.-]+[<>=~]=\d/;
const ONLY_SIGNS = /^[-=+*:;,<>{}()[\]|&─│├└]+$/;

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

const [markdown, ...otherTables] = [markdownTable, delimitedTable, wordColumns].map((findTable) =>
  tableReader(
    (source) =>
      mostly(source.sample, ({ text }) => STATEMENT.test(text)) ? undefined : findTable(source),
    ['fromColumn', 'toColumn'],
    readEdgeTable,
  ),
);

const FORMATS: Formats<GraphBuilder> = {
  kind: 'order',
  marked: [
    npmLockfile,
    jsonEdges,
    jsonDependencies,
    pnpmLockfile,
    yarnBerryLockfile,
    yarnClassicLockfile,
    dotGraph,
  ],
  plain: [markdown, arrowList, ...otherTables],
};

/** The graph in a lockfile, a diagram or a list of edges, and how it was read. O(size). */
export function readGraph(
  text: string,
  settings: Settings = {},
  onProgress?: OnProgress,
): { graph: NamedGraph; notes: string[] } {
  const source = new Source(text, settings, onProgress);
  const builder = new GraphBuilder();
  readInto(builder, source, FORMATS);
  if (builder.ids.size === 0) throw new InputError('the graph is empty');
  onProgress?.({ step: 'Linking' });
  const graph = builder.finish(settings.reverse);
  noteLookalikes(source, graph.names);
  return { graph, notes: source.notes() };
}
