import { excerpt } from '../../text';
import type { Source } from '../source';
import type { Body } from '../tables/body';
import { columnsHeaded, listColumns } from '../tables/columns';
import { isMeasure, isNoResult, NOT_FINISHED, plainNumber, secondsOf } from '../tables/measures';
import { mostly, type Row } from '../tables/table';
import type { ScoreColumns } from './columns';

const PLACE_HEADING = /^((overall|final) )?(place|pl|pos|position|rank)$|^overall$/;
const STATUS_HEADING = /^((race|finish|result) )?status$/;
const NOTE_HEADING = /^(note|remark|comment)s?$/;
const TIME_HEADING = /\b(time|seconds|secs?|ms)\b/;
const FINISHED_HEADING = /^(finished|finisher|completed)$/;
const YES = /^(y|yes|true|x|1)$/i;
const NO = /^(n|no|false|0)$/i;
/** Words, and perhaps a remark in brackets. One letter may be a score, as golf's "E" is. */
const WORDS = /^(?=.*\p{L}.*\p{L})[\p{L}\p{M} .'*/-]+(\(.*\))?$/u;
const LONGEST_WORDS = 200;
/** A mark that shares its cell with a time, as in "0:48:30 DNF". */
const MARK_AFTER_NUMBER = /\d (dn[fs]|ds?q)$/i;
/** Outside a race, "Cloudflare DNS" is a name like any other. */
const MARK_BESIDE_NAME = /^(DNF|DSQ) | (DNF|DSQ)$/;
/** These mean no result only as a status. Elsewhere, "NC" may be a state. */
const GAVE_UP = /^(dn[fsq]|ds?q|wd|ret(ired)?|scr(atched)?|abd|abandoned|abs(ent)?|nc|no show)\b/i;
/** A free note must say no more than this, since "Retired teacher" may well have finished. */
const GAVE_UP_NOTE = /^(wd|ret(ired)?|scr(atched)?|abandoned|dnc|dropped( out)?)\.?$/i;
/** What timing software writes for a time that it does not have. */
const NO_TIME = /^(0+|-1)([.,]0+)?$/;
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
    (source.settings.lowestFirst && columnsHeaded(header, TIME_HEADING).includes(score));
  const inRace = (found: number[]): number[] => (isRace ? found : []);
  const notes = inRace(headed(NOTE_HEADING));
  const legs = legsOf(top, score, others);
  const gaveUpFlags = inRace(headed(NOT_FINISHED));
  const finishedFlags = inRace(headed(FINISHED_HEADING));
  const unplacedTests = inRace(places).map((place) => unplacedTest(top, place, score));

  const findExcuse: FindExcuse = ({ cells }) => {
    const text = cells[score] ?? '';
    if (isNoResult(text) || isWords(text) || hasMark(text)) return text;
    if (isRace && NO_TIME.test(text)) return text;
    const find = (among: number[], says: (cell: string) => boolean): string | undefined =>
      among.map((column) => cells[column]).find((cell) => cell && says(cell));
    const flag = (among: number[], value: RegExp): string | undefined => {
      const column = among.find((at) => value.test(cells[at] ?? ''));
      return column === undefined ? undefined : `${header!.cells[column]}: ${cells[column]}`;
    };
    return (
      find(places, (cell) => isNoResult(cell) || isWords(cell)) ??
      find(statuses, (cell) => GAVE_UP.test(cell)) ??
      find(remarks, (cell) => NOT_FINISHED.test(cell)) ??
      find(legs, (cell) => NOT_FINISHED.test(cell)) ??
      find(notes, (cell) => GAVE_UP_NOTE.test(cell)) ??
      find(name, (cell) => hasMark(cell) || (!!isRace && hasRaceMark(cell))) ??
      flag(gaveUpFlags, YES) ??
      flag(finishedFlags, NO) ??
      (unplacedTests.some((isUnplaced) => isUnplaced(cells)) ? 'no place' : undefined)
    );
  };
  const ranked = top.filter((row) => findExcuse(row) === undefined);
  for (const column of [...statuses, ...notes]) noteStatuses(source, header, ranked, column);
  return findExcuse;
}

function isWords(cell: string): boolean {
  return cell.length <= LONGEST_WORDS && WORDS.test(cell);
}

/** Whether a mark was added to a name or a time, as in "Heron (did not finish)". */
function hasMark(cell: string): boolean {
  return NOT_FINISHED.test(bracketed(cell)) || MARK_AFTER_NUMBER.test(cell);
}

function hasRaceMark(name: string): boolean {
  return MARK_BESIDE_NAME.test(name) || GAVE_UP_NOTE.test(bracketed(name));
}

function bracketed(cell: string): string {
  return cell.endsWith(')') ? cell.slice(cell.indexOf('(') + 1, -1) : '';
}

function timeIn(cell = ''): number {
  return secondsOf(cell) ?? Number(plainNumber(cell, 'point'));
}

/** The columns of times, if the score exceeds them all. The best of several runs does not. */
function legsOf(top: Row[], score: number, others: number[]): number[] {
  const isTime = (cell = ''): boolean => secondsOf(cell) !== undefined;
  const whole = top.filter(
    ({ cells }) => isTime(cells[score]) && !cells.some((cell) => NOT_FINISHED.test(cell)),
  );
  const legs = others.filter((at) => whole.some(({ cells }) => isTime(cells[at])));
  const hasLongLeg = ({ cells }: Row): boolean =>
    legs.some((at) => timeIn(cells[at]) >= timeIn(cells[score]));
  return whole.some(hasLongLeg) ? [] : legs;
}

/**
 * Tells whether a row has no place, although its time would have earned one. An empty place may
 * also stand for a tie with the row above, and the first row may have the place 0.
 */
function unplacedTest(top: Row[], place: number, score: number): (cells: string[]) => boolean {
  const lacksPlace = (cells: string[]): boolean =>
    !cells[place] || (cells[place] === '0' && top[0].cells[place] !== '0');
  const placed = top.filter(({ cells }) => !lacksPlace(cells) && /^\d/.test(cells[place]));
  const times = new Set(placed.map(({ cells }) => timeIn(cells[score])).filter(Number.isFinite));
  const slowest = Math.max(...times);
  return (cells) =>
    lacksPlace(cells) && timeIn(cells[score]) < slowest && !times.has(timeIn(cells[score]));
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
