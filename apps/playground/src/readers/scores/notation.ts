import { excerpt } from '../../text';
import { InputError } from '../input-error';
import { isClock, isNumeric, plainNumber, secondsOf, type DecimalMark } from '../tables/measures';
import type { Entry } from './entries';

const UNIT = /[\p{Sc}%]/u;
/** A double tells apart any two numbers of this many digits. */
const SAFE_DIGITS = 15;

/**
 * The decimal mark that the scores show, if they show one. With `isPointUsual`, "1.234" needs no
 * other cell to prove its mark, but "1,234" always does. O(size).
 */
export function findMark(entries: Entry[], isPointUsual: boolean): DecimalMark | undefined {
  let doubt: InputError | undefined;
  for (const { text, line } of entries) {
    const [point, comma] = [plainNumber(text, 'point'), plainNumber(text, 'comma')];
    if (point === comma) continue;
    if (point === undefined || comma === undefined) return point ? 'point' : 'comma';
    if (isPointUsual && text.includes('.')) continue;
    const advice = `set --decimal point for ${Number(point)} or --decimal comma for ${Number(comma)}`;
    doubt ??= new InputError(`${excerpt(text)} is ambiguous: ${advice}`, line);
  }
  if (doubt) throw doubt;
  return undefined;
}

/** Gives each entry its value, and refuses scores that cannot be compared. O(size). */
export function readValues(entries: Entry[], mark: DecimalMark, hasTimes: boolean): void {
  const digitsOf = new Map<number, string>();
  const isPercent = entries.some(({ text }) => text.includes('%'));
  let firstUnit: string | undefined;
  for (const entry of entries) {
    const { text, line } = entry;
    const refuse = (cause: string): never => {
      throw new InputError(cause, line);
    };
    if (hasTimes && text.startsWith('+'))
      refuse(`${excerpt(text)} is a gap to another time; give whole times`);
    if (isPercent && /^0[.,]\d+$/.test(text))
      refuse('the scores mix fractions and percentages; write all alike');
    const unit = isClock(text) ? 'times' : UNIT.exec(text)?.[0];
    if (unit && unit !== (firstUnit ??= unit)) refuse(`the scores mix ${firstUnit} and ${unit}`);
    if (unit === 'times') {
      entry.value = secondsOf(text)!;
      continue;
    }
    const digits =
      plainNumber(text, mark) ??
      refuse(
        isNumeric(text)
          ? `${excerpt(text)} does not fit the column's decimal ${mark}`
          : `the score ${excerpt(text)} is neither a number nor a time such as 2:09:37`,
      );
    entry.value = Number(digits);
    // The digits are kept, so that a swimmer's 59.80 does not become 59.8.
    entry.text = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(digits) ? digits : `${entry.value}`;
    if (digits.length <= SAFE_DIGITS) continue;
    const significant = digits.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
    if (significant !== (digitsOf.get(entry.value) ?? significant)) {
      refuse(
        `${digits} differs from an earlier score only after ${SAFE_DIGITS} digits, so they would tie; take the same amount off every score`,
      );
    }
    digitsOf.set(entry.value, significant);
  }
}
