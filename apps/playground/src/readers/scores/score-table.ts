import { NameTable } from '../../packed/names';
import { counted, excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { checkCount } from '../limits';
import { noteLookalikes } from '../lookalikes';
import type { Source } from '../source';
import { askAboutHeader, checkWidth, findBody, type Body } from '../tables/body';
import { NOT_FINISHED, type DecimalMark } from '../tables/measures';
import type { Row, Table } from '../tables/table';
import { findScoreColumns, isScoreHeader, nameIn, YEAR, type ScoreColumns } from './columns';
import { Notation, type Score } from './notation';
import { excuseFinder, type FindExcuse } from './results';
import { dropSummaries } from './summaries';

/** What a table of scores holds. */
export interface ScoreSheet {
  scores: Map<string, Score>;
  hasTimes: boolean;
}

const NAMED_WITHOUT_SCORE = 5;

/** Reads the names and scores of a table in any notation. */
export function scoreTable(source: Source, table: Table): Reader<ScoreSheet> {
  return {
    format: table.format,
    takes: ['separator', 'header', 'nameColumn', 'scoreColumn', 'decimal', 'repeats'],
    read(sheet) {
      const body = findBody(source, table, { isHeader: (row) => isScoreHeader(source, row) });
      const columns = findScoreColumns(source, body);
      checkFirstRow(source, body, columns);
      const mark = source.settings.decimal as DecimalMark | undefined;
      const notation = new Notation(mark, table.delimiter === ',');
      const findExcuse = excuseFinder(source, body, columns);
      const lastLine = survey(source, body, columns, notation, findExcuse);
      source.say(notation.settle());
      sheet.hasTimes = notation.hasTimes;
      const scored: Body = {
        ...body,
        forEach: (visit) =>
          body.forEach((row) => {
            if (findExcuse(row) === undefined) visit(row);
          }),
      };
      collect(source, scored, columns, notation, lastLine, sheet.scores);
    },
  };
}

/** "Spring Cup,2024" above scores of two digits is hardly the winner. */
function checkFirstRow({ settings }: Source, { header, top }: Body, { score }: ScoreColumns): void {
  const [first, ...others] = top.map(({ cells }) => cells[score] ?? '');
  const isLikeYear = (text: string): boolean => /^[12]\d{3}(\D|$)/.test(text);
  if (header || settings.header || !YEAR.test(first) || others.length === 0) return;
  if (!others.some(isLikeYear)) throw askAboutHeader(top[0]);
}

/** Shows every score to the notation, and notes the rows without one. Gives the last one's line. */
function survey(
  source: Source,
  body: Body,
  columns: ScoreColumns,
  notation: Notation,
  findExcuse: FindExcuse,
): number {
  const unscored: string[] = [];
  let unscoredCount = 0;
  let lastLine = 0;
  let rowCount = 0;
  let section: InputError | undefined;
  body.forEach((row) => {
    checkCount('scores', ++rowCount);
    // Without a header, only a table of two columns shows how wide a row may be.
    if (body.header || body.width === 2) checkWidth(row, body.width);
    const excuse = findExcuse(row);
    if (excuse !== undefined) section ??= refuseSection(row);
    if (excuse === undefined) {
      if (section && notation.hasTimes) throw section;
      notation.see(row.cells[columns.score], row.line);
      lastLine = row.line;
    } else if (++unscoredCount <= NAMED_WITHOUT_SCORE) {
      const name = excerpt(nameIn(row, columns));
      unscored.push(`${name} (${excuse ? excerpt(excuse) : 'empty'}, line ${row.line})`);
    }
  });
  if (lastLine === 0) throw new InputError('no row has a score', body.top[0].line);
  if (unscoredCount > 0) {
    const more = unscoredCount > unscored.length ? ' and more' : '';
    source.say(
      `Left out ${counted(unscoredCount, 'row')} with no score: ${unscored.join(', ')}${more}.`,
    );
  }
  return lastLine;
}

/** The times below a line such as "Did not finish" may be those of runners who gave up. */
function refuseSection({ cells, line }: Row): InputError | undefined {
  const filled = cells.filter(Boolean);
  if (filled.length !== 1 || !NOT_FINISHED.test(filled[0])) return undefined;
  const cause = `${excerpt(filled[0])} may apply to the rows below it`;
  return new InputError(`${cause}; delete this line, and write DNF for each such time`, line);
}

function collect(
  source: Source,
  body: Body,
  columns: ScoreColumns,
  notation: Notation,
  lastLine: number,
  scores: Map<string, Score>,
): void {
  const { repeats } = source.settings;
  const names = new NameTable();
  let sum = 0;
  let repeatCount = 0;
  body.forEach((row) => {
    const { cells, line } = row;
    const score = notation.read(cells[columns.score], line);
    const name = nameIn(row, columns);
    const isSum = Math.abs(sum - score.value) <= 1e-6 * Math.abs(score.value);
    if (line === lastLine && scores.size > 1 && isSum && name === '') {
      source.skip('total', line);
      return;
    }
    if (!name) throw new InputError('the name is missing', line);
    sum += score.value;
    names.add(name);
    const earlier = scores.get(name);
    if (earlier === undefined) {
      scores.set(name, score);
      return;
    }
    if (repeats === undefined) {
      const cause = `${excerpt(name)} appears again; set --repeats to sum, max, min or last`;
      throw new InputError(`${cause}, or to keep if these are namesakes`, line);
    }
    repeatCount++;
    if (repeats === 'keep') scores.set(`${name} (line ${line})`, score);
    else scores.set(name, combine(repeats, earlier, score, notation));
  });
  if (repeats) source.say(`--repeats ${repeats} applied to ${counted(repeatCount, 'row')}.`);
  dropSummaries(source, scores);
  noteLookalikes(source, names);
}

function combine(rule: string, earlier: Score, later: Score, notation: Notation): Score {
  if (rule === 'max') return later.value > earlier.value ? later : earlier;
  if (rule === 'min') return later.value < earlier.value ? later : earlier;
  if (rule === 'last') return later;
  // Fifteen digits drop the binary noise of 0.1 + 0.2, which would break a tie.
  const sum = earlier.value + later.value;
  return notation.write(Number.isInteger(sum) ? sum : Number(sum.toPrecision(15)));
}
