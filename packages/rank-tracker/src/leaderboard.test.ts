import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { describeBoard } from '../fixtures/board-suite.js';
import { Leaderboard, type LeaderboardOptions } from './index.js';
import { ID_LEAF_CAPACITY as LEAF_CAPACITY } from './tree/id-tree.js';
import { BRANCH_CAPACITY } from './tree/tree-node.js';

function boardOf(scores: Record<string, number>, options?: LeaderboardOptions) {
  const board = new Leaderboard(options);
  for (const [name, score] of Object.entries(scores)) board.set(name, score);
  return board;
}

const namesOf = (board: Leaderboard) => board.toArray().map(({ name }) => name);

describe.each([
  { ties: 'name', order: 'descending' },
  { ties: 'name', order: 'ascending' },
  { ties: 'arrival', order: 'descending' },
  { ties: 'arrival', order: 'ascending' },
] as const)('ties by $ties, $order', (options) => {
  const isBetter = (a: number, b: number) => (options.order === 'ascending' ? a < b : a > b);

  /** The model is a Map in arrival order, ranked by a stable sort. */
  function setInModel(model: Map<string, number>, name: string, score: number) {
    if (model.get(name) !== score) model.delete(name);
    model.set(name, score);
  }

  function rank(model: Map<string, number>) {
    const byName = (a: string, b: string) => (options.ties === 'arrival' ? 0 : a < b ? -1 : 1);
    return [...model]
      .sort(([a, x], [b, y]) => (x === y ? byName(a, b) : isBetter(x, y) ? -1 : 1))
      .map(([name, score], index) => ({ name, score, rank: index + 1 }));
  }

  function run(seed: number, spread: number, names: number, checkEvery: number) {
    const random = seededRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    const anyScore = () => (below(50) ? below(spread) - 1 : below(2) ? Infinity : -Infinity);
    const board = new Leaderboard(options);
    const model = new Map<string, number>();
    for (let step = 1; step <= 6 * names; step++) {
      const name = `n${below(names)}`;
      if (random() < (step < 3 * names ? 0.1 : 0.9)) {
        assert.equal(board.delete(name), model.delete(name));
      } else if (below(2)) {
        setInModel(model, name, anyScore());
        board.set(name, model.get(name)!);
      } else {
        const by = below(3) - 1;
        setInModel(model, name, (model.get(name) ?? 0) + by);
        assert.equal(board.increment(name, by), model.get(name));
      }
      assert.deepEqual([board.scoreOf(name), board.has(name)], [model.get(name), model.has(name)]);
      if (step % checkEvery !== 0) continue;

      const entries = rank(model);
      const [index, count, min, max] = [below(model.size), below(200), anyScore(), anyScore()];
      const entry = entries[index];
      const better = entries.map(({ score }) => score).filter((s) => isBetter(s, entry.score));
      assert.deepEqual(board.toArray(), entries);
      assert(entries.every(({ name, rank }) => board.rankOf(name) === rank));
      assert.equal(board.rankOf(entry.name, 'competition'), better.length + 1);
      assert.equal(board.rankOf(entry.name, 'dense'), new Set(better).size + 1);
      assert.deepEqual(board.atRank(index + 1), entry);
      assert.deepEqual(board.top(count), entries.slice(0, count));
      assert.deepEqual(board.page(index, count), entries.slice(index, index + count));
      assert.deepEqual(
        board.around(entry.name, count),
        entries.filter(({ rank }) => Math.abs(rank - entry.rank) <= count),
      );
      assert.deepEqual(
        board.between(min, max),
        entries.filter(({ score }) => score >= min && score <= max),
      );
    }
    expect(board.size).toBe(model.size);
  }

  test('agrees with sorting', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(1, 10, 5000), (seed, spread) => {
        run(seed, spread, 600, 200);
      }),
      { numRuns: 6 },
    );
  });

  test('agrees with sorting when ties span several branches', () => {
    run(3, 1, 2 * LEAF_CAPACITY * BRANCH_CAPACITY, 12_000);
  });
});

test.each([
  ['ordinal', [1, 2, 3]],
  ['competition', [1, 1, 3]],
  ['dense', [1, 1, 2]],
] as const)('scores 9, 9, 7 have %s ranks %j', (method, ranks) => {
  const board = boardOf({ bo: 9, cy: 7, ada: 9 });
  expect(['ada', 'bo', 'cy'].map((name) => board.rankOf(name, method))).toEqual(ranks);
  expect(board.rankOf('nobody', method)).toBeUndefined();
  board.clear();
  board.set('cy', 7);
  expect([board.size, board.rankOf('cy', method)]).toEqual([1, 1]);
});

test('with ties by arrival, whoever reached a score first leads', () => {
  const board = boardOf({ ada: 1, zed: 5, bo: 5 }, { ties: 'arrival' });
  board.increment('ada', 4);
  board.set('zed', 5);
  expect(namesOf(board)).toEqual(['zed', 'bo', 'ada']);
  board.increment('zed');
  board.increment('zed', -1);
  expect(namesOf(board)).toEqual(['bo', 'ada', 'zed']);
});

