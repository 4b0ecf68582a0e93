import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { toMember, toName } from './layout.js';
import * as reads from './read-scripts.js';
import * as writes from './write-scripts.js';

const edges = [0, 0x61, 0xe9, 0xd7ff, 0xd800, 0xdbb6, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff];
const name = fc
  .array(fc.constantFrom(...edges), { maxLength: 4 })
  .map((units) => String.fromCharCode(...units));

test('any name survives UTF-8, and members sort by bytes as names sort by code units', () => {
  fc.assert(
    fc.property(name, name, (a, b) => {
      const bytes = Buffer.from(toMember(a));
      expect(toName(bytes.toString())).toBe(a);
      expect(Buffer.compare(bytes, Buffer.from(toMember(b)))).toBe(a < b ? -1 : a > b ? 1 : 0);
    }),
    { numRuns: 2000 },
  );
});

test('most names are stored as they are', () => {
  expect(toMember('Zoë 李 한')).toBe('Zoë 李 한');
});

test.each(Object.entries({ ...reads, ...writes }))(
  'the digest of %s matches its source',
  (_name, script) => {
    expect(script.sha1).toBe(createHash('sha1').update(script.source).digest('hex'));
  },
);
