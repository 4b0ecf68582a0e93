import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { setImmediate } from 'node:timers/promises';
import { randomGraph } from '../../testing/maps.js';
import { weightAlong } from '../../testing/model.js';
import { findPath, SearchLimitError, shortestPath, shortestPaths, transpose } from '../index.js';

const forward = (at, visit) => visit(at + 1);

describe.each([
  { mode: 'any states', states: undefined },
  { mode: 'states', states: 1000 },
  { mode: 'more states than an array suits', states: 2 ** 40 },
])('with $mode', ({ states }) => {
  const line = (options = {}) =>
    findPath({ start: 0, goal: 3, neighbors: forward, states, ...options });
  const ALONG_THE_LINE = { path: [0, 1, 2, 3], distance: 3 };

  test.each([
    { costs: 'small integers', weigh: (random) => Math.floor(4 * random()), error: 0 },
    { costs: 'huge integers', weigh: (random) => 1e14 + Math.floor(4 * random()), error: 0 },
    { costs: 'tenths', weigh: (random) => Math.floor(9 * random()) / 10, error: 1e-12 },
    { costs: 'tiny fractions', weigh: (random) => 1e-30 * random(), error: 1e-12 },
  ])('it agrees with shortestPath on $costs, under inconsistent heuristics', ({ weigh, error }) => {
    const sizes = fc.integer({ min: 5, max: 300 });
    fc.assert(
      fc.property(sizes, fc.integer({ min: 1, max: 4 }), fc.nat(), (size, degree, seed) => {
        const graph = randomGraph(size, degree * size, true, weigh);
        const random = seededRandom(seed);
        const pick = () => graph.vertices()[Math.floor(random() * graph.size)];
        const [start, goal] = [pick(), pick()];
        const left = shortestPaths(transpose(graph), goal);
        const found = findPath({
          start,
          goal,
          states,
          neighbors(from, visit) {
            for (const to of graph.successors(from)) visit(to, graph.getEdgeWeight(from, to));
          },
          heuristic: (at) =>
            [left.distanceTo(at), left.distanceTo(at) / 2, 0, -5][Math.floor(4 * random())],
        });
        const expected = shortestPath(graph, start, goal);
        if (!expected) return void expect(found).toBeUndefined();
        expect(Math.abs(found.distance - expected.distance)).toBeLessThanOrEqual(
          error * expected.distance,
        );
        expect(Math.abs(weightAlong(graph, found.path) - found.distance)).toBeLessThanOrEqual(
          error * found.distance,
        );
        expect(found.path[0]).toBe(start);
        expect(found.path.at(-1)).toBe(goal);
      }),
    );
  });

  test('a start that is the goal needs no move', () => {
    expect(line({ goal: 0 })).toEqual({ path: [0], distance: 0 });
  });

  test('isGoal finds the cheapest goal, and not the first one seen', () => {
    const neighbors = (at, visit) => {
      visit(9, 50);
      visit(at + 1);
    };
    expect(line({ goal: undefined, isGoal: (at) => at >= 3, neighbors })).toEqual(ALONG_THE_LINE);
  });

  test('an infinite cost blocks a move, and an infinite estimate marks a dead end', () => {
    expect(line({ neighbors: (at, visit) => visit(at + 1, Infinity) })).toBeUndefined();
    expect(line({ heuristic: (at) => (at === 2 ? Infinity : 0) })).toBeUndefined();
  });

  test('the path holds the states of the best moves, among states with equal keys', () => {
    const found = findPath({
      start: { at: 0, by: 'start' },
      goal: { at: 1, by: 'any' },
      key: ({ at }) => at,
      states,
      neighbors(_, visit) {
        visit({ at: 1, by: 'foot' }, 9);
        visit({ at: 1, by: 'bus' }, 2);
      },
    });
    expect(found.path.map(({ by }) => by)).toEqual(['start', 'bus']);
  });

  test('a wrapped neighbors function may return a value when the start has no moves', () => {
    const boxedIn = (_at, visit) => [].map((next) => visit(next));
    expect(line({ neighbors: (...args) => boxedIn(...args) })).toBeUndefined();
  });

  test('an edge with data may be spread into visit', () => {
    const neighbors = (at, visit) => visit(...[at + 1, 1, { toll: true }]);
    expect(line({ neighbors })).toEqual(ALONG_THE_LINE);
  });

  test('limit counts the states that are reached', () => {
    expect(line({ limit: 4 })).toEqual(ALONG_THE_LINE);
    expect(() => line({ limit: 3 })).toThrow(new SearchLimitError(3));
  });

  const costing = (cost) => ({ neighbors: (at, visit) => visit(at + 1, at === 2 ? cost : 1) });
  test.each([
    [costing(-1), RangeError, 'a cost must be 0 or more, received -1'],
    [costing(NaN), RangeError, 'a cost must be 0 or more, received NaN'],
    [costing('1'), TypeError, 'a cost must be 0 or more, received "1"'],
    [{ heuristic: () => NaN }, RangeError, 'heuristic must return a number'],
    [{ heuristic: () => {} }, TypeError, 'heuristic must return a number'],
    [{ neighbors: (at) => [at + 1] }, TypeError, 'neighbors must call visit'],
    [{ neighbors: async (at, visit) => visit(at) }, TypeError, 'neighbors must call visit'],
    [
      {
        *neighbors(at, visit) {
          yield visit(at + 1);
        },
      },
      TypeError,
      'neighbors must call visit',
    ],
    [{ neighbors: (at, visit) => [at + 1].forEach(visit) }, TypeError, 'passed to forEach'],
    [
      { neighbors: (at, visit) => new Set([at + 1]).forEach(visit) },
      TypeError,
      'passed to forEach',
    ],
    [{ neighbors: undefined }, TypeError, 'neighbors must be a function'],
    [{ key: 'id' }, TypeError, 'key must be a function'],
    [{ isGoal: () => true }, TypeError, 'either goal or isGoal'],
    [{ limit: -1 }, RangeError, 'limit must be'],
    [{ states: 1.5 }, RangeError, 'states must be'],
  ])('bad input throws, and the next search works: %#', (options, kind, message) => {
    expect(() => line(options)).toThrow(kind);
    expect(() => line(options)).toThrow(message);
    expect(line()).toEqual(ALONG_THE_LINE);
  });

  test.each(['neighbors', 'heuristic', 'key', 'isGoal'])(
    'an error of %s reaches the caller',
    (name) => {
      const sound = {
        goal: undefined,
        neighbors: (at, visit) => [1, 2, 3].forEach((step) => visit(at + step, step ** 2)),
        heuristic: () => 0,
        key: (at) => at,
        isGoal: (at) => at === 9,
      };
      const failing = (at, visit) => {
        if (at === 5) throw new Error('mine');
        return sound[name](at, visit);
      };
      expect(() => line({ ...sound, [name]: failing })).toThrow(new Error('mine'));
      expect(line(sound).distance).toBe(9);
    },
  );

  test('a callback may start other searches', () => {
    const heuristic = (at) => line({ start: at, goal: 200 }).distance;
    const neighbors = (at, visit) => visit(at + 1, line({ goal: 2 }).distance);
    const found = line({ goal: 200, heuristic, neighbors });
    expect(found).toEqual({ path: [...Array(201).keys()], distance: 400 });
  });

  test('a visit that is kept cannot disturb a later search', () => {
    let kept;
    line({ neighbors: (_at, visit) => void (kept = visit) });
    const neighbors = (at, visit) => {
      expect(() => kept(3, 0)).toThrow('visit must be called inside neighbors');
      visit(at + 1);
    };
    expect(line({ neighbors })).toEqual(ALONG_THE_LINE);
  });
});

