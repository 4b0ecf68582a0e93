import type { Body } from '../tables/body';
import { columnsHeaded } from '../tables/columns';
import { isClock, isMeasure, isNoResult, NOT_FINISHED, roughValue } from '../tables/measures';
import { mostly, type Row } from '../tables/table';
import { GROUP_HEADING, type ScoreColumns } from './columns';

/** These mean no result anywhere in a cell. */
const MARK =
  /\b(d\.?n\.?[fsq]|ds?q|disq(ualified)?|did(n['’]t| not) (finish|start)|not (finished|started)|withdr(awn|ew))\b/i;
/** These do so only if no noun follows, since a "Retired teacher" may well have finished. */
const GAVE_UP =
  /^(wd|w\/d|ret(ired)?|scratched|abd|abandoned|absent|dnc|otl|no show|dropped( out)?)\b(?! (?!at|after|on|in|with|due|lap|km|hurt|injur)\p{L})/iu;
/** What was added to a name: "Heron (retired)" or "Heron DNF". */
const AFTER_NAME = /\((.*)\)$| (DNF|DSQ|DNS|DQ)$/;
/** Words, and perhaps a remark in brackets. One letter may be a score, as golf's "E" is. */
const WORDS = /^(?=.{2,200}$)[\p{L}\p{M} .'*/-]+(\(.*\))?$/u;

/**
 * Makes the test that gives the cell by which a row has no result, if it has one. A runner who gave
 * up often has a time, and it is the shortest, so the score alone cannot tell. O(top rows).
 */
export function excuseFinder(
  { header, top }: Body,
  { name, score, places, others }: ScoreColumns,
  hasTimes: boolean,
): (cells: string[]) => string | undefined {
  const saysSo = (cell: string): boolean => MARK.test(cell) || GAVE_UP.test(cell);
  const teams = columnsHeaded(header, GROUP_HEADING);
  const attempts = attemptsOf(top, score, others);
  // Among points, "DNF" in one round does not cancel a total.
  const rounds = others.filter(
    (at) => !places.includes(at) && mostly(top, ({ cells }) => isMeasure(cells[at] ?? '')),
  );
  const flags = [
    ...columnsHeaded(header, NOT_FINISHED).map((at) => ({ at, says: /^(y|yes|true|x|1)$/i })),
    ...columnsHeaded(header, /^(finished|finisher|completed)$/).map((at) => ({
      at,
      says: /^(n|no|false|0)$/i,
    })),
  ];

  return (cells) => {
    const text = cells[score] ?? '';
    if (isNoResult(text) || WORDS.test(text) || MARK.test(text)) return text;
    if (hasTimes && roughValue(text) <= 0) return text;
    const hasCountedAttempt = attempts.some((at) => cells[at] === text);
    const excuse = cells.find((cell, at) => {
      if (name.includes(at)) {
        const [, remark, mark = ''] = AFTER_NAME.exec(cell) ?? [];
        return hasTimes
          ? saysSo(remark ?? mark) || (!header && /^(DNF|DSQ) /.test(cell))
          : NOT_FINISHED.test(remark ?? '');
      }
      if (hasCountedAttempt && attempts.includes(at)) return false;
      if (hasTimes && !teams.includes(at)) return saysSo(cell);
      return !rounds.includes(at) && NOT_FINISHED.test(cell);
    });
    const flag = hasTimes && flags.find(({ at, says }) => says.test(cells[at] ?? ''));
    return excuse ?? (flag ? `${header!.cells[flag.at]}: ${cells[flag.at]}` : undefined);
  };
}

/** The columns of several runs, if the score is the best of them. One run may then fail. */
function attemptsOf(top: Row[], score: number, others: number[]): number[] {
  const runs = others.filter((at) =>
    top.some(({ cells }) => isClock(cells[at] ?? '') || /^\d+[.,]\d+$/.test(cells[at])),
  );
  const whole = top.filter(({ cells }) =>
    [score, ...runs].every((at) => isMeasure(cells[at] ?? '')),
  );
  const isBest = ({ cells }: Row): boolean =>
    roughValue(cells[score]) === Math.min(...runs.map((at) => roughValue(cells[at])));
  return runs.length > 1 && whole.length > 0 && whole.every(isBest) ? runs : [];
}
