import type { GraphBuilder } from '../../packed/packed-graph';
import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import type { Source } from '../source';
import { askAboutHeader, checkWidth, couldBeHeader, findBody, type Body } from '../tables/body';
import { chosenColumn, columnsHeaded, holdsChoice, listColumns } from '../tables/columns';
import { isNumeric } from '../tables/measures';
import { isFull, mostly, type Row, type Table } from '../tables/table';
import { addDependencies, DEPENDENCIES_HEADING, findTaskColumn } from './dependency-column';
import { sayDirection } from './edges';

/** Pairs of headings: that of the vertex which comes first, then that of the one which follows. */
const HEADINGS = [
  [/^from( ?node)?( ?id)?$/, /^to( ?node)?( ?id)?$/],
  [/^(source|src)( ?node)?( ?id)?$/, /^(target|destination|dest|dst)( ?node)?( ?id)?$/],
  [/^before$/, /^after$/],
  [/^parent( ?id)?$/, /^child( ?id)?$/],
  [/^predecessor$/, /^successor$/],
];
const CHOOSE = 'choose two with --from-column and --to-column';

/** Whether a row is two names and perhaps a weight. O(1). */
export function isEdge({ cells }: Row): boolean {
  return cells.length === 2 || (cells.length === 3 && isNumeric(cells[2]));
}

/** Whether a row heads a table of edges or of dependencies. O(cells). */
export function isGraphHeader({ settings }: Source, row: Row): boolean {
  if (row.cells.length < 2) return false;
  if (holdsChoice(row, settings.fromColumn, settings.toColumn) || headedPair(row)) return true;
  return columnsHeaded(row, DEPENDENCIES_HEADING).length > 0;
}

/** Reads the edges from two columns of a table in any notation. */
export function edgeTable(source: Source, table: Table): Reader<GraphBuilder> {
  const isChosen = (source.settings.fromColumn ?? source.settings.toColumn) !== undefined;
  const isHeader = (row: Row): boolean => isGraphHeader(source, row);
  return {
    format: table.format,
    takes: ['header', 'fromColumn', 'toColumn'],
    read(graph) {
      const hasPairs = !isChosen && table.top.filter(isEdge).length > table.top.length / 4;
      const body = findBody(source, table, { isHeader, fits: hasPairs ? isEdge : undefined });
      const [from, to] = findColumns(source, body);
      const [first, second] = [from, to].map(
        (column) => `column ${listColumns([column], body.header)}`,
      );
      if (columnsHeaded(body.header, DEPENDENCIES_HEADING).includes(from)) {
        sayDirection(source, 'In a row', `each name in ${first}`, second);
        addDependencies(source, graph, body, from, to);
      } else {
        sayDirection(source, 'In a row', first, second);
        addPairs(graph, body, from, to, isChosen);
      }
    },
  };
}

function headedPair(header: Row | undefined): number[] | undefined {
  return HEADINGS.map((pair) => pair.map((pattern) => columnsHeaded(header, pattern)))
    .find((sides) => sides.every(({ length }) => length === 1))
    ?.flat();
}

/** The columns of the earlier and the later vertex. An option may name one or both. */
function findColumns(source: Source, body: Body): number[] {
  const { header, width, top } = body;
  const refusal = (cause: string): InputError => new InputError(cause, (header ?? top[0]).line);
  let from = chosenColumn(source, 'fromColumn', body);
  let to = chosenColumn(source, 'toColumn', body);
  if (from !== undefined && from === to) throw refusal('the two columns must differ');

  const lists = columnsHeaded(header, DEPENDENCIES_HEADING);
  const isPlain = lists.length === 0 && (width === 2 || mostly(top.filter(isFull), isEdge));
  const pair = headedPair(header) ?? (isPlain && (!header || width <= 3) ? [0, 1] : undefined);
  if (pair) {
    const partnerOf = (column: number): number | undefined =>
      pair.includes(column) ? pair[1 - pair.indexOf(column)] : undefined;
    from ??= to === undefined ? pair[0] : partnerOf(to);
    to ??= partnerOf(from!);
  } else {
    if (lists.length === 1 && to !== lists[0]) from ??= lists[0];
    if (lists.includes(from!)) to ??= findTaskColumn(body, from!);
  }
  if (from !== undefined && to !== undefined) return [from, to];
  const columns = listColumns([...Array(width).keys()], header);
  throw refusal(`the edges could be in any of the columns ${columns}; ${CHOOSE}`);
}

function addPairs(
  graph: GraphBuilder,
  body: Body,
  from: number,
  to: number,
  isChosen: boolean,
): void {
  const { header, top } = body;
  const opening = (header ?? top[0]).cells;
  const [openingFrom, openingTo] = [opening[from], opening[to]];
  let comesBack = false;
  body.forEach((row) => {
    const { cells, line } = row;
    if (header) checkWidth(row, body.width);
    else if (!isChosen && cells.length > 1 && !isEdge(row)) {
      throw new InputError(
        `expected two names but found ${cells.length} cells in ${excerpt(cells.join(' '))}; ` +
          `put quotes around a name that holds the separator, or ${CHOOSE}`,
        line,
      );
    }
    const [earlier, later] = [cells[from], cells[to]];
    if (earlier && later) graph.addEdge(earlier, later);
    else if (earlier || later) graph.addVertex(earlier || later);
    else throw new InputError('both names are missing', line);
    if (line > top[0].line) {
      comesBack ||=
        earlier === openingFrom ||
        earlier === openingTo ||
        later === openingFrom ||
        later === openingTo;
    }
  });
  if (!comesBack && couldBeHeader(body)) throw askAboutHeader(top[0]);
}
