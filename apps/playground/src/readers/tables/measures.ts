/** Which character starts the fraction of a number. */
export type DecimalMark = 'point' | 'comma';

/** Digits may be grouped in threes, or in the Indian twos and a three. */
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^[-+]?(\d+|[1-9]\d{0,2}(?:[, ']\d{2,3})*[, ']\d{3}|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  comma: /^[-+]?(\d+|[1-9]\d{0,2}(?:[. ']\d{3})+|(?=,\d))(,\d+)?(e[-+]?\d+)?$/i,
};
const CLOCK = /^(\d{1,6})((?::[0-5]\d){1,2})(?:[.,](\d{1,9}))?$/;
const NO_RESULT =
  /^(|(dn[fsq]|ds?q|wd|ret|scr|ab[ds])( ?\(.*\))?|absent|0+(:00){1,2}([.,]0+)?|n[cmt]|n\/?a|nan|null|none|[-–—]+([:.][-–—]+)*|#n\/a|#[a-z/\d]+[!?])$/i;
/** What can only mean that a competitor has no result, in whichever column it stands. */
export const NOT_FINISHED =
  /^(d\.?n\.?[fsq]|ds?q|disq|otl|did not (finish|start)|not (finished|started)|disqualified|withdr(awn|ew))\.?\**( ?[(:,–-].*| (\d|(at|after|lap|km|mile|rule)\b).*)?$/i;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const LONGEST_NUMBER = 400;

function narrow(text: string): string {
  return text.replace(FULL_WIDTH, (character) => character.normalize('NFKC'));
}

/** A number as JavaScript would write it, if the text is one under this mark. O(length). */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (/^\d{1,15}$/.test(text)) return text;
  const plain = narrow(text)
    .replace(/^([-+\u2212]?)\p{Sc}\s*|\s*[\p{Sc}%]$/u, '$1')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/\u2019/g, "'");
  if (!SPELLINGS[mark].test(plain)) return undefined;
  const digits = plain.replace(mark === 'point' ? /[, ']/g : /[. ']/g, '').replace(',', '.');
  return Number.isFinite(Number(digits)) ? digits : undefined;
}

/** The seconds of a time such as 2:09:37 or 1:02.35. Two parts are minutes and seconds. O(1). */
export function secondsOf(text: string): number | undefined {
  const match = text.length <= LONGEST_NUMBER && CLOCK.exec(narrow(text));
  if (!match) return undefined;
  const [, lead, rest, fraction = '0'] = match;
  const whole = (lead + rest).split(':').reduce((total, part) => 60 * total + Number(part), 0);
  // Adding the fraction would round twice, and 1:02.35 would miss its tie with 62.35.
  return Number(`${whole}.${fraction}`);
}

/** Seconds as a time such as 2:09:37 or 59.81. O(1). */
export function timeOf(seconds: number): string {
  if (seconds < 60) return `${seconds}`;
  const [whole, fraction] = `${seconds}`.split('.');
  const parts = [+whole / 3600, (+whole / 60) % 60, +whole % 60].map(Math.floor);
  const clock = parts.map((part) => `${part}`.padStart(2, '0')).join(':');
  return clock.replace(/^(00:)?0?/, '') + (fraction ? `.${fraction}` : '');
}

/** Whether the text is a number under either decimal mark. O(length). */
export function isNumeric(text: string): boolean {
  return (plainNumber(text, 'point') ?? plainNumber(text, 'comma')) !== undefined;
}

/** Whether the text is a time with a colon. O(1). */
export function isClock(text: string): boolean {
  return secondsOf(text) !== undefined;
}

/** The value of a cell before the column's decimal mark is known, or NaN. O(length). */
export function roughValue(text = ''): number {
  return secondsOf(text) ?? Number(plainNumber(text, 'point') ?? plainNumber(text, 'comma'));
}

/** Whether the text is a number or a time. O(length). */
export function isMeasure(text: string): boolean {
  return isNumeric(text) || isClock(text);
}

/** Whether a cell is empty, or says that there is no result, as "DNF" does. O(length). */
export function isNoResult(text: string): boolean {
  return NO_RESULT.test(text) || NOT_FINISHED.test(text);
}
