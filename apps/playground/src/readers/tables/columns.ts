import { excerpt } from '../../text';
import { InputError } from '../input-error';
import { flagOf, type ReadOptions } from '../options';
import type { Source } from '../source';
import type { Body } from './body';
import type { Row } from './table';

const LISTED_COLUMNS = 12;
const LONGEST_HEADING = 100;

/** A heading without its letter case, unit and punctuation: "Final_Score (pts)" is "final score". */
export function plainHeading(cell: string): string {
  return cell
    .slice(0, LONGEST_HEADING)
    .replace(/\(.*\)|\[.*\]/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim()
    .replace(/^# ?(?=.)/, '');
}

/** The columns of a row whose plain headings match. O(cells). */
export function columnsHeaded(row: Row | undefined, pattern: RegExp): number[] {
  // A key such as "/path/" is no heading, though its plain form may be.
  const matches = (cell: string): boolean =>
    !/^[/.]/.test(cell) && pattern.test(plainHeading(cell));
  return (row?.cells ?? []).flatMap((cell, column) => (matches(cell) ? [column] : []));
}

/** Whether a row holds a heading that one of these options names. O(cells). */
export function holdsChoice({ cells }: Row, ...choices: (string | undefined)[]): boolean {
  return choices.some(
    (choice) => choice && /\D/.test(choice) && cells.some((cell) => isSame(cell, choice)),
  );
}

function isSame(heading: string, choice: string): boolean {
  return heading.toLowerCase() === choice.toLowerCase();
}

/** The column that an option names, by heading or by number from 1, if it is set. O(cells). */
export function chosenColumn(
  source: Source,
  option: keyof ReadOptions,
  { header, width }: Body,
): number | undefined {
  const choice = source.settings[option];
  if (choice === undefined) return undefined;
  const all = [...Array(width).keys()];
  const named = all.filter((column) => isSame(header?.cells[column] ?? '', choice));
  if (named.length === 1) return named[0];
  if (/^[1-9]\d*$/.test(choice) && Number(choice) <= width) return Number(choice) - 1;
  const cause =
    named.length > 1
      ? `heads the columns ${listColumns(named, undefined)}; give its number`
      : `is none of the columns ${listColumns(all, header)}`;
  throw new InputError(`${flagOf(option)} ${excerpt(choice)} ${cause}`, header?.line);
}

/** Columns as a message names them: `2 ("wins"), 3 ("losses")`. O(columns). */
export function listColumns(columns: number[], header: Row | undefined): string {
  const names = columns.slice(0, LISTED_COLUMNS).map((column) => {
    const heading = header?.cells[column];
    return heading ? `${column + 1} (${excerpt(heading)})` : `${column + 1}`;
  });
  const more = columns.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
