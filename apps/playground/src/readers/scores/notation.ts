import { excerpt } from '../../text';
import { InputError } from '../input-error';
import { plainNumber, secondsOf, timeOf, type DecimalMark } from '../tables/measures';

/** A score's value, and how to show it. */
export interface Score {
  value: number;
  text: string;
}

const UNIT = /[\p{Sc}%]/u;
/** A double tells apart any two numbers of this many digits. */
const SAFE_DIGITS = 15;

/** How the scores of one column are written. It sees every cell first, and then reads them. */
export class Notation {
  hasTimes = false;
  #mark: DecimalMark | undefined;
  #unit: string | undefined;
  #fractionLine: number | undefined;
  #doubt: InputError | undefined;
  #gap: InputError | undefined;
  readonly #isPointUsual: boolean;
  /** The digits behind each value that has too many for a double. */
  readonly #longDigits = new Map<number, string>();

  /** With `isPointUsual`, "1.234" needs no other cell to prove its mark. "1,234" always does. */
  constructor(mark: DecimalMark | undefined, isPointUsual: boolean) {
    this.#mark = mark;
    this.#isPointUsual = isPointUsual;
  }

  /** Learns from a cell, or refuses it. O(length). */
  see(text: string, line: number): void {
    if (secondsOf(text) !== undefined) {
      this.hasTimes = true;
      this.#checkUnit('times', line);
      return;
    }
    const [withPoint, withComma] = [plainNumber(text, 'point'), plainNumber(text, 'comma')];
    if (text.startsWith('+')) {
      this.#gap ??= new InputError(
        `${excerpt(text)} is a gap to another time; give whole times`,
        line,
      );
    }
    if (withPoint === undefined && withComma === undefined) {
      const cause = `the score ${excerpt(text)} is neither a number nor a time such as 2:09:37`;
      throw /^\+ ?\d+:/.test(text) ? this.#gap : new InputError(cause, line);
    }
    this.#checkUnit(UNIT.exec(text)?.[0], line);
    if (/^0[.,]\d+$/.test(text)) this.#fractionLine ??= line;
    if (withComma === undefined) this.#mark ??= 'point';
    else if (withPoint === undefined) this.#mark ??= 'comma';
    else if (withPoint !== withComma && !(this.#isPointUsual && text.includes('.'))) {
      this.#doubt ??= new InputError(
        `${excerpt(text)} is ambiguous: set --decimal point for ${Number(withPoint)} ` +
          `or --decimal comma for ${Number(withComma)}`,
        line,
      );
    }
  }

  /** Says how the cells are read, or refuses if those seen leave that open. */
  settle(): string {
    if (this.hasTimes && this.#gap) throw this.#gap;
    if (this.#unit === '%' && this.#fractionLine) {
      throw new InputError(
        'the scores mix fractions and percentages; write all alike',
        this.#fractionLine,
      );
    }
    if (this.#doubt && !this.#mark) throw this.#doubt;
    if (this.hasTimes) return 'Scores are times: seconds, m:ss or h:mm:ss.';
    return `Scores are numbers${this.#mark ? ` with a decimal ${this.#mark}` : ''}.`;
  }

  /** The score in a cell that was seen. O(length). */
  read(text: string, line: number): Score {
    const seconds = secondsOf(text);
    if (seconds !== undefined) return { value: seconds, text };
    const digits = plainNumber(text, this.#mark ?? 'point');
    if (digits === undefined) {
      throw new InputError(
        `${excerpt(text)} does not fit the column's decimal ${this.#mark}`,
        line,
      );
    }
    const value = Number(digits);
    if (digits.length > SAFE_DIGITS) this.#checkForFalseTie(value, digits, line);
    // The digits are kept, so that a swimmer's 59.80 does not become 59.8.
    return { value, text: /^-?(0|[1-9]\d*)(\.\d+)?$/.test(digits) ? digits : `${value}` };
  }

  /** A score that no cell holds, such as a sum. O(1). */
  write(value: number): Score {
    return { value, text: this.hasTimes ? timeOf(value) : `${value}` };
  }

  #checkUnit(unit: string | undefined, line: number): void {
    this.#unit ??= unit;
    if (unit && unit !== this.#unit) {
      throw new InputError(`the scores mix ${this.#unit} and ${unit}`, line);
    }
  }

  #checkForFalseTie(value: number, digits: string, line: number): void {
    const significant = digits.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
    const earlier = this.#longDigits.get(value) ?? significant;
    if (earlier !== significant) {
      throw new InputError(
        `${digits} differs from an earlier score only after ${SAFE_DIGITS} digits, so they would ` +
          'tie; take the same amount off every score',
        line,
      );
    }
    this.#longDigits.set(value, significant);
  }
}
