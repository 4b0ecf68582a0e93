import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test, vi } from 'vitest';
import { lengthOnGrid } from '../../testing/grids.js';
import { findPath, Grid } from '../index.js';

const gridOf = (...rows: string[]) =>
  new Grid({ width: rows[0].length, height: rows.length, isBlocked: (x, y) => rows[y][x] === '#' });

function play(width: number, height: number, diagonal: boolean, density: number, seed: number) {
  const random = seededRandom(seed);
  const anyCell = (): [number, number] => [
    Math.floor(random() * width),
    Math.floor(random() * height),
  ];
  const walls = Array.from({ length: height }, () =>
    Array.from({ length: width }, () => random() < density),
  );
  const isOpen = (x, y) => walls[y]?.[x] === false;
  const grid = new Grid({ width, height, diagonal, isBlocked: (x, y) => walls[y][x] });

  function neighbors(cell, visit) {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    for (let dx = -1; dx <= 1; dx++) {
      for (let dy = -1; dy <= 1; dy++) {
        const isAllowed = (diagonal || !dx || !dy) && isOpen(x + dx, y) && isOpen(x, y + dy);
        if (isAllowed && isOpen(x + dx, y + dy)) visit(cell + dy * width + dx, Math.hypot(dx, dy));
      }
    }
  }

  for (let round = 0; round < 8; round++) {
    const [[x, y], isWall, isRow] = [anyCell(), random() < 0.7, random() < 0.5];
    for (let at = 0; at < random() * 60; at++) {
      const [atX, atY] = isRow ? [(x + at) % width, y] : [x, (y + at) % height];
      grid.setBlocked(atX, atY, (walls[atY][atX] = isWall));
    }
    const [start, goal, closest] = [anyCell(), anyCell(), random() < 0.5];
    const away = ([atX, atY]: number[]) => Math.sqrt((atX - goal[0]) ** 2 + (atY - goal[1]) ** 2);
    const cellOf = (cell) => [cell % width, Math.floor(cell / width)];
    const expected = isOpen(...start)
      ? findPath({
          start: start[1] * width + start[0],
          goal: goal[1] * width + goal[0],
          neighbors,
          heuristic: (cell) => away(cellOf(cell)),
          states: width * height,
          closest,
        })
      : undefined;
    const found = grid.findPath(start, goal, { closest });
    assert.equal(grid.isBlocked(...goal), !isOpen(...goal));
    assert.equal(found === undefined, expected === undefined);
    if (!found) continue;
    assert(Math.abs(found.distance - expected.distance) < 1e-9);
    assert(Math.abs(lengthOnGrid(found.path, isOpen, diagonal) - found.distance) < 1e-9);
    assert.deepEqual(found.path[0], start);
    assert.equal(away(found.path.at(-1)), away(cellOf(expected.path.at(-1))));
  }
}

test('agrees with findPath on grids that are edited between searches', () => {
  const size = fc.constantFrom(1, 2, 3, 9, 30, 31, 32, 33, 61, 62, 63, 64, 65, 95);
  const density = fc.constantFrom(0, 0.01, 0.1, 0.3, 0.42);
  fc.assert(fc.property(size, size, fc.boolean(), density, fc.nat(), play), {
    numRuns: 400,
    endOnFailure: true,
  });
});

test('a diagonal step cuts no corner, and the way to the start is the start', () => {
  const grid = gridOf('.#', '..');
  expect(grid.findPath([0, 0], [1, 1])).toEqual({
    path: [
      [0, 0],
      [0, 1],
      [1, 1],
    ],
    distance: 2,
  });
  expect(grid.findPath([-0, 1], [0, 1])).toEqual({ path: [[0, 1]], distance: 0 });
  expect(gridOf('.#', '#.').findPath([0, 0], [1, 1])).toBeUndefined();
});

test('a search across open ground expands only its start, and onExplore may search again', () => {
  const grid = new Grid({ width: 500, height: 500 });
  const onExplore = vi.fn(() => grid.findPath([9, 9], [0, 0]));
  expect(grid.findPath([3, 4], [403, 104], { onExplore }).distance).toBe(300 + 100 * Math.SQRT2);
  expect(onExplore.mock.calls).toEqual([[3, 4]]);
});

test('it writes its walls as JSON, and grids with other walls are unequal', () => {
  expect(gridOf('.#', '..').toJSON()).toEqual({
    width: 2,
    height: 2,
    diagonal: true,
    rows: ['.#', '..'],
  });
  assert.deepEqual(gridOf('.#'), gridOf('.#'));
  assert.notDeepEqual(gridOf('.#'), gridOf('#.'));
});

test.each<[any, string]>([
  [{ width: 0, height: 1 }, 'width must be a positive integer'],
  [{ width: 2, height: 1.5 }, 'height must be a positive integer'],
  [{ width: '2', height: 1 }, 'width must be a positive integer'],
  [{ width: 1e9, height: 1e9 }, 'at most 2^26 cells'],
  [{ width: 2, height: 2, isBlocked: [[0]] }, 'isBlocked must be a function'],
])('the options %j are refused', (options, message) => {
  expect(() => new Grid(options)).toThrow(message);
});

test.each<[(grid) => unknown, any]>([
  [(grid) => grid.findPath([0, 0], [2, 0]), RangeError],
  [(grid) => grid.findPath([0, -1], [0, 0]), RangeError],
  [(grid) => grid.findPath([0.5, 0], [0, 0]), RangeError],
  [(grid) => grid.findPath({ x: 0, y: 0 }, [0, 0]), TypeError],
  [(grid) => grid.isBlocked(0, 1), RangeError],
  [(grid) => grid.setBlocked(2, 0, true), RangeError],
  [(grid) => grid.setBlocked(1, 0), TypeError],
])('bad call %# throws, and changes nothing', (call, type) => {
  const grid = gridOf('.#');
  expect(() => call(grid)).toThrow(type);
  expect(grid.toJSON().rows).toEqual(['.#']);
});
