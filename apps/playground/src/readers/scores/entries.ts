import { excerpt, shorten } from '../../text';
import { InputError } from '../input-error';
import { checkCount } from '../limits';
import type { Body } from '../tables/body';
import { isMeasure, isNoResult, NOT_FINISHED } from '../tables/measures';
import type { Row } from '../tables/table';
import type { ScoreColumns } from './columns';
import { oddityFinder, type Oddity } from './doubts';
import { excuseFinder } from './unfinished';

/** One row of a table of scores. */
export interface Entry {
  line: number;
  name: string;
  /** The score as it is shown, and its value once it has been read. */
  text: string;
  value: number;
  /** The cell of each column of places. */
  places: string[];
  /** The other cells that are not empty, each after its heading. */
  details: string;
  /** How the row differs from most others, if it does. */
  oddity: Oddity | undefined;
  /** Why the row is left out, if it is. */
  excuse?: string;
}

const LONGEST_HEADING = 24;
const LONGEST_DETAILS = 400;

/** Every row, with the excuse of each that says it has no result. O(size). */
export function readEntries(body: Body, columns: ScoreColumns, hasTimes: boolean): Entry[] {
  const { name, score } = columns;
  const findExcuse = excuseFinder(body, columns, hasTimes);
  const findOddity = oddityFinder(body, columns);
  const labels = body.header?.cells.map((cell) => cell && `${shorten(cell, LONGEST_HEADING)}: `);
  const isOther = (cell: string, at: number): boolean =>
    cell !== '' && at !== score && !name.includes(at);
  const entries: Entry[] = [];
  let section: InputError | undefined;
  body.forEach((row) => {
    const { cells, line } = row;
    checkCount('scores', entries.length + 1);
    if (body.header || body.width === 2) checkExtraCells(row, body.width, score);
    const excuse = findExcuse(cells);
    const [first, second] = cells.filter(Boolean);
    if (second === undefined && NOT_FINISHED.test(first)) {
      const advice = 'delete this line, and write DNF for each such time';
      section ??= new InputError(
        `${excerpt(first)} may apply to the rows below it; ${advice}`,
        line,
      );
    }
    if (section && hasTimes && excuse === undefined) throw section;
    const details = cells.flatMap((cell, at) =>
      isOther(cell, at) ? (labels?.[at] ?? '') + cell : [],
    );
    entries.push({
      line,
      name: name
        .map((at) => cells[at] ?? '')
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim(),
      text: cells[score] ?? '',
      value: NaN,
      places: columns.places.map((at) => cells[at] ?? ''),
      details: shorten(details.join(', '), LONGEST_DETAILS),
      oddity: hasTimes ? findOddity(cells) : undefined,
      excuse: excuse === undefined ? undefined : excuse ? excerpt(excuse) : 'no score',
    });
  });
  return entries;
}

/** A remark may stand past the last heading. A number there may be the rest of the score. */
function checkExtraCells({ cells, line }: Row, width: number, score: number): void {
  const isInPlace = isMeasure(cells[score] ?? '') || isNoResult(cells[score] ?? '');
  if (cells.length <= width || (isInPlace && !isMeasure(cells[width]))) return;
  const cause = `expected ${width} cells but found ${cells.length}`;
  throw new InputError(`${cause}; put quotes around a cell that holds the separator`, line);
}
