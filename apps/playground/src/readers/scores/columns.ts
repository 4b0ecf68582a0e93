import { InputError } from '../input-error';
import { flagOf } from '../options';
import type { Source } from '../source';
import type { Body } from '../tables/body';
import { chosenColumn, columnsHeaded, holdsChoice, listColumns } from '../tables/columns';
import { isMeasure, isNoResult } from '../tables/measures';
import { isFull, mostly, type Row } from '../tables/table';

/** Headings of names, the surest first. */
const NAME_HEADINGS = [
  /^((full|user|nick|display|player|student|athlete|runner|swimmer|driver|rider) ?)?name$/,
  /^(player|user|student|athlete|runner|swimmer|driver|rider|competitor|participant)$/,
];
/** These name a row only if no other text comes before them. */
const GROUP_HEADING = /^(team|club|country|nation)( ?name)?$/;
const NAME_PARTS = [/^((first|given) ?|fore)name$/, /^((last|family) ?|sur)name$/];
const SCORE_HEADING =
  /^((total|final|high|official|finish|chip|net|gun|elapsed) ?)?(score|points|pts|time|result)$|^(total|rating|official|mark|elapsed)$/;
const START_HEADING = /^start(ed|ing)?( ?time)?$/;
const FINISH_HEADING = /^finish ?time$/;
/** Numbers that describe a row and measure nothing. They are the score only on request. */
const DETAIL_HEADING =
  /^(|#|id|no|nr|num|number|index|row|rank|pos|position|place|unnamed \d+|.* id|age|bib|lane|year|born|yob|zip)$/;
export const YEAR = /^(19|20)\d\d$/;

/** Where the parts of a row are. A name may be in two columns. */
export interface ScoreColumns {
  name: number[];
  score: number;
}

/** Whether a row heads a table of scores. "team,2025" does, but "User,10" is a row of it. */
export function isScoreHeader(source: Source, row: Row): boolean {
  if (!isFull(row)) return false;
  if (holdsChoice(row, source.settings.nameColumn, source.settings.scoreColumn)) return true;
  if (
    ![...NAME_HEADINGS, GROUP_HEADING, ...NAME_PARTS].some(
      (pattern) => columnsHeaded(row, pattern).length > 0,
    )
  )
    return false;
  const isHeading = (cell: string): boolean =>
    YEAR.test(cell) || cell === '' || !(isMeasure(cell) || isNoResult(cell));
  return columnsHeaded(row, SCORE_HEADING).length > 0 || row.cells.every(isHeading);
}

/** The columns of the names and the scores. Asks where several could be. O(top rows). */
export function findScoreColumns(source: Source, body: Body): ScoreColumns {
  const { header, top, width } = body;
  const valuesOf = (column: number): string[] =>
    top.map(({ cells }) => cells[column] ?? '').filter((cell) => !isNoResult(cell));
  const filled = [...Array(width).keys()].filter((column) => valuesOf(column).length > 0);
  const numeric = filled.filter((column) => mostly(valuesOf(column), isMeasure));

  const pick = (what: 'name' | 'score', tiers: number[][]): number => {
    const option = `${what}Column` as const;
    const chosen = chosenColumn(source, option, body);
    if (chosen !== undefined) return chosen;
    const found = tiers.find((columns) => columns.length > 0);
    if (found?.length === 1) return found[0];
    const cause = found
      ? `the ${what}s could be in any of the columns ${listColumns(found, header)}`
      : `none of the columns ${listColumns(filled, header)} looks like ${what}s`;
    throw new InputError(`${cause}; choose one with ${flagOf(option)}`, (header ?? top[0]).line);
  };

  const named = chosenColumn(source, 'nameColumn', body);
  const details = columnsHeaded(header, DETAIL_HEADING);
  const measures = numeric.filter((column) => column !== named && !details.includes(column));
  // Beside a start time, a finish time may be the time of day.
  const clocks =
    columnsHeaded(header, START_HEADING).length > 0 ? columnsHeaded(header, FINISH_HEADING) : [];
  const headed = columnsHeaded(header, SCORE_HEADING).filter((column) => !clocks.includes(column));
  const score = pick('score', [headed, measures]);
  const others = filled.filter((column) => column !== score);
  const texts = others.filter((column) => !numeric.includes(column));
  const parts = NAME_PARTS.flatMap((pattern) => columnsHeaded(header, pattern));
  const groups = columnsHeaded(header, GROUP_HEADING).filter((column) => column === texts[0]);
  const tiers = [
    ...NAME_HEADINGS.map((pattern) => columnsHeaded(header, pattern)),
    groups,
    texts,
    others,
  ];
  const name = named === undefined && parts.length === 2 ? parts : [pick('name', tiers)];
  if (name.includes(score)) {
    throw new InputError(`column ${score + 1} cannot hold both the names and the scores`);
  }
  const [names, scores] = [name, [score]].map((columns) => listColumns(columns, header));
  source.say(`Names are from column ${names} and scores from column ${scores}.`);
  return { name, score };
}

/** The name in a row. O(length). */
export function nameIn({ cells }: Row, { name }: ScoreColumns): string {
  return name
    .map((column) => cells[column] ?? '')
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
