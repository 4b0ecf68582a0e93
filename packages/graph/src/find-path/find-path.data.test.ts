import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dataPath } from '#testing/data.js';
import { findPath } from '../index.js';

const linesOf = (file) => readFileSync(dataPath('grids', file), 'utf8').trim().split(/\r?\n/);

describe.each([
  { file: 'arena.map', stride: 1, count: 160 },
  { file: 'maze512-32-9.map', stride: 320, count: 26 },
])('$count queries on $file', ({ file, stride, count }) => {
  test.each(['any states', 'states'])('findPath with %s finds the published lengths', (mode) => {
    const rows = linesOf(file).slice(4);
    const width = rows[0].length;
    const states = mode === 'states' ? width * rows.length : undefined;
    const isFree = (x, y) => rows[y]?.[x] === '.';
    const neighbors = (cell, visit) => {
      const [x, y] = [cell % width, Math.floor(cell / width)];
      for (let dx = -1; dx <= 1; dx++) {
        for (let dy = -1; dy <= 1; dy++) {
          if (isFree(x + dx, y + dy) && isFree(x + dx, y) && isFree(x, y + dy)) {
            visit(cell + dy * width + dx, dx && dy ? Math.SQRT2 : 1);
          }
        }
      }
    };
    const queries = linesOf(`${file}.scen`)
      .slice(1)
      .filter((_, row) => row % stride === 0);
    expect(queries).toHaveLength(count);
    for (const query of queries) {
      const [x, y, goalX, goalY, optimal] = query.split('\t').slice(4).map(Number);
      const heuristic = (cell) => {
        const dx = Math.abs((cell % width) - goalX);
        const dy = Math.abs(Math.floor(cell / width) - goalY);
        return Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy);
      };
      const [start, goal] = [y * width + x, goalY * width + goalX];
      const found = findPath({ start, goal, neighbors, heuristic, states });
      expect(Math.abs(found.distance - optimal), query).toBeLessThan(1e-4);
    }
  });
});
