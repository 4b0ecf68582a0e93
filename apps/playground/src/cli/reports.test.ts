import { expect, test } from 'vitest';
import { decodeFile } from '../readers/decode';
import { InputError } from '../readers/input-error';
import { fixture } from '../testing/graphs';
import { cacheReport, orderReport, rankReport, type Flags } from './reports';

const REPORTS = { order: orderReport, cache: cacheReport, rank: rankReport };

function run(kind: keyof typeof REPORTS, file: string, flags: Flags = {}) {
  const { lines, notes } = REPORTS[kind](decodeFile(fixture(`files/${file}`)), flags);
  return { lines: [...lines], notes: notes.join(' ') };
}

test.each([
  ['blocks.lis', '1', '50.00%'],
  ['joined.txt.gz', undefined, '50.00%'],
  ['access.log', undefined, '75.00%'],
  ['combined.log', undefined, '50.00%'],
  ['header-by-number.csv', '3', '50.00%'],
  ['hash-header.csv', 'object', '33.33%'],
])('cache %s', (file, keyColumn, ratio) => {
  const { lines } = run('cache', file, { capacity: [2], keyColumn });
  expect(lines.at(-1)!.trim().split(/ +/)).toEqual(['2', ratio, ratio, ratio]);
});

test.each([
  ['dependencies.csv', [['compile'], ['test'], ['ship']]],
  ['depends-list.csv', [['compile', 'lint'], ['ship']]],
  ['task-codes.csv', [['A'], ['B'], ['C']]],
  ['snap-header.csv', [['0'], ['1'], ['2']]],
  ['nodes.json', [['a', 'c'], ['b']]],
  ['links.json', [['a'], ['b']]],
  ['madge.json', [['b.js'], ['a.js']]],
  ['brace.dot', [['a'], ['b'], ['c']]],
  ['edges.md', [['a'], ['b'], ['c']]],
])('order %s', (file, layers) => {
  const [, ...blocks] = run('order', file).lines.join('\n').split('\n\n');
  expect(blocks.map((block) => block.split('\n  ').slice(1))).toEqual(layers);
});

test.each([
  ['table.md', {}, ['1 88 Herons', '2 72 Otters']],
  ['race.csv', {}, ['1 1:23:45 Otter', '2 1:25:02 Heron']],
  [
    'race-age.csv',
    {},
    [
      '1 1:23:45 Otter (Place: 1, Age: 31)',
      '2 1:25:02 Heron (Place: 2, Age: 58)',
      '3 1:40:10 Newt (Place: 3, Age: 19)',
    ],
  ],
  ['dnf.csv', {}, ['1 7 Newt', '2 5 Otter']],
  [
    'heading-10k.csv',
    { scoreColumn: '2' },
    ['1 170.2 Otter (10k: 40.5)', '2 165.9 Heron (10k: 42.1)'],
  ],
])('rank %s', (file, flags, rows) => {
  const { lines } = run('rank', file, flags);
  expect(lines.slice(1).map((line) => line.trim().replace(/ +/g, ' '))).toEqual(rows);
});

test.each([
  ['order', 'space.json', '"b" and "b " look alike'],
  ['rank', 'dnf.csv', 'Left out "Heron" on line 3: "DNF".'],
  ['rank', 'race.csv', 'The lowest comes first, as these are times'],
] as const)('%s %s has a note', (kind, file, note) => {
  expect(run(kind, file).notes).toContain(note);
});

test.each([
  ['cache', 'trace.txt.zst', 'unpack any other archive'],
  ['cache', 'blocks.lis', '--key-column'],
  ['cache', 'brace.dot', 'for pnpm demo order'],
  ['order', 'flow.mmd', 'give a whole DOT file'],
  ['order', 'graph.mtx', 'give a lockfile of npm'],
  ['order', 'tiny.gr', 'give a lockfile of npm'],
  ['order', 'Cargo.lock', 'give a lockfile of npm'],
  ['order', 'bun.lock', 'not valid'],
  ['rank', 'access.log', 'for pnpm demo cache'],
  ['rank', 'big-integers.csv', 'would tie'],
] as const)('%s refuses %s in one line', (kind, file, cause) => {
  expect(() => run(kind, file)).toThrow(InputError);
  expect(() => run(kind, file)).toThrow(cause);
  expect(() => run(kind, file)).toThrow(/^.+$/);
});
