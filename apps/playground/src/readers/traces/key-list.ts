import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { isComment, type Line, type Source } from '../source';
import { noteTitle } from '../tables/body';
import { plainHeading } from '../tables/columns';
import { PREAMBLE_ROWS } from '../tables/table';
import { KEY_HEADING } from './key-column';
import type { Requests } from './requests';

const LONE_HEADING = /^((.* )?(id|key)|trace|requests?)$/;
/** A key may hold a space now and then. Where more of them do, the lines may be columns or prose. */
const MOST_WITH_SPACES = 0.1;

/** Each line as it stands, for whoever asks for that. */
export function wholeLines(source: Source): Reader<Requests> | undefined {
  if (source.settings.keyColumn !== 'line') return undefined;
  return {
    format: 'one key a line, as asked',
    takes: ['keyColumn', 'header'],
    read(requests) {
      const hasHeader = source.settings.header === 'yes';
      if (hasHeader) source.say(`Line ${source.sample[0].line} is the header.`);
      for (const { text, line } of source.lines()) {
        if (!hasHeader || line > source.sample[0].line) requests.add(text);
      }
    },
  };
}

/** One key a line, perhaps below a title and a heading. */
export function keyList(source: Source): Reader<Requests> | undefined {
  if (source.settings.separator) return undefined;
  const sample = source.sample.map(keyOf).filter(({ text }) => text !== '');
  const start = countPreamble(source, sample);
  const keys = sample.slice(start);
  const spaced = keys.filter(({ text }) => /\s/.test(text));
  if (keys.length === 0 || spaced.length > MOST_WITH_SPACES * keys.length) return undefined;
  return {
    format: 'one key a line',
    takes: ['keyColumn', 'header'],
    read(requests) {
      const preamble = sample.slice(0, start);
      const { keyColumn = '1' } = source.settings;
      if (keyColumn !== '1' && keyColumn.toLowerCase() !== preamble.at(-1)?.text.toLowerCase()) {
        throw new InputError(`--key-column ${excerpt(keyColumn)} is not the file's only column`);
      }
      noteTitle(
        source,
        preamble.map(({ line, text }) => ({ line, cells: [text] })),
      );
      for (const line of source.lines()) {
        const { text } = keyOf(line);
        if (text !== '' && line.line >= keys[0].line) requests.add(text);
      }
    },
  };
}

/** A spreadsheet pads a single column with delimiters, and may quote its cells. */
function keyOf({ line, text }: Line): Line {
  const key = text.replace(/^"(.*)"[,;]*$|(?<![,;])[,;]+$/, '$1');
  return { line, text: isComment(key) || /^sep=.?$/i.test(key) ? '' : key };
}

/** How many lines at the top are a title or a header: those that look unlike every key below. */
function countPreamble({ settings }: Source, sample: Line[]): number {
  if (settings.header === 'no') return 0;
  const values = sample.map(({ text }) => text);
  const top = values.slice(0, PREAMBLE_ROWS);
  const isUnique = (index: number): boolean => !values.includes(values[index], index + 1);
  const header = top.findIndex((value, index) => {
    const isWord = /^[\p{L} _]+$/u.test(value) && (index === 0 || top[index - 1].includes(' '));
    const heading = plainHeading(value);
    const isChosen = value.toLowerCase() === settings.keyColumn?.toLowerCase();
    const isKnown = KEY_HEADING.test(heading) || LONE_HEADING.test(heading) || isChosen;
    return isWord && isKnown && isUnique(index);
  });
  if (header >= 0) return header + 1;

  for (const keyShape of [/^-?\d+$/, /^\S+$/]) {
    const start = values.findLastIndex((value) => !keyShape.test(value)) + 1;
    const isPreamble = top
      .slice(0, start)
      .every((value, at) => !keyShape.test(value) && isUnique(at));
    if (start > 0 && start <= PREAMBLE_ROWS && 2 * start < values.length && isPreamble)
      return start;
  }
  return settings.header === 'yes' ? 1 : 0;
}
