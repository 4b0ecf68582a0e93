import { excerpt } from '../text';
import { InputError, lineAt } from './input-error';
import type { ReadOptions } from './options';
import { unpack } from './unpack';

const SNIFFED_BYTES = 4096;
/** Decoding and tidying piece by piece keeps their copies of the text small. */
const PIECE_BYTES = 2 ** 20;

const UNPACK = 'unpack it first, or pack it with gzip';
const SAVE = 'save it as CSV or plain text';
/** The first bytes of files that are not text, as Latin-1. */
const BINARY_FORMATS: [start: RegExp, format: string, advice: string][] = [
  [/^\x28\xb5\x2f\xfd/, 'packed with zstd', UNPACK],
  [/^BZh\d1AY/, 'packed with bzip2', UNPACK],
  [/^\xfd7zXZ/, 'packed with xz', UNPACK],
  [/^7z\xbc\xaf/, 'packed with 7-Zip', UNPACK],
  [/^(PK\p{Cc}{2}|\xd0\xcf\p{Cc}\xe0)/u, 'a workbook or a zip archive', SAVE],
  [/^.{257}ustar/s, 'a tar archive', 'take the file out of it first'],
  [/^%PDF-/, 'a PDF', SAVE],
  [/^\{\\rtf/, 'rich text', SAVE],
  [/^SQLite format 3/, 'an SQLite database', SAVE],
  [/^PAR1\p{Cc}/u, 'a Parquet table', SAVE],
  [
    /^#!.*\nbun-lockfile-format/,
    "Bun's binary lockfile",
    'give the yarn.lock of "bun install --yarn"',
  ],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'in UTF-32', 'save it as UTF-8'],
];
const MAGIC_BYTES = 300;

/**
 * The text of a file: unpacked, decoded, composed (NFC) and with "\n" line ends. Skipped lines are
 * left blank, so that line numbers still match the file. O(size).
 */
export async function decodeFile(
  file: Uint8Array<ArrayBuffer>,
  options: ReadOptions = {},
): Promise<string> {
  const bytes = await unpack(file);
  const start = String.fromCharCode(...bytes.subarray(0, MAGIC_BYTES));
  for (const [magic, format, advice] of BINARY_FORMATS) {
    if (magic.test(start)) throw new InputError(`this file is ${format}; ${advice}`);
  }
  const text = decode(bytes, chooseEncoding(bytes, options.encoding));
  if (text.includes('\0')) {
    throw new InputError(`this is binary data; ${SAVE}`, lineAt(text, text.indexOf('\0')));
  }
  return blankLeadingLines(unfence(text), options.skipLines ?? '0');
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function chooseEncoding(bytes: Uint8Array, chosen: string | undefined): string | undefined {
  const marked = markedEncoding(bytes);
  if (chosen === undefined) return marked ?? findUtf16(bytes);
  const encoding = standardName(chosen);
  if (marked && marked !== encoding) {
    throw new InputError(`the file is marked as ${marked}; leave out --encoding`);
  }
  return encoding;
}

function standardName(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new InputError(`--encoding ${excerpt(encoding)} is unknown; try windows-1252`);
  }
}

/** The encoding that a byte-order mark declares. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 is given away by its zero bytes. */
function findUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < start.length / 8) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array, encoding: string | undefined): string {
  try {
    return decodeAs(bytes, encoding ?? 'utf-8', true);
  } catch {
    return explainDamage(bytes, encoding);
  }
}

function explainDamage(bytes: Uint8Array, encoding: string | undefined): string {
  const damaged = decodeAs(bytes, encoding ?? 'utf-8', false);
  const line = lineAt(damaged, damaged.indexOf('\ufffd'));
  if (encoding) throw new InputError(`the text is not valid ${encoding}`, line);

  const western = decodeAs(bytes, 'windows-1252', false);
  // Binary data gets its own message from the caller.
  if (western.includes('\0')) return western;
  const reading = excerpt(western.split('\n', line)[line - 1].trim());
  throw new InputError(
    `the text is not UTF-8; if it should read ${reading}, set --encoding windows-1252, ` +
      'or else name its code page',
    line,
  );
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  const pieces: string[] = [];
  let unfinished = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    // Unless it streams, Node 20 takes windows-1252 for Latin-1 and loses "€" and "Š".
    const piece = decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true });
    // A cut after a line feed parts neither a line end nor a letter from its accent.
    const cut = piece.lastIndexOf('\n') + 1;
    if (cut > 0) pieces.push(tidy(unfinished + piece.slice(0, cut)));
    unfinished = cut > 0 ? piece.slice(cut) : unfinished + piece;
  }
  const last = tidy(unfinished + decoder.decode());
  // DOS tools end a file with Ctrl-Z.
  pieces.push(last.endsWith('\x1a') ? last.slice(0, -1) : last);
  return pieces.join('');
}

function tidy(text: string): string {
  // Joined files have byte-order marks in the middle.
  return text
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/[\ufeff\u200b]/g, '')
    .normalize('NFC');
}

/** Text copied from a chat or a README often comes with its Markdown code fence. */
function unfence(text: string): string {
  const opening = /^(\s*)```[\w-]* *\n/.exec(text);
  if (!opening || !text.trimEnd().endsWith('\n```')) return text;
  return `${opening[1]}\n${text.slice(opening[0].length, text.lastIndexOf('```'))}`;
}

function blankLeadingLines(text: string, count: string): string {
  if (!/^\d+$/.test(count)) {
    throw new InputError(`--skip-lines must be a whole number, received ${excerpt(count)}`);
  }
  const skipped = text.split('\n', Math.min(Number(count), text.length));
  if (skipped.length === 0) return text;
  return '\n'.repeat(skipped.length - 1) + text.slice(skipped.join('\n').length);
}
