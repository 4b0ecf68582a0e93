import { expect, test } from 'vitest';
import { decodeFile } from '../readers/decode';
import { fixture } from '../testing/graphs';
import { cacheReport, orderReport, rankReport, type Flags } from './reports';

const REPORTS = { order: orderReport, cache: cacheReport, rank: rankReport };

async function run(kind: keyof typeof REPORTS, file: string, flags: Flags = {}) {
  const { lines, notes } = REPORTS[kind](await decodeFile(fixture(`files/${file}`)), flags);
  return { lines: [...lines], notes: notes.join(' ') };
}

test.each([
  ['blocks.lis', '1', '50.00%'],
  ['access.log', undefined, '75.00%'],
  ['combined.log', undefined, '50.00%'],
  ['header-by-number.csv', '3', '50.00%'],
  ['hash-header.csv', 'object', '33.33%'],
])('cache %s', async (file, keyColumn, ratio) => {
  const { lines } = await run('cache', file, { capacity: [2], keyColumn });
  expect(lines.at(-1)!.trim().split(/ +/)).toEqual(['2', ratio, ratio, ratio]);
});

test.each([
  ['dependencies.csv', [['compile'], ['test'], ['ship']]],
  ['depends-list.csv', [['compile', 'lint'], ['ship']]],
  ['snap-header.csv', [['0'], ['1'], ['2']]],
  ['nodes.json', [['a', 'c'], ['b']]],
  ['links.json', [['a'], ['b']]],
  ['madge.json', [['b.js'], ['a.js']]],
  ['brace.dot', [['a'], ['b'], ['c']]],
  ['edges.md', [['a'], ['b'], ['c']]],
])('order %s', async (file, layers) => {
  const [, ...blocks] = (await run('order', file)).lines.join('\n').split('\n\n');
  expect(blocks.map((block) => block.split('\n  ').slice(1))).toEqual(layers);
});

test.each([
  ['table.md', {}, ['1 88 Herons', '2 72 Otters']],
  ['race.csv', { lowestFirst: true }, ['1 1:23:45 Otter', '2 1:25:02 Heron']],
  ['race-age.csv', { lowestFirst: true }, ['1 1:23:45 Otter', '2 1:25:02 Heron', '3 1:40:10 Newt']],
  ['dnf.csv', {}, ['1 7 Newt', '2 5 Otter']],
  ['heading-10k.csv', { scoreColumn: '2' }, ['1 170.2 Otter', '2 165.9 Heron']],
])('rank %s', async (file, flags, rows) => {
  const { lines } = await run('rank', file, flags);
  expect(lines.slice(1).map((line) => line.trim().replace(/ +/g, ' '))).toEqual(rows);
});

test.each([
  ['order', 'space.json', '"b" and "b " look alike'],
  ['rank', 'dnf.csv', 'with no score: "Heron" ("DNF", line 3)'],
  ['rank', 'race.csv', 'set --lowest-first'],
] as const)('%s %s has a note', async (kind, file, note) => {
  expect((await run(kind, file)).notes).toContain(note);
});

test.each([
  ['cache', 'trace.txt.zst', 'zstd'],
  ['cache', 'blocks.lis', '--key-column'],
  ['cache', 'brace.dot', 'for the "order" demo'],
  ['order', 'flow.mmd', 'Mermaid'],
  ['order', 'graph.mtx', 'Matrix Market'],
  ['order', 'tiny.gr', 'DIMACS'],
  ['order', 'Cargo.lock', 'Cargo'],
  ['order', 'bun.lock', 'Bun'],
  ['rank', 'access.log', 'for the "cache" demo'],
  ['rank', 'big-integers.csv', 'would tie'],
] as const)('%s refuses %s in one line, with what to do', async (kind, file, cause) => {
  const refusal = await run(kind, file).catch((error) => error);
  expect(refusal.name).toBe('InputError');
  expect(refusal.message).toContain(cause);
  expect(refusal.message).toMatch(/^.+; .+$/);
});
