import { dataPath } from '#testing/data.js';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lengthOnGrid } from '../../testing/grids.js';
import { Grid } from '../index.js';

const linesOf = (file) => readFileSync(dataPath('grids', file), 'utf8').trim().split(/\r?\n/);

test.each([
  ['arena.map', 160],
  ['maze512-32-9.map', 8010],
])('Grid finds every published length of %s', (file, count) => {
  const rows = linesOf(file).slice(4);
  const isOpen = (x, y) => rows[y][x] === '.';
  const grid = new Grid({
    width: rows[0].length,
    height: rows.length,
    isBlocked: (x, y) => !isOpen(x, y),
  });
  const queries = linesOf(`${file}.scen`).slice(1);
  expect(queries).toHaveLength(count);
  for (const query of queries) {
    const [x, y, goalX, goalY, optimal] = query.split('\t').slice(4).map(Number);
    const { path, distance } = grid.findPath([x, y], [goalX, goalY]);
    expect(Math.abs(distance - optimal), query).toBeLessThan(1e-4);
    expect(lengthOnGrid(path, isOpen), query).toBeCloseTo(distance, 6);
  }
});
