import { expect, test } from 'vitest';
import { withAbsoluteLinks } from './links.js';

const TREE = 'https://example.test/owner/repo/blob/abc';
const BASE = `${TREE}/packages/heap`;

test.each([
  ['[speed](../../docs/speed.md#heaps)', `[speed](${TREE}/docs/speed.md#heaps)`],
  ['| [a](../graph/README.md) |', `| [a](${TREE}/packages/graph/README.md) |`],
  ['[a.md](a.md)', `[a.md](${BASE}/a.md)`],
  ['![chart](chart.svg)', `![chart](${BASE}/chart.svg?raw=true)`],
  ['[a]: a.md', `[a]: ${BASE}/a.md`],
])('makes %s absolute, once', (page, expected) => {
  expect(withAbsoluteLinks(page, BASE)).toBe(expected);
  expect(withAbsoluteLinks(expected, BASE)).toBe(expected);
});

test.each(['[a](#limits)', '[a](https://example.test/a)', '`rows[0](x)`', '```ts\nf[0](x);\n```'])(
  'leaves %j alone',
  (page) => expect(withAbsoluteLinks(page, BASE)).toBe(page),
);

test('throws for an address that it cannot find in the text', () => {
  expect(() => withAbsoluteLinks('[a](a\\_b.md)', BASE)).toThrow('without escapes');
});