test.each([-1, 10, 1.5, NaN, '1', undefined])('%o is outside states: 10', (bad) => {
  const options = { start: 0, goal: 9, states: 10, neighbors: forward };
  const message = 'a state must be an integer from 0 to 9';
  expect(() => findPath({ ...options, start: bad })).toThrow(message);
  expect(() => findPath({ ...options, goal: bad })).toThrow(message);
  expect(() => findPath({ ...options, neighbors: (_, visit) => visit(bad) })).toThrow(message);
  expect(findPath(options).distance).toBe(9);
});

test('a missing start or goal throws', () => {
  expect(() => findPath({ start: 0, neighbors: forward })).toThrow('either goal or isGoal');
  expect(() => findPath({ goal: 0, neighbors: forward })).toThrow('must have start');
  expect(() => findPath()).toThrow('options must be an object');
});

test('any value is a state', () => {
  const values = [undefined, null, NaN, 0, '', '0', '__proto__', {}, false];
  const placeOf = (value) => values.findIndex((other) => Object.is(other, value));
  const neighbors = (value, visit) => visit(values[(placeOf(value) + 1) % values.length]);
  for (const [place, goal] of values.entries()) {
    expect(findPath({ start: undefined, goal, neighbors }).path).toEqual(
      values.slice(0, place + 1),
    );
  }
  expect(findPath({ start: NaN, goal: -0, neighbors }).distance).toBe(1);
});

