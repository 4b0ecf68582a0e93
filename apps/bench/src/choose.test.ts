import { expect, test } from 'vitest';
import { choose } from './choose.js';
import { ROWS } from './workloads.js';

const namesFor = (...words) => choose(ROWS, words).map(({ name }) => name);

test('a package includes the programs that run on it', () => {
  expect(namesFor('graph', 'programs')).toEqual(['yup, build a schema and validate, on Graph']);
});

test('words narrow each other', () => {
  expect(namesFor('flatbush')).toHaveLength(2);
  expect(namesFor('deque', 'bursts', '100,000')).toEqual(['Deque, bursts']);
  expect(namesFor('deque', 'flatbush')).toEqual([]);
});

test('a name and a size tell the rows apart, as the published tables need', () => {
  expect(new Set(ROWS.map(({ name, size }) => `${name} ${size}`)).size).toBe(ROWS.length);
});
