import { excerpt } from '../../text';
import type { Source } from '../source';
import type { Body } from '../tables/body';
import { columnsHeaded, listColumns } from '../tables/columns';
import { isMeasure, isNoResult, NOT_FINISHED, secondsOf } from '../tables/measures';
import { mostly, type Row } from '../tables/table';
import type { ScoreColumns } from './columns';

const PLACE_HEADING = /^((overall|final) )?(place|pl|pos|position|rank)$/;
const STATUS_HEADING = /^((race|finish|result) )?status$/;
/** Words, and perhaps a remark in brackets. One letter may be a score, as golf's "E" is. */
const WORDS = /^(?=.*\p{L}.*\p{L})[\p{L}\p{M} .'*/-]+(\(.*\))?$/u;
const LONGEST_WORDS = 200;
/** A mark that shares its cell, as in "Heron (DNF)" and "0:48:30 DNF". */
const ADDED_MARK = /\((dn[fs]|ds?q)\)$|\d (dn[fs]|ds?q)$|^(dn[fs]|ds?q) \d/i;
/** These mean no result only as a status. Elsewhere, "NC" may be a state. */
const GAVE_UP = /^(dn[fsq]|ds?q|wd|ret(ired)?|scr(atched)?|abd|abandoned|abs(ent)?|nc|no show)\b/i;
const ZERO = /^0+([.,]0+)?$/;
const LISTED_STATUSES = 6;

/** Gives the cell which says that a row has no result, if one does. */
export type FindExcuse = (row: Row) => string | undefined;

/**
 * Finds the cells that keep a row out of the ranking. A runner who gave up often has a time, and
 * it is the shortest, so the score alone cannot tell. O(top rows).
 */
export function excuseFinder(source: Source, body: Body, columns: ScoreColumns): FindExcuse {
  const { header, top, width } = body;
  const { name, score } = columns;
  const valuesOf = (column: number): string[] =>
    top.map(({ cells }) => cells[column] ?? '').filter((cell) => !isNoResult(cell));
  const others = [...Array(width).keys()].filter((at) => at !== score && !name.includes(at));
  const headed = (pattern: RegExp): number[] =>
    columnsHeaded(header, pattern).filter((column) => others.includes(column));

  const places = headed(PLACE_HEADING).filter((at) =>
    mostly(valuesOf(at), (cell) => /\d/.test(cell)),
  );
  const statuses = headed(STATUS_HEADING);
  // "DNF" among the measures of one round does not cancel a total.
  const remarks = others.filter(
    (column) => !mostly(valuesOf(column), isMeasure) || (column === 0 && countsUp(valuesOf(0))),
  );
  const isRace =
    valuesOf(score).some((cell) => secondsOf(cell) !== undefined) ||
    (source.settings.lowestFirst && columnsHeaded(header, /\btime\b/).includes(score));

  const findExcuse: FindExcuse = ({ cells }) => {
    const text = cells[score] ?? '';
    if (isNoResult(text) || isWords(text) || ADDED_MARK.test(text)) return text;
    if (isRace && ZERO.test(text)) return text;
    const find = (among: number[], says: (cell: string) => boolean): string | undefined =>
      among.map((column) => cells[column]).find((cell) => cell && says(cell));
    return (
      find(places, (cell) => isNoResult(cell) || isWords(cell)) ??
      find(statuses, (cell) => GAVE_UP.test(cell)) ??
      find(remarks, (cell) => NOT_FINISHED.test(cell)) ??
      find(name, (cell) => ADDED_MARK.test(cell))
    );
  };
  const ranked = top.filter((row) => findExcuse(row) === undefined);
  for (const column of statuses) noteStatuses(source, header, ranked, column);
  return findExcuse;
}

function isWords(cell: string): boolean {
  return cell.length <= LONGEST_WORDS && WORDS.test(cell);
}

/** Places under an unknown heading, or under none. */
function countsUp(cells: string[]): boolean {
  return cells.filter(isMeasure).every((cell, index) => parseInt(cell) <= index + 1);
}

/** No list has every word for giving up, so the user is shown the statuses that were ranked. */
function noteStatuses(
  source: Source,
  header: Row | undefined,
  ranked: Row[],
  column: number,
): void {
  const statuses = [...new Set(ranked.map(({ cells }) => cells[column] ?? ''))];
  if (statuses.length < 2) return;
  const listed = statuses.slice(0, LISTED_STATUSES).map(excerpt).join(', ');
  source.say(
    `Rows are ranked whether column ${listColumns([column], header)} says ${listed}; ` +
      'write DNF there to leave a row out.',
  );
}
