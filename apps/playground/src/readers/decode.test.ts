import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeFile } from './decode';
import { SIZE_LIMIT_MB } from './unpack';

const TEXT = 'Écureuils,1\nŠkoda €,2\n';
const WINDOWS_1252 = Buffer.from('Otters,1\r\n\x8akoda \x80,2\r\n', 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without one', utf16(TEXT)],
  ['UTF-16BE without one', utf16(TEXT).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['a final Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
  ['gzipped UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
])('decodes %s', async (_, bytes) => {
  expect(await decodeFile(bytes)).toBe(TEXT);
});

test('asks for a code page, and then uses it', async () => {
  await expect(decodeFile(WINDOWS_1252)).rejects.toThrow(
    /^line 2: .*"Škoda €,2".*--encoding windows-1252/,
  );
  expect(await decodeFile(WINDOWS_1252, { encoding: 'windows-1252' })).toBe(
    'Otters,1\nŠkoda €,2\n',
  );
  await expect(decodeFile(WINDOWS_1252, { encoding: 'runes' })).rejects.toThrow(
    '"runes" is unknown',
  );
});

test('a code page that contradicts the mark of the file is refused', async () => {
  const marked = Buffer.from(`\ufeff${TEXT}`);
  await expect(decodeFile(marked, { encoding: 'latin1' })).rejects.toThrow('marked as utf-8');
  expect(await decodeFile(marked, { encoding: 'UTF8' })).toBe(TEXT);
});

test('a long file is decoded in pieces that part no character and no line end', async () => {
  const text = 'é€\r\n'.normalize('NFD').repeat(300_000);
  expect((await decodeFile(Buffer.from(`xy${text}`))) === `xy${'é€\n'.repeat(300_000)}`).toBe(true);
});

test('skipped lines keep their numbers', async () => {
  expect(await decodeFile(Buffer.from('a\nb\nc\n'), { skipLines: '2' })).toBe('\n\nc\n');
  await expect(decodeFile(Buffer.from('a'), { skipLines: '-1' })).rejects.toThrow('whole number');
});

test('a Markdown code fence is dropped, and lines keep their numbers', async () => {
  expect(await decodeFile(Buffer.from('\n```csv\na,1\n```\n'))).toBe('\n\na,1\n');
});

test('the size limit holds before and after unpacking', async () => {
  const large = Buffer.alloc(SIZE_LIMIT_MB * 2 ** 20 + 1, 'a');
  await expect(decodeFile(large)).rejects.toThrow('the file is larger than the limit');
  await expect(decodeFile(gzipSync(large, { level: 1 }))).rejects.toThrow(
    'the unpacked file is larger',
  );
});

test.each([
  ['damaged or cut short', gzipSync(TEXT).subarray(0, 20)],
  ['workbook', Buffer.from('PK\x03\x04rest')],
  ['binary', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
])('refuses a file with "%s"', async (cause, bytes) => {
  await expect(decodeFile(bytes)).rejects.toThrow(cause);
});