describe('a sliding puzzle', () => {
  function neighbors(board, visit) {
    const gap = board.indexOf('0');
    for (const tile of [gap - 3, gap + 3, gap % 3 > 0 ? gap - 1 : -1, gap % 3 < 2 ? gap + 1 : -1]) {
      if (tile < 0 || tile > 8) continue;
      const next = [...board];
      [next[gap], next[tile]] = [next[tile], '0'];
      visit(next.join(''));
    }
  }
  const stepsHome = (tile, at) =>
    Math.abs((at % 3) - ((tile - 1) % 3)) +
    Math.abs(Math.floor(at / 3) - Math.floor((tile - 1) / 3));
  const heuristic = (board) =>
    [...board].reduce((sum, tile, at) => sum + (+tile && stepsHome(+tile, at)), 0);
  const goal = '123456780';

  test.each(['867254301', '647850321'])('the hardest position %s takes 31 moves', (start) => {
    const { path, distance } = findPath({ start, goal, neighbors, heuristic });
    expect(distance).toBe(31);
    expect(path).toHaveLength(32);
  });

  test('without a solution, each of the 9! / 2 positions is expanded once', () => {
    let count = 0;
    const counting = (board, visit) => {
      count++;
      neighbors(board, visit);
    };
    expect(findPath({ start: '213456780', goal, neighbors: counting, heuristic })).toBeUndefined();
    expect(count).toBe(181_440);
  });
});

test('on an endless plain, it follows one of the many equally short paths', () => {
  let expanded = 0;
  const neighbors = ([x, y], visit) => {
    expanded++;
    for (const dx of [-1, 0, 1]) {
      for (const dy of [-1, 0, 1]) visit([x + dx, y + dy], Math.hypot(dx, dy));
    }
  };
  const heuristic = ([x, y]) => {
    const [dx, dy] = [Math.abs(x - 300), Math.abs(y - 100)];
    return Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy);
  };
  const found = findPath({ start: [0, 0], goal: [300, 100], key: String, neighbors, heuristic });
  expect(found.distance).toBeCloseTo(200 + 100 * Math.SQRT2, 9);
  expect(expanded).toBe(300);
});

test('later searches in a huge space reuse its index, which is freed once they stop', async () => {
  await setImmediate();
  const before = usedBytes();
  const search = () => findPath({ start: 0, goal: 5, neighbors: forward, states: 10_000_000 });
  search();
  const allocated = process.memoryUsage().arrayBuffers;
  search();
  expect(process.memoryUsage().arrayBuffers - allocated).toBeLessThan(1e5);
  await setImmediate();
  expect(usedBytes() - before).toBeLessThan(1e6);
});

test('it keeps no state alive', async () => {
  expect(await isReleased((start) => findPath({ start, goal: start, neighbors() {} }))).toBe(true);
});

test.each([1, -1, 3])('free moves along an endless line do not hide the goal %d', (goal) => {
  const neighbors = (at, visit) => [visit(at + 1, 0), visit(at - 1, 0)];
  expect(findPath({ start: 0, goal, neighbors, limit: 50 }).distance).toBe(0);
});

test('the default limit is 2^20 states, and states allows more', () => {
  const line = { start: 0, goal: 2 ** 20, neighbors: (at, visit) => visit(at + 1) };
  expect(() => findPath(line)).toThrow(
    expect.objectContaining({ code: 'ORDKIT_SEARCH_LIMIT', limit: 2 ** 20 }),
  );
  expect(findPath({ ...line, states: 2 ** 21 }).distance).toBe(2 ** 20);
});

test('closest leads to the cheapest of the states with the lowest estimate, and needs a heuristic', () => {
  const neighbors = (at, visit) =>
    at === 's' && [visit('far', 1), visit('dear', 5), visit('near', 2)];
  const trip = { start: 's', goal: 'island', neighbors, closest: true };
  const heuristic = (at) => (at === 'near' || at === 'dear' ? 1 : 2);
  expect(findPath({ ...trip, heuristic })).toEqual({ path: ['s', 'near'], distance: 2 });
  expect(() => findPath(trip)).toThrow('with closest, heuristic must be');
});