test('any string is a name, ordered by code unit, and -0 is 0', () => {
  const names = ['', 'Z', '__proto__', 'constructor', 'é', '😀', '\uff21'];
  const board = new Leaderboard();
  [...names].reverse().forEach((name, index) => board.set(name, index % 2 ? 0 : -0));
  expect([...board]).toEqual(names.map((name, index) => ({ name, score: 0, rank: index + 1 })));
});

test('reads beyond the ends give what there is', () => {
  const board = boardOf({ ada: 2, bo: 1 });
  for (const rank of [-1, 0, 3, Infinity]) expect(board.atRank(rank)).toBeUndefined();
  expect(board.top(Infinity)).toEqual(board.toArray());
  expect(board.around('bo', Infinity)).toEqual(board.toArray());
  expect([board.top(0), board.page(2, 5), board.around('cy', 1)]).toEqual([[], [], []]);
});

test('entries are copies, and a loop may change the board', () => {
  const board = boardOf({ ada: 2, bo: 1 });
  board.atRank(1)!.score = 0;
  expect(inspect(board)).toMatch(/^Leaderboard\(2\) \[\s+\{ name: 'ada', score: 2, rank: 1 \}/);
  for (const { name } of board) board.delete(name);
  expect(board.isEmpty()).toBe(true);
});

test.each<[string, unknown[], ErrorConstructor, string]>([
  ['set', ['ada', NaN], RangeError, 'score must be a number other than NaN, received NaN'],
  ['set', ['new', '5'], TypeError, 'received "5"'],
  ['set', [5, 5], TypeError, 'name must be a string, received 5'],
  ['increment', ['ada', -Infinity], RangeError, 'the new score must not be NaN'],
  ['increment', ['new', NaN], RangeError, 'by must be a number'],
  ['delete', [null], TypeError, 'name must be a string'],
  ['rankOf', ['nobody', 'fair'], RangeError, 'method must be'],
  ['atRank', [1.5], RangeError, 'rank must be an integer'],
  ['top', [-1], RangeError, 'count must be'],
  ['page', [0.5, 1], RangeError, 'offset must be'],
  ['around', ['ada'], TypeError, 'radius must be'],
  ['between', [0, NaN], RangeError, 'maxScore must be'],
])('%s refuses %j and changes nothing', (method, args, type, message) => {
  const board: any = boardOf({ ada: Infinity });
  expect(() => board[method](...args)).toThrow(type);
  expect(() => board[method](...args)).toThrow(message);
  expect(board.toArray()).toEqual([{ name: 'ada', score: Infinity, rank: 1 }]);
});

test('refuses bad options', () => {
  expect(() => new Leaderboard('arrival' as any)).toThrow(TypeError);
  expect(() => new Leaderboard({ ties: 'first' as any })).toThrow('ties must be');
  expect(() => new Leaderboard({ order: 'asc' as any })).toThrow('order must be');
});

test('a Map that cannot grow gives a clear error and leaves the board intact', () => {
  const board = boardOf({ ada: 1 });
  const set = vi.spyOn(Map.prototype, 'set');
  expect(() => {
    set.mockImplementationOnce(() => {
      throw new RangeError('Map maximum size exceeded');
    });
    board.set('bo', 2);
  }).toThrow('at most 2^24 names');
  set.mockRestore();
  board.set('cy', 3);
  expect(namesOf(board)).toEqual(['cy', 'ada']);
});

test('a Map that stops growing in the middle of setAll leaves the board intact', () => {
  const board = boardOf({ ada: 1 });
  const original = Map.prototype.set;
  const set = vi.spyOn(Map.prototype, 'set');
  expect(() => {
    set.mockImplementationOnce(original).mockImplementationOnce(() => {
      throw new RangeError('Map maximum size exceeded');
    });
    board.setAll(Object.entries({ ada: 5, bo: 2, cy: 3 }));
  }).toThrow('at most 2^24 names');
  set.mockRestore();
  expect([board.has('bo'), board.toArray()]).toEqual([false, [{ name: 'ada', score: 1, rank: 1 }]]);
});

describeBoard(async (order) => new Leaderboard({ order }));

test('dense ranks on a page follow setAll and trim', () => {
  const board = boardOf({ ada: 9, bo: 9, cy: 7, di: 5 });
  const ranks = () => board.page(1, 9, 'dense').map(({ rank }) => rank);
  expect(ranks()).toEqual([1, 2, 3]);
  board.setAll(Object.entries({ ada: 10, cy: 9, ed: 1 }));
  expect(ranks()).toEqual([2, 2, 3, 4]);
  board.trim(1);
  board.set('fay', 0);
  expect(ranks()).toEqual([2]);
});
