import { expect, test } from 'vitest';
import { headingOf, machineOf, mixedTables } from './machines.js';
import { ROWS } from './workloads.js';

const page = [
  headingOf('Real programs', 'Node 20.1.0 on a laptop'),
  headingOf('Textbook rows', 'Node 20.1.0 on a server @ 2.00GHz'),
].join('\n| a table |\n\n');
const programs = ROWS.filter(({ group }) => group === 'Real programs');

test('each table names its own machine', () => {
  expect(machineOf(page, 'Real programs')).toBe('Node 20.1.0 on a laptop');
  expect(machineOf(page, 'Textbook rows')).toBe('Node 20.1.0 on a server @ 2.00GHz');
});

test('the same machine may replace a part of a table', () => {
  expect(mixedTables(page, 'Node 20.1.0 on a laptop', ROWS, programs.slice(1))).toEqual([]);
});

test('another machine must replace the whole table', () => {
  expect(mixedTables(page, 'Node 20.1.0 on a phone', ROWS, programs)).toEqual([]);
  expect(mixedTables(page, 'Node 20.1.0 on a phone', ROWS, programs.slice(1))).toEqual([
    'Real programs',
  ]);
});
