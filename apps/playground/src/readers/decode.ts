import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { excerpt } from '../text';
import { InputError } from './input-error';
import type { ReadOptions } from './options';
import { unpack } from './unpack';

/**
 * The text of a file: unpacked, decoded, composed (NFC) and with "\n" line ends. Skipped lines are
 * left blank, so that line numbers still match the file. O(size).
 */
export function decodeFile(file: Uint8Array, options: ReadOptions = {}): string {
  const text = decode(unpack(file), options.encoding ?? 'utf-8')
    .replace(/\r\r?\n|\r/g, '\n')
    // Joined files have byte-order marks in the middle, and DOS tools end a file with Ctrl-Z.
    .replace(/[\ufeff\u200b]/g, '')
    .replaceAll('\x1a', '')
    .normalize('NFC');
  return blankLeadingLines(unfence(text), options.skipLines ?? '0');
}

function decode(bytes: Uint8Array, chosen: string): string {
  const encoding = getBOMEncoding(bytes) ?? chosen;
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // An unknown encoding and invalid bytes have the same remedy.
  }
  throw new InputError(
    `this cannot be read as text in ${excerpt(encoding)}; name its encoding, as in ` +
      '--encoding windows-1252. Only text is read, plain or gzipped, so save a workbook as CSV ' +
      'and unpack any other archive',
  );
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
