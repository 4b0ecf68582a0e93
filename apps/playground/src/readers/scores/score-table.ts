import { counted, excerpt } from '../../text';
import { InputError } from '../input-error';
import { noteLookalikes } from '../names';
import type { Source } from '../source';
import { askAboutHeader, findBody, type Body } from '../tables/body';
import { columnsHeaded } from '../tables/columns';
import { isClock, timeOf, type DecimalMark } from '../tables/measures';
import type { Table } from '../tables/table';
import { findScoreColumns, isScoreHeader, YEAR } from './columns';
import { findLead, isLowestFirst } from './direction';
import { checkFinished, checkPlacedFirst } from './doubts';
import { readEntries, type Entry } from './entries';
import { findMark, readValues } from './notation';
import { headedAsPlaces } from './places';
import { excuseCounts, excuseSummaries, excuseUnplaced } from './strays';

/** What a table of scores holds. */
export interface ScoreSheet {
  scores: Map<string, Entry>;
  /** A sentence for each row that is not ranked. */
  leftOut: string[];
  lowestFirst: boolean;
}

const TIME_HEADING = /\b(time|duration|seconds|secs?|ms|zeit|temps|tiempo)\b/;

/** Reads the names and scores of a table in any notation. O(size + n log n). */
export function readScoreTable(source: Source, table: Table): ScoreSheet {
  const { settings } = source;
  const body = findBody(source, table, { isHeader: (row) => isScoreHeader(source, row) });
  const columns = findScoreColumns(source, body);
  checkFirstRow(source, body, columns.score);
  const hasClocks = body.top.some(({ cells }) => isClock(cells[columns.score] ?? ''));
  const hasTimes = hasClocks || columnsHeaded(body.header, TIME_HEADING).includes(columns.score);
  const entries = readEntries(body, columns, hasTimes);
  const counting = (): Entry[] => {
    const rest = entries.filter(({ excuse }) => !excuse);
    if (rest.length === 0) throw new InputError('no row has a score', entries[0].line);
    return rest;
  };

  if (hasClocks) excuseCounts(counting());
  const mark = (settings.decimal as DecimalMark) ?? findMark(counting(), table.delimiter === ',');
  readValues(counting(), mark ?? 'point', hasTimes);
  if (hasClocks) source.say('Scores are times: seconds, m:ss or h:mm:ss.');
  else if (mark) source.say(`Scores have a decimal ${mark}.`);
  excuseSummaries(counting());

  const lead = findLead(counting());
  const lowestFirst = isLowestFirst(source, body.header, columns, lead, hasTimes);
  const hasPlaces = lead || headedAsPlaces(body.header).includes(columns.places[0]);
  const isRace = lead ? lead.isRising && (hasTimes || lowestFirst) : hasTimes && lowestFirst;
  if (isRace && hasPlaces) excuseUnplaced(counting(), lead?.index ?? 0);
  if (!settings.lowestFirst && !settings.highestFirst && !settings.repeats) {
    if (hasPlaces) checkPlacedFirst(counting(), lead?.index ?? 0, lowestFirst);
    else if (isRace) checkFinished(counting());
  }

  const scores = byName(source, counting(), hasClocks);
  noteLookalikes(source, scores.keys());
  const leftOut = entries.flatMap(({ name, line, excuse }) =>
    excuse ? `Left out ${name ? `${excerpt(name)} on ` : ''}line ${line}: ${excuse}.` : [],
  );
  return { scores, leftOut, lowestFirst };
}

/** "Spring Cup,2024" above scores of two digits is hardly the winner. */
function checkFirstRow({ settings }: Source, { header, top }: Body, score: number): void {
  const [first, ...others] = top.map(({ cells }) => cells[score] ?? '');
  if (header || settings.header || !YEAR.test(first) || others.length === 0) return;
  if (!others.some((text) => /^[12]\d{3}(\D|$)/.test(text))) throw askAboutHeader(top[0]);
}

function byName(source: Source, entries: Entry[], hasClocks: boolean): Map<string, Entry> {
  const { repeats } = source.settings;
  const scores = new Map<string, Entry>();
  let repeatCount = 0;
  for (const entry of entries) {
    const { name, line } = entry;
    if (!name) throw new InputError('the name is missing', line);
    const earlier = scores.get(name);
    if (earlier && !repeats) {
      const cause = `${excerpt(name)} appears again; set --repeats to sum, max, min or last`;
      throw new InputError(`${cause}, or to keep if these are namesakes`, line);
    }
    if (earlier) repeatCount++;
    if (earlier && repeats === 'keep') scores.set(`${name} (line ${line})`, entry);
    else scores.set(name, earlier ? combine(repeats!, earlier, entry, hasClocks) : entry);
  }
  if (repeats) source.say(`--repeats ${repeats} applied to ${counted(repeatCount, 'row')}.`);
  return scores;
}

function combine(rule: string, earlier: Entry, later: Entry, hasClocks: boolean): Entry {
  if (rule === 'max') return later.value > earlier.value ? later : earlier;
  if (rule === 'min') return later.value < earlier.value ? later : earlier;
  if (rule === 'last') return later;
  // Fifteen digits drop the binary noise of 0.1 + 0.2, which would break a tie.
  const sum = earlier.value + later.value;
  const value = Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
  return { ...later, value, text: hasClocks ? timeOf(value) : `${value}`, details: '' };
}
