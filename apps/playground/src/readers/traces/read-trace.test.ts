import { expect, test } from 'vitest';
import { readTrace } from './read-trace';

function read(text: string, options = {}) {
  const { keys, requests } = readTrace(text, options);
  return Array.from(requests, (request) => keys[request]);
}

test.each([
  ['blank lines, comments and padding', '# start\n7\n\n 8 \n7,,\n"9"'],
  ['a heading that ends in id', 'user_id\n7\n8\n7\n9'],
  ['a header', 'Key\n7\n8\n7\n9'],
  ['a title and an unknown header', 'Disk trace, Monday\n\nsector\n7\n8\n7\n9\n'],
  ['columns of words', 'time key size\n1 7 5\n2 8 5\n3 7 5\n4 9 5'],
  ['a header in a comment', '# a trace\n# time key\n1 7\n2 8\n3 7\n4 9'],
  ['extra columns', 'Export\ntime;KEY;size\n1;7;5\n2;8;5\n3;7;5\n4;9;5'],
])('reads a trace with %s', (_, text) => {
  expect(read(text)).toEqual([7, 8, 7, 9]);
});

test('keeps keys apart that differ only in spelling', () => {
  const keys = ['a', 'A', '07', '9007199254740993', '9007199254740992', '__proto__'];
  expect(read(keys.join('\n'))).toEqual(keys);
});

test('a first key that comes back is not a header', () => {
  expect(read('key\nlock\nkey')).toEqual(['key', 'lock', 'key']);
});

test('asks which column holds the keys', () => {
  expect(() => read('1,a\n2,b')).toThrow(/^line 1: .*--key-column/);
  expect(read('1,a\n2,b', { keyColumn: '2' })).toEqual(['a', 'b']);
  expect(read('1,a\n2,b', { keyColumn: 'line' })).toEqual(['1,a', '2,b']);
});

test.each([
  ['\n\n', 'the file is empty'],
  ['time,key\n1,a\n2,', 'line 3: the key is missing'],
  ['time,key\n1,\n2,\n3,', 'line 2: the key is missing'],
  ['Dear all\nthe cache is cold again\nplease look soon', '--key-column line'],
  ['#Fields: date cs-uri-stem\n2024-01-01 /a', 'W3C'],
  ['{\n"a": 1\n}', 'no known format'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('asks whether a row of words is a header', () => {
  const text = 'verb,thing\nget,a\nput,a';
  expect(() => read(text, { keyColumn: '2' })).toThrow(/^line 1: .*--header/);
  expect(read(text, { keyColumn: '2', header: 'yes' })).toEqual(['a', 'a']);
  expect(read(text, { keyColumn: '2', header: 'no' })).toEqual(['thing', 'a', 'a']);
});

test('an access log gives its URLs, and counts the lines without one', () => {
  const entry = (request: string) =>
    `2001:db8::1 - ann [01/Jan/2024:00:00:01 +0000] "${request}" 200 - "-" "A \\"b\\", c"`;
  const requests = ['GET /a?x=1 HTTP/1.1', '-', 'POST /b c HTTP/2.0', 'GET /a?x=2'];
  const text = `${requests.map(entry).join('\n')}\n2001:db8::1 - - [01/J`;
  expect(read(text)).toEqual(['/a?x=1', '/b c', '/a?x=2']);
  expect(read(text, { keyColumn: 'path' })).toEqual(['/a', '/b c', '/a']);
  expect(readTrace(text, { keyColumn: 'path' }).notes).toEqual([
    'Read as an access log in the combined format.',
    'Keys are URLs without queries, whatever the method and status.',
    'Skipped 1 malformed request, on line 2.',
    'Skipped 1 unreadable line, on line 5.',
  ]);
  expect(() => read(text, { keyColumn: '7' })).toThrow('url, path, client');
  expect(() => read(text, { header: 'yes' })).toThrow('--header does not apply');
});

test("a log's prefix is no client, and a virtual host is part of the URL", () => {
  const entry = '1.1.1.1 - - [10/Oct/2000:13:55:36 -0700] "GET /a HTTP/1.1" 200 23';
  expect(read(`web-1  | ${entry}`, { keyColumn: 'client' })).toEqual(['1.1.1.1']);
  expect(read(`a.example ${entry}\nb.example:80 ${entry}`)).toEqual([
    'a.example/a',
    'b.example:80/a',
  ]);
});

test('a column that the file lacks is refused, and keys that never repeat get a note', () => {
  expect(() => read('a\nb', { keyColumn: '2' })).toThrow('only column');
  expect(readTrace('a\nb').notes.at(-1)).toContain('No key comes twice');
});

test('rows keep their line numbers across the pieces of a long table', () => {
  const rows = 'x,"two\nlines"\n# a comment\n'.repeat(40_000);
  expect(() => read(`time,key\n${rows}x,`)).toThrow('line 120002: the key is missing');
});
