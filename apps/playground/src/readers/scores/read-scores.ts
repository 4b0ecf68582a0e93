import type { OnProgress } from '../../progress';
import { readInto, type Formats } from '../formats';
import type { Settings } from '../options';
import { Source } from '../source';
import { delimitedTable } from '../tables/delimited';
import { markdownTable } from '../tables/markdown';
import { tableReader } from '../tables/table';
import { alignedTable, countTable, pairTable } from './printed';
import { readScoreTable, type ScoreSheet } from './score-table';

const FORMATS: Formats<ScoreSheet> = {
  kind: 'rank',
  marked: [],
  plain: [markdownTable, delimitedTable, alignedTable, pairTable, countTable].map((findTable) =>
    tableReader(
      findTable,
      ['nameColumn', 'scoreColumn', 'decimal', 'repeats'],
      (source, table, sheet) => Object.assign(sheet, readScoreTable(source, table)),
    ),
  ),
};

/** Each name's score, and how the file was read. O(size + n log n). */
export function readScores(
  text: string,
  settings: Settings = {},
  onProgress?: OnProgress,
): ScoreSheet & { notes: string[] } {
  const source = new Source(text, settings, onProgress);
  const sheet: ScoreSheet = { scores: new Map(), leftOut: [], lowestFirst: false };
  readInto(sheet, source, FORMATS);
  return { ...sheet, notes: source.notes() };
}
