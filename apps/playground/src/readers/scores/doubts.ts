/** No list has every way to say that a row does not count. So where the winner looks wrong, we ask. */
import { excerpt } from '../../text';
import { InputError } from '../input-error';
import type { Body } from '../tables/body';
import { columnsHeaded } from '../tables/columns';
import { isClock } from '../tables/measures';
import { DETAIL_HEADING, type ScoreColumns } from './columns';
import { placeOf } from './places';

/** A cell that differs from most of its column. It is grave if it is a status, a lap or a leg. */
export interface Oddity {
  text: string;
  isGrave: boolean;
}

/** What these checks need of a row. */
interface Contender {
  line: number;
  name: string;
  value: number;
  places: string[];
  oddity: Oddity | undefined;
}

/** Few winners beat the field by a quarter of the time, but most who give up do. */
const SUSPECT_SHARE = 0.75;
const A_TIME = '0:00';

/** Makes the function that finds a row's oddity. O(top rows). */
export function oddityFinder(
  { header, top }: Body,
  { others }: ScoreColumns,
): (cells: string[]) => Oddity | undefined {
  const shapeOf = (cell = ''): string => (isClock(cell) ? A_TIME : cell);
  const details = columnsHeaded(header, DETAIL_HEADING);
  const usuals = others.flatMap((at) => {
    const shapes = top.map(({ cells }) => shapeOf(cells[at])).sort();
    // A value that most of the rows have must lie in the middle.
    const usual = shapes[(shapes.length - 1) >> 1];
    const isUsual = 2 * shapes.filter((shape) => shape === usual).length > top.length;
    return isUsual && !details.includes(at) ? { at, usual } : [];
  });
  return (cells) => {
    const oddities = usuals.flatMap(({ at, usual }) => {
      const cell = cells[at] ?? '';
      const isGrave =
        usual === A_TIME || +cell < +usual || /^(ok|fin(ish\w*)?|completed?)$/i.test(usual);
      if (shapeOf(cell) === usual || !(isGrave || /\p{L}{2}/u.test(cell))) return [];
      return { text: `${excerpt(cell)} in column ${at + 1}`, isGrave };
    });
    return oddities.find(({ isGrave }) => isGrave) ?? oddities[0];
  };
}

/** Refuses a race whose winner has a grave oddity, or any oddity and a huge lead. O(n). */
export function checkFinished(rows: Contender[]): void {
  const { name, value, line, oddity } = bestOf(rows, true);
  const isClose = rows.some((row) => !row.oddity && value > SUSPECT_SHARE * row.value);
  if (!oddity || (isClose && !oddity.isGrave)) return;
  throw new InputError(
    `${excerpt(name)} is the fastest, but unlike most rows it has ${oddity.text}; ` +
      'write DNF there if it did not finish, or set --lowest-first to rank it',
    line,
  );
}

/** Refuses a ranking whose winner is not the one that the places name. O(n). */
export function checkPlacedFirst(rows: Contender[], column: number, lowestFirst: boolean): void {
  const placed = rows.filter(({ places }) => placeOf(places[column]));
  if (placed.length === 0) return;
  const rankOf = ({ places }: Contender): number => placeOf(places[column])!;
  const winner = bestOf(placed, lowestFirst);
  const first = placed.reduce((best, row) => (rankOf(row) < rankOf(best) ? row : best), winner);
  if (first.value === winner.value) return;
  throw new InputError(
    `${excerpt(winner.name)} has the best score, but ${excerpt(first.name)} is placed higher; ` +
      'choose the places or another score with --score-column, or set --lowest-first or --highest-first to rank by this one',
    winner.line,
  );
}

function bestOf(rows: Contender[], lowestFirst: boolean): Contender {
  const sign = lowestFirst ? 1 : -1;
  return rows.reduce((best, row) => (sign * row.value < sign * best.value ? row : best));
}
