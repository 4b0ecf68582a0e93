import { InputError } from '../input-error';
import { flagOf } from '../options';
import type { Source } from '../source';
import type { Body } from '../tables/body';
import { chosenColumn, columnsHeaded, holdsChoice, listColumns } from '../tables/columns';
import { isClock, isMeasure, isNoResult, roughValue } from '../tables/measures';
import { isFull, mostly, type Row } from '../tables/table';
import { countsUp, headedAsPlaces, placeOf, trendOf } from './places';

// Headings only choose among columns that the data allows. Without one, the user is asked.
const NAME_HEADINGS = [
  /^((full|user|nick|display|player|student|athlete|runner|swimmer|driver|rider) ?)?name$/,
  /^(player|user|student|athlete|runner|swimmer|driver|rider|competitor|participant)$/,
];
const NAME_PARTS = [/^((first|given) ?|fore)name$/, /^((last|family) ?|sur)name$/];
const SCORE_HEADING =
  /^((total|final|high|official|finish|chip|net|gun|elapsed) ?)?(score|points|pts|time|result)$|^(total|rating|official|mark|elapsed)$/;
/** Numbers that describe a row and measure nothing. They are the score only on request. */
export const DETAIL_HEADING =
  /^(id|no|nr|num|number|index|row|unnamed \d+|.* id|age|bib|lane|year|born|yob|zip)$/;
/** These hold names too, which head a row only if no other text comes before them. */
export const GROUP_HEADING = /^(team|club|country|nation)( ?name)?$/;
/** A year may head a column of scores. */
export const YEAR = /^(19|20)\d\d$/;

/** Where the parts of a row are. A name may be in two columns. */
export interface ScoreColumns {
  name: number[];
  score: number;
  places: number[];
  /** Whether the user has chosen a column of places as the score, or one that may be. */
  scoreIsPlace: 'yes' | 'maybe' | 'no';
  /** Every column besides those of the name and the score. */
  others: number[];
}

/** Whether a row heads a table of scores. "team,2025" does, but "User,10" does not. O(cells). */
export function isScoreHeader({ settings }: Source, row: Row): boolean {
  if (!isFull(row)) return false;
  if (holdsChoice(row, settings.nameColumn, settings.scoreColumn)) return true;
  const has = (pattern: RegExp): boolean => columnsHeaded(row, pattern).length > 0;
  const isHeading = (cell: string): boolean =>
    YEAR.test(cell) || cell === '' || !(isMeasure(cell) || isNoResult(cell));
  const hasNames = [...NAME_HEADINGS, GROUP_HEADING, ...NAME_PARTS].some(has);
  return hasNames && (has(SCORE_HEADING) || row.cells.every(isHeading));
}

/** The columns of the names, the scores and the places. Asks where several could be. O(top rows). */
export function findScoreColumns(source: Source, body: Body): ScoreColumns {
  const { header, top, width } = body;
  const all = [...Array(width).keys()];
  const cellsOf = (column: number): string[] => top.map(({ cells }) => cells[column] ?? '');
  const values = all.map((column) => cellsOf(column).filter((cell) => !isNoResult(cell)));
  const filled = all.filter((column) => values[column].length > 0);
  const holding = (test: (cell: string) => boolean): number[] =>
    filled.filter((column) => mostly(values[column], test));
  const headed = (pattern: RegExp): number[] => columnsHeaded(header, pattern);

  const pick = (what: 'name' | 'score', found: number[]): number => {
    const chosen = chosenColumn(source, `${what}Column`, body);
    if (chosen !== undefined || found.length === 1) return chosen ?? found[0];
    const cause = found.length
      ? `the ${what}s could be in any of the columns ${listColumns(found, header)}`
      : `none of the columns ${listColumns(filled, header)} looks like ${what}s`;
    throw new InputError(
      `${cause}; choose one with ${flagOf(`${what}Column`)}`,
      (header ?? top[0]).line,
    );
  };

  const named = chosenColumn(source, 'nameColumn', body);
  const numeric = without(holding(isMeasure), [named ?? -1]);
  const clocks = within(holding(isClock), numeric);
  const whole = holding((cell) => placeOf(cell) !== undefined);
  const texts = without(filled, numeric, whole);
  // A spreadsheet's own row numbers have no heading.
  const details = [...headed(DETAIL_HEADING), ...headed(/^$/).filter((at) => at < texts[0])];
  const counters = without(whole, headed(SCORE_HEADING), details).filter(
    (at) => numeric.length > 1 && countsUp(cellsOf(at)),
  );
  // Under any other heading, places stand before the names.
  const places = [
    ...new Set([
      ...within(headedAsPlaces(header), whole),
      ...counters.filter((at) => at < texts[0]),
    ]),
  ];

  const measures = without(numeric, places, details, clocks.length > 0 ? counters : []);
  // Beside a start time, a finish time may be the time of day.
  const timesOfDay = headed(/^start(ed|ing)?( ?time)?$/).length ? headed(/^finish ?time$/) : [];
  let scores = firstOf(without(headed(SCORE_HEADING), timesOfDay), measures);
  if (within(scores, clocks).length === 0) scores = [...scores, ...clocks].sort((a, b) => a - b);
  const followsPlaces = (column: number): boolean =>
    places.some((at) =>
      trendOf(
        top.map(({ cells }) => ({ place: placeOf(cells[at]), value: roughValue(cells[column]) })),
      ),
    );
  const score = pick('score', firstOf(scores.filter(followsPlaces), scores));

  const words = without(texts, [score]);
  const isDistinct = (column: number): boolean => new Set(cellsOf(column)).size === top.length;
  const fullWords = words.filter((column) => values[column].length >= values[score].length);
  const parts = NAME_PARTS.flatMap(headed);
  const names = firstOf(
    ...NAME_HEADINGS.map(headed),
    within(headed(GROUP_HEADING), words.slice(0, 1)),
    fullWords.length > 0 && isDistinct(fullWords[0]) ? fullWords.filter(isDistinct) : fullWords,
    words,
    without(filled, [score], headedAsPlaces(header)),
  );
  const name = named === undefined && parts.length === 2 ? parts : [pick('name', names)];
  if (name.includes(score)) {
    throw new InputError(`column ${score + 1} cannot hold both the names and the scores`);
  }
  const [nameList, scoreList] = [name, [score]].map((columns) => listColumns(columns, header));
  source.say(`Names are from column ${nameList} and scores from column ${scoreList}.`);
  const others = without(all, name, [score]);
  const isCertain = headedAsPlaces(header).includes(score) && countsUp(cellsOf(score));
  const scoreIsPlace = isCertain ? 'yes' : places.includes(score) ? 'maybe' : 'no';
  return { name, score, places: within(places, others), scoreIsPlace, others };
}

function without(columns: number[], ...excluded: number[][]): number[] {
  const gone = new Set(excluded.flat());
  return columns.filter((column) => !gone.has(column));
}

function within(columns: number[], allowed: number[]): number[] {
  return without(columns, without(columns, allowed));
}

function firstOf(...choices: number[][]): number[] {
  return choices.find((columns) => columns.length > 0) ?? [];
}
