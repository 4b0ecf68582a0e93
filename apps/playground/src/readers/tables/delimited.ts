import Papa from 'papaparse';
import { excerpt } from '../../text';
import { InputError } from '../input-error';
import { isComment, type Source } from '../source';
import { TOP_ROWS, trimCells, type Row, type Table } from './table';

/** In order of preference: "Otters;1,5" splits as evenly at its comma as at its semicolon. */
const DELIMITERS = new Map([
  ['\t', 'tab'],
  [';', 'semicolon'],
  [',', 'comma'],
  ['|', 'bar'],
]);
const SNIFFED_ROWS = 200;
const LONGEST_DOUBTED = 300;
/** Without pieces, the parser would hold every line of the file at once. */
const PIECE_CHARACTERS = 2 ** 19;
/** What a database's console draws around and below its rows. */
const FRAME = /^([-+=:]{3,}|\(\d+ rows?\)|sep=.?)$/i;

/** A quoted cell among spaces, such as a log's user agent. The commas in it separate nothing. */
const QUOTED_WORD = /(?<= )"[^"\n,;|\t][^"\n]*"(?= |$)/gm;

/** The file as CSV or one of its relatives, if a delimiter splits its first rows. */
export function delimitedTable(source: Source): Table | undefined {
  const { separator } = source.settings;
  const delimiter = separator
    ? [...DELIMITERS.keys()].find((sign) => DELIMITERS.get(sign) === separator)
    : findDelimiter(source.head);
  if (!delimiter) return undefined;
  if (!separator && delimiter === ',') checkCommas(source);
  // Papa Parse sees a quote only at the very start of a cell, but people type `a, "b, c"`.
  const spacedQuote = new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}]) +"(?!")`, 'gm');
  const text = source.text.replace(spacedQuote, '$1"');

  const top: Row[] = [];
  parseRows(source, text, delimiter, (row) => top.push(row) < TOP_ROWS);
  if (top.length === 0) return undefined;
  return {
    format: `a table separated by ${DELIMITERS.has(delimiter) ? `${DELIMITERS.get(delimiter)}s` : excerpt(delimiter)}`,
    delimiter,
    top,
    split: (comment) => trimCells(comment.split(delimiter)),
    forEach: (visit) =>
      parseRows(source, text, delimiter, (row) => {
        visit(row);
        return true;
      }),
  };
}

/** The delimiter that splits at least half of the first rows, or else frames them all, if any. */
function findDelimiter(head: string): string | undefined {
  const declared = /^"?sep=(.)"?\n/i.exec(head);
  if (declared) return declared[1];
  let best: { delimiter?: string; share: number } = { share: 0 };
  let framing: string | undefined;
  const unquoted = head.replace(QUOTED_WORD, 'word');
  for (const delimiter of DELIMITERS.keys()) {
    const { data } = Papa.parse<string[]>(unquoted, {
      delimiter,
      comments: '# ',
      preview: SNIFFED_ROWS,
    });
    const rows = data.filter((cells) => kindOf(trimCells(cells)) === 'content');
    const isSplit = rows.map((cells) => trimCells(cells).filter(Boolean).length > 1);
    const share = isSplit.filter(Boolean).length / rows.length;
    if (share >= 0.5 && share > best.share) best = { delimiter, share };
    // A table whose column is mostly empty is still a table, not a list of whole lines.
    const isFramed = rows.every(({ length }) => length >= rows[0].length);
    if (isFramed && rows[0]?.length > 1 && isSplit.includes(true)) framing ??= delimiter;
  }
  return best.delimiter ?? framing;
}

/** "Ann 1,200" and "Team 1,200" have the same shape, and so has a log's "10:00:00,123 GET /". */
function checkCommas({ sample }: Source): void {
  const lines = sample.filter(({ text }) => text.includes(','));
  const isInNumber = (text: string): boolean => /^[^,"]*\s\S*\d(,\d[^,\s]*)+(\s[^,]*)?$/.test(text);
  if (
    lines.length === 0 ||
    !lines.every(({ text }) => text.length < LONGEST_DOUBTED && isInNumber(text))
  )
    return;
  throw new InputError(
    `the comma in ${excerpt(lines[0].text)} may belong to a number; set --separator to comma or space`,
    lines[0].line,
  );
}

/** Visits the rows for as long as `visit` gives true. */
function parseRows(
  source: Source,
  text: string,
  delimiter: string,
  visit: (row: Row) => boolean,
): void {
  let offset = 0;
  let line = 1;
  const passLine = (): void => {
    offset = text.indexOf('\n', offset) + 1 || text.length;
    line++;
  };
  const config: Papa.ParseConfig<string[]> & { chunkSize: number } = {
    delimiter,
    newline: '\n',
    // The parser must know of comments, or a stray quote in one would swallow the rows after it.
    comments: '# ',
    chunkSize: PIECE_CHARACTERS,
    step: ({ data, errors }, parser) => {
      for (; text.startsWith('# ', offset); passLine()) source.skip('comment', line);
      if (errors.length > 0) throw new InputError('a quoted cell is not closed properly', line);
      const cells = trimCells(data);
      const kind = kindOf(cells);
      if (kind === 'comment') source.skip('comment', line);
      if (kind === 'content' && !visit({ line, cells })) parser.abort();
      for (let lines = countLines(data); lines > 0; lines--) passLine();
      source.reach(offset);
    },
  };
  Papa.parse(text, config);
}

function countLines(cells: string[]): number {
  let count = 1;
  for (const cell of cells) {
    if (cell.includes('\n')) count += cell.split('\n').length - 1;
  }
  return count;
}

function kindOf(cells: string[]): 'content' | 'comment' | 'nothing' {
  if (cells.every((cell) => cell === '' || FRAME.test(cell))) return 'nothing';
  // A lone "#" heads a column of row numbers.
  return isComment(cells[0]) && (cells[0] !== '#' || cells.length === 1) ? 'comment' : 'content';
}
