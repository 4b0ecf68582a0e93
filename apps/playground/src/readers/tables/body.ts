import { counted, excerpt } from '../../text';
import { InputError } from '../input-error';
import { isComment, type Source } from '../source';
import { isMeasure, isNoResult } from './measures';
import { isFull, mostly, PREAMBLE_ROWS, usualWidth, type Row, type Table } from './table';

/** The rows of a table below its title and header. */
export interface Body {
  header: Row | undefined;
  width: number;
  /** The first rows. */
  top: Row[];
  /** Whether nothing showed if the first row is data. Whether its cells come back may still. */
  isFirstRowUnproven: boolean;
  /** Visits every row. O(size). */
  forEach(visit: (row: Row) => void): void;
}

/** What one kind of file knows of its tables. */
export interface BodyRules {
  /** Whether a row has headings that this kind of file knows. */
  isHeader(row: Row): boolean;
  /** Whether a row has the shape of data. By default, that is the usual number of cells. */
  fits?(row: Row): boolean;
}

/** Where a table starts among its top rows, and how that is known. */
interface Start {
  at: number;
  firstRow: 'header' | 'data' | 'unproven';
}

/** Parts a table into its title, header and body, and says so. Asks if it cannot tell. */
export function findBody(source: Source, table: Table, rules: BodyRules): Body {
  const commented = headerInComment(source, table, rules);
  const { at, firstRow }: Start = commented
    ? { at: 0, firstRow: 'data' }
    : findStart(source, table, rules);
  const header = commented ?? (firstRow === 'header' ? table.top[at] : undefined);
  const top = table.top.slice(firstRow === 'header' ? at + 1 : at);
  if (top.length === 0) throw new InputError('there is nothing below the header', header?.line);

  noteTitle(source, table.top.slice(0, at));
  source.say(header ? `Line ${header.line} is the header.` : 'There is no header.');
  return {
    header,
    width: header?.cells.length ?? usualWidth(top),
    top,
    isFirstRowUnproven: firstRow === 'unproven',
    forEach: (visit) =>
      table.forEach((row) => {
        if (row.line < top[0].line) return;
        if (isRepeat(row, header)) source.skip('repeated header', row.line);
        else visit(row);
      }),
  };
}

/** Tells the user which rows were left out as a title. */
export function noteTitle(source: Source, title: Row[]): void {
  if (title.length === 0) return;
  const first = excerpt(title[0].cells.join(' '));
  source.say(
    `Skipped ${counted(title.length, 'line')} of title, from line ${title[0].line}: ${first}`,
  );
}

/** The refusal of a first row that may be a header. */
export function askAboutHeader({ line, cells }: Row): InputError {
  const cause = `${excerpt(cells.join(', '))} could be a header or data`;
  return new InputError(`${cause}; set --header yes or --header no`, line);
}

/** Whether a row reads like headings, unlike the row below it. "n1" above "n2" does not. */
export function couldBeHeader({ top: [first, second], isFirstRowUnproven }: Body): boolean {
  const shapeOf = (cell = ''): string => cell.replace(/\d+/g, '0');
  const isWords = (cell: string, column: number): boolean =>
    /^\p{L}[\p{L}\d _-]+$/u.test(cell) &&
    !(/\d/.test(cell) && shapeOf(cell) === shapeOf(second.cells[column]));
  return isFirstRowUnproven && second !== undefined && first.cells.every(isWords);
}

/** Refuses a row that has more cells than the table is wide. */
export function checkWidth({ cells, line }: Row, width: number): void {
  if (cells.length <= width) return;
  const cause = `expected ${width} cells but found ${cells.length}`;
  throw new InputError(`${cause}; put quotes around a cell that holds the separator`, line);
}

/** Joined files have their header more than once. */
function isRepeat({ cells }: Row, header: Row | undefined): boolean {
  return (
    cells.length === header?.cells.length && cells.every((cell, at) => cell === header.cells[at])
  );
}

/** Public data sets often have their headings in the last comment: "# time, object, size". */
function headerInComment(source: Source, table: Table, rules: BodyRules): Row | undefined {
  const [first] = table.top;
  if (source.settings.header === 'no' || table.isHeaded || rules.isHeader(first)) return undefined;
  const comment = source.text.split('\n', first.line - 1).at(-1) ?? '';
  if (!isComment(comment)) return undefined;
  const row = { line: first.line - 1, cells: table.split(comment.replace(/^\s*\S+\s*/, '')) };
  return row.cells.length === usualWidth(table.top) && rules.isHeader(row) ? row : undefined;
}

function findStart(source: Source, table: Table, rules: BodyRules): Start {
  const told = source.settings.header;
  if (table.isHeaded) return { at: 0, firstRow: told === 'no' ? 'data' : 'header' };
  const width = usualWidth(table.top);
  const fits = rules.fits ?? (({ cells }) => cells.length === width);
  const preamble = table.top.slice(0, PREAMBLE_ROWS);
  const firstFit = Math.max(0, preamble.findIndex(fits));
  const isTitle = ({ cells }: Row): boolean =>
    !rules.fits || cells.length > 1 || /\s/.test(cells[0]);
  const untitled = preamble.slice(0, firstFit).findLastIndex(isTitle) + 1;
  if (told === 'no') return { at: untitled, firstRow: 'data' };

  // Below other data, such words are data too, unless a gap shows that those rows were a title.
  const known = preamble.findIndex(
    (row, at) =>
      rules.isHeader(row) &&
      (at <= firstFit || row.line > preamble[at - 1].line + 1 || !fits(preamble[at - 1])),
  );
  if (known >= 0) return { at: known, firstRow: 'header' };
  const typed = findByNumbers(table.top, width, fits, told === 'yes');
  if (told !== 'yes') return typed ?? { at: untitled, firstRow: 'unproven' };
  return typed?.firstRow === 'header' ? typed : { at: firstFit, firstRow: 'header' };
}

/** Where columns hold numbers, the header is the row with words in them, above the first number. */
function findByNumbers(
  rows: Row[],
  width: number,
  fits: (row: Row) => boolean,
  isHeaded: boolean,
): Start | undefined {
  const full = rows.filter(isFull);
  const numeric = [...Array(width).keys()].filter((column) => {
    const cells = full.slice(full.length > 1 ? 1 : 0).map((row) => row.cells[column] ?? '');
    return mostly(
      cells.filter((cell) => !isNoResult(cell)),
      isMeasure,
    );
  });
  const numberCells = ({ cells }: Row): string[] => numeric.map((column) => cells[column] ?? '');
  let start = rows.findIndex((row) => isFull(row) && numberCells(row).some(isMeasure));
  if (start < 0) return undefined;

  for (let at = start - 1; at >= 0; at--) {
    const words = numberCells(rows[at]).filter((cell) => !isNoResult(cell));
    if (!isFull(rows[at])) continue;
    if (words.length === 0 && fits(rows[at])) start = at;
    else if (words.length === 0 || at >= PREAMBLE_ROWS) break;
    else if (rows[at].cells.length < width || (rows[at].cells.length > width && !fits(rows[at])))
      break;
    // "Otters,about 12" and "Equipo,Ronda 1" have the same shape.
    else if (numeric.length === 1 && /\d/.test(words[0]) && !isHeaded)
      throw askAboutHeader(rows[at]);
    else return { at, firstRow: 'header' };
  }
  return { at: start > PREAMBLE_ROWS ? 0 : start, firstRow: 'data' };
}
