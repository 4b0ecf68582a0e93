import { excerpt } from '../../text';
import { InputError } from '../input-error';
import type { Source } from '../source';
import { askAboutHeader, checkWidth, couldBeHeader, findBody, type Body } from '../tables/body';
import { chosenColumn, columnsHeaded, holdsChoice, listColumns } from '../tables/columns';
import { isNumeric } from '../tables/measures';
import { isFull, mostly, type Row, type Table } from '../tables/table';
import type { GraphBuilder } from './builder';
import {
  DEPENDENCIES_HEADING,
  findTaskColumn,
  findUnheadedLists,
  holdsLists,
  itemsOf,
  NOTHING,
  TASK_HEADING,
  wholeId,
} from './task-columns';
import { addDependencies } from './task-table';
import { checkNotMatrix, sayDirection } from './edges';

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

/** Reads the edges from two columns of a table in any notation. O(size). */
export function readEdgeTable(source: Source, table: Table, graph: GraphBuilder): void {
  const isChosen = (source.settings.fromColumn ?? source.settings.toColumn) !== undefined;
  const hasPairs = !isChosen && table.top.filter(isEdge).length > table.top.length / 4;
  const isHeader = (row: Row): boolean => isGraphHeader(source, row);
  const body = findBody(source, table, { isHeader, fits: hasPairs ? isEdge : undefined });
  const lists = headedPair(body.header) ? [] : columnsHeaded(body.header, DEPENDENCIES_HEADING);
  const unheaded =
    isChosen || lists.length > 0 || headedPair(body.header) ? undefined : findUnheadedLists(body);
  const [from, to] = unheaded ?? findColumns(source, body);
  const [first, second] = [from, to].map((at) => `column ${listColumns([at], body.header)}`);
  if (!isChosen && !unheaded) checkShape(source, body);
  const comesBack = (cell: string): boolean =>
    body.top.slice(1).some(({ cells }) => cells.flatMap(itemsOf).includes(cell));
  const hasLists = holdsLists(body, from, to) || holdsLists(body, to, from);
  if (hasLists && couldBeHeader(body) && !body.top[0].cells.some(comesBack))
    throw askAboutHeader(body.top[0]);
  graph.isDirectionKnown = lists.includes(from);
  if (unheaded || lists.includes(from) || holdsLists(body, from, to)) {
    sayDirection(source, 'In a row', `each name in ${first}`, second);
    addDependencies(source, graph, body, [from, to]);
  } else if (holdsLists(body, to, from)) {
    sayDirection(source, 'In a row', first, `each name in ${second}`);
    addDependencies(source, graph, body, [to, from], true);
  } else {
    sayDirection(source, 'In a row', first, second);
    addPairs(source, graph, body, [from, to], isChosen);
  }
}

function headedPair(header: Row | undefined): number[] | undefined {
  // Beside a task, its predecessor and its successor are not the two ends of one edge.
  const isTaskTable = [/^predecessor$/, TASK_HEADING].every(
    (pattern) => columnsHeaded(header, pattern).length > 0,
  );
  if (isTaskTable) return undefined;
  return HEADINGS.map((pair) => pair.map((pattern) => columnsHeaded(header, pattern)))
    .find((sides) => sides.every(({ length }) => length === 1))
    ?.flat();
}

/** Refuses tables that have the shape of directed edges, and are something else. */
function checkShape({ head }: Source, { header, top, width }: Body): void {
  const says = /^[#%] *(undirected|sym)\b/im.test(head);
  if (says || (header && top.some(({ cells }) => /^undirected$/i.test(cells[2] ?? '')))) {
    throw new InputError(
      `the file says that its graph is undirected; to order it anyway, ${CHOOSE}`,
    );
  }
  if (!header) checkNotMatrix(top.map(({ cells }) => cells));
  const isScore = ({ cells }: Row): boolean => !isNumeric(cells[0]) && isNumeric(cells[1] ?? '');
  if (header && width === 2 && !headedPair(header) && top.every(isScore)) {
    throw new InputError(
      `this looks like scores, for pnpm demo rank; if they are edges, ${CHOOSE}`,
    );
  }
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
  // Under unknown headings, an id beside a name and a number would pass for a weighted edge.
  const firsts = new Set(top.map(({ cells }) => cells[0]));
  const isLinked = top.some(({ cells }) => firsts.has(cells[1]));
  const pair =
    headedPair(header) ??
    (isPlain && (!header || width === 2 || (width === 3 && isLinked)) ? [0, 1] : undefined);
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
  source: Source,
  graph: GraphBuilder,
  body: Body,
  [from, to]: number[],
  isChosen: boolean,
): void {
  const { header, top } = body;
  const opening = [top[0].cells[from], top[0].cells[to]];
  const isNumbered = top.every(({ cells }) => /^(\d+$|#)/.test(cells[0]));
  const allMatch = (column: number, pattern: RegExp): boolean =>
    top.some(({ cells }) => cells[column]) &&
    top.every(({ cells }) => !cells[column] || pattern.test(cells[column]));
  const floats = [from, to].find(
    (column) => allMatch(column, /^\d+\.0$/) && allMatch(from + to - column, /^\d+$/),
  );
  if (floats !== undefined) source.say(`In column ${floats + 1}, an id such as 1.0 is read as 1.`);
  const nameIn = ({ cells, line }: Row, column: number): string | undefined => {
    const cell = column === floats ? wholeId(cells[column] ?? '') : cells[column];
    if (!header || !NOTHING.test(cell)) return cell;
    source.skip('placeholder', line);
    return undefined;
  };
  let comesBack = false;
  body.forEach((row) => {
    const { cells, line } = row;
    if (isNumbered && cells[0].startsWith('#')) return source.skip('comment', line);
    if (header) checkWidth(row, body.width);
    else if (!isChosen && cells.length > 1 && !isEdge(row)) {
      throw new InputError(
        `expected two names but found ${cells.length} cells in ${excerpt(cells.join(' '))}; ` +
          `put quotes around a name that holds the separator, or ${CHOOSE}`,
        line,
      );
    }
    const [earlier, later] = [nameIn(row, from), nameIn(row, to)];
    if (earlier && later) graph.addEdge(earlier, later);
    else if (earlier || later) graph.addVertex(earlier || later!);
    else throw new InputError('both names are missing', line);
    comesBack ||= line > top[0].line && opening.some((name) => name === earlier || name === later);
  });
  if (!comesBack && couldBeHeader(body)) throw askAboutHeader(top[0]);
}
