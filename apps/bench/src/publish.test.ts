import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mostUsedOf } from './most-used.js';
import { makePage, PAGE } from './publish.js';
import { readSpeeds } from './records.js';
import { speedTable } from './table.js';
import { OURS } from './workload.js';
import { ROWS } from './workloads.js';

test('the page shows the saved results', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await makePage());
});

test('every row has a result, beside its most used peer', () => {
  const wanted = ROWS.map(({ name, size, contenders }) => [
    name,
    size,
    mostUsedOf(Object.keys(contenders).filter((peer) => peer !== OURS)),
  ]);
  expect(readSpeeds().map(({ name, size, mostUsed }) => [name, size, mostUsed])).toEqual(wanted);
});

test('a table has both ratios, and parts the rows of two machines', () => {
  const peers = [
    { name: 'tiny', ratio: 0.9, nanoseconds: 9 },
    { name: 'usual', ratio: 25, nanoseconds: 250 },
  ];
  const runs = [{ node: '20.1.0', ours: { name: OURS, ratio: 1, nanoseconds: 10 }, peers }];
  const row: any = { name: 'Job', size: 1000, machine: 'one core', mostUsed: 'usual', runs };
  const lines = speedTable([row, { ...row, machine: 'two cores', mostUsed: 'tiny' }]).split('\n');
  expect(lines.filter((line) => /^Node|Job/.test(line))).toEqual([
    'Node 20.1.0 on one core.',
    '| Job (1,000) | **0.90** tiny | 25 usual | 10 |',
    'Node 20.1.0 on two cores.',
    '| Job (1,000) | **0.90** tiny | same | 10 |',
  ]);
});
