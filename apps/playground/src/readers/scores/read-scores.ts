import type { OnProgress } from '../../progress';
import { excerpt } from '../../text';
import { readInto, type Formats, type Recogniser } from '../formats';
import { InputError } from '../input-error';
import type { Settings } from '../options';
import { WANTED } from '../signatures';
import { Source } from '../source';
import { delimitedTable } from '../tables/delimited';
import { markdownTable } from '../tables/markdown';
import { isMeasure, isNoResult } from '../tables/measures';
import { spacedTable } from '../tables/spaced';
import { mostly, type Table } from '../tables/table';
import { scoreTable, type ScoreSheet } from './score-table';

const WIDE_GAP = /\s{2,}/;

/** Results as they are printed: three or more columns, lined up with spaces. */
function alignedTable(source: Source): Table | undefined {
  const table = spacedTable(source, 'columns lined up with spaces', (text) => text.split(WIDE_GAP));
  const width = table.top.at(-1)!.cells.length;
  // An empty cell would shift the rest of its row, so the rows must be alike.
  if (width < 3 || !mostly(table.top, ({ cells }) => cells.length === width)) return undefined;
  return {
    ...table,
    forEach(visit) {
      let hasBegun = false;
      table.forEach((row) => {
        if (row.cells.length === width) hasBegun = true;
        else if (hasBegun) {
          const cause = `expected ${width} cells, two or more spaces apart; save the table as CSV`;
          throw new InputError(cause, row.line);
        }
        visit(row);
      });
    },
  };
}

/** A name and a score on each line. Where more numbers come before it, any could be the score. */
function pairTable(source: Source): Table | undefined {
  const table = spacedTable(source, 'lines that end in a score', splitOffNumbers);
  const endsInScore = (cell: string): boolean => isMeasure(cell) || isNoResult(cell);
  const isPair = ({ cells }: { cells: string[] }): boolean =>
    cells.length > 1 && endsInScore(cells.at(-1)!);
  if (!mostly(table.top, isPair)) return undefined;
  const pairs = table.top.filter(isPair);
  const hasMoreNumbers = pairs.every(({ cells }) => /\s\S*\d$/.test(cells[0]));
  if (!hasMoreNumbers) return table;
  const count = Math.min(...pairs.map(({ cells }) => countLastNumbers(cells[0]))) + 1;
  return spacedTable(source, table.format, (text) => splitOffNumbers(text, count));
}

/** A count and then a name, as `uniq -c` prints them. */
function countTable(source: Source): Table | undefined {
  const split = (text: string): string[] => /^(\d+)\s+(.+)/.exec(text)?.slice(1) ?? [text];
  const table = spacedTable(source, 'lines that start with a count', split);
  // "1 Otter" and "2 Heron" are places, and the highest is no winner.
  const isPlaces = table.top.every(({ cells }, index) => cells[0] === `${index + 1}`);
  return table.top.every(({ cells }) => cells.length === 2) && !isPlaces ? table : undefined;
}

function countLastNumbers(text: string): number {
  const words = text.split(/\s+/).slice(1);
  return words.length - 1 - words.findLastIndex((word) => !isMeasure(word));
}

function splitOffNumbers(text: string, count = 1): string[] {
  const words = text.split(/\s+/);
  if (words.length <= count) return [text];
  return [words.slice(0, -count).join(' ').replace(/:$/, ''), ...words.slice(-count)];
}

function scoresIn(findTable: (source: Source) => Table | undefined): Recogniser<ScoreSheet> {
  return (source) => {
    const table = findTable(source);
    return table && scoreTable(source, table);
  };
}

const FORMATS: Formats<ScoreSheet> = {
  kind: 'rank',
  marked: [],
  plain: [markdownTable, delimitedTable, alignedTable, pairTable, countTable].map(scoresIn),
  refuse: ({ sample: [{ text, line }] }) =>
    new InputError(`lines such as ${excerpt(text)} hold no name and score; ${WANTED.rank}`, line),
};

/** Each name's score, and how the file was read. O(size). */
export function readScores(
  text: string,
  settings: Settings = {},
  onProgress?: OnProgress,
): ScoreSheet & { notes: string[] } {
  const source = new Source(text, settings, onProgress);
  const sheet: ScoreSheet = { scores: new Map(), hasTimes: false };
  readInto(sheet, source, FORMATS);
  if (settings.lowestFirst) source.say('The lowest comes first.');
  else if (!sheet.hasTimes) source.say('The highest comes first.');
  else source.say('The longest time comes first; for a race, set --lowest-first.');
  return { ...sheet, notes: source.notes() };
}
