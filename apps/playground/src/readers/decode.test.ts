import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeFile } from './decode';
import { SIZE_LIMIT_MB } from './limits';

const TEXT = 'Écureuils,1\nŠkoda €,2\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['a final Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
  ['gzipped UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
  ['joined gzip files', Buffer.concat([gzipSync(TEXT.slice(0, 12)), gzipSync(TEXT.slice(12))])],
])('decodes %s', (_, bytes) => {
  expect(decodeFile(bytes)).toBe(TEXT);
});

test.each([
  ['windows-1252', Buffer.from('\xc9cureuils,1\r\n\x8akoda \x80,2\r\n', 'latin1')],
  ['utf-16le', utf16(TEXT)],
  ['utf-16be', utf16(TEXT).swap16()],
])('asks for the encoding of unmarked %s, and then uses it', (encoding, bytes) => {
  expect(() => decodeFile(bytes)).toThrow('--encoding');
  expect(decodeFile(bytes, { encoding })).toBe(TEXT);
  expect(() => decodeFile(bytes, { encoding: 'runes' })).toThrow('as text in "runes"');
});

test("a file's byte-order mark outranks the option", () => {
  expect(decodeFile(Buffer.from(`\ufeff${TEXT}`), { encoding: 'latin1' })).toBe(TEXT);
});

test('skipped lines keep their numbers', () => {
  expect(decodeFile(Buffer.from('a\nb\nc\n'), { skipLines: '2' })).toBe('\n\nc\n');
  expect(() => decodeFile(Buffer.from('a'), { skipLines: '-1' })).toThrow('whole number');
});

test('a Markdown code fence is dropped, and lines keep their numbers', () => {
  expect(decodeFile(Buffer.from('\n```csv\na,1\n```\n'))).toBe('\n\na,1\n');
});

test('the size limit holds before and after unpacking', () => {
  const large = Buffer.alloc(SIZE_LIMIT_MB * 2 ** 20 + 1, 'a');
  expect(() => decodeFile(large)).toThrow('the file is larger than the limit');
  expect(() => decodeFile(gzipSync(large, { level: 1 }))).toThrow('the unpacked file is larger');
});

test.each([
  ['damaged or cut short', gzipSync(TEXT).subarray(0, 20)],
  ['damaged or cut short', gzipSync(TEXT).subarray(0, -2)],
  ['damaged or cut short', Buffer.concat([gzipSync(TEXT), gzipSync(TEXT).subarray(0, 20)])],
  ['save a workbook as CSV', Buffer.from('PK\x03\x04\x14\0rest')],
  ['Only text is read', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
])('refuses a file with "%s"', (cause, bytes) => {
  expect(() => decodeFile(bytes)).toThrow(cause);
});
