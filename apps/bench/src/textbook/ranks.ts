import { doubles, flatStrings } from '../input.js';
import { loadBTree } from '../libraries/sorted-btree.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

interface ListAdapter<List = unknown> {
  create(): List;
  add(list: List, value: number): void;
  remove(list: List, value: number): boolean;
  first(list: List): number;
}

const adaptList = <List>(adapter: ListAdapter<List>): ListAdapter => adapter;

const lists = {
  async ordkit() {
    const { SortedList } = await import('@ordkit/rank-tracker');
    return adaptList({
      create: () => new SortedList<number>(),
      add: (list, value) => list.add(value),
      remove: (list, value) => list.delete(value),
      first: (list) => list.at(0)!,
    });
  },
  async 'sorted-btree'() {
    const BTree = await loadBTree();
    return adaptList({
      create: () => new BTree<number, undefined>(undefined, (a, b) => a - b),
      add: (list, value) => list.set(value, undefined),
      remove: (list, value) => list.delete(value),
      first: (list) => list.minKey()!,
    });
  },
  async 'js-sdsl'() {
    const { OrderedSet } = await import('js-sdsl');
    return adaptList({
      create: () => new OrderedSet<number>([], (a, b) => a - b),
      add: (list, value) => list.insert(value),
      remove: (list, value) => list.eraseElementByKey(value),
      first: (list) => list.front()!,
    });
  },
};

function addAndDelete({ create, add, remove, first }: ListAdapter, size: number): Trial {
  const values = doubles(size);
  const build = (): unknown => {
    const list = create();
    for (let at = 0; at < size; at++) add(list, values[at]);
    return list;
  };
  return {
    operations: 1.5 * size,
    build,
    run() {
      const list = build();
      let removed = 0;
      for (let at = 0; at < size; at += 2) removed += +remove(list, values[at]);
      return removed + first(list);
    },
  };
}

interface BoardAdapter<Board = unknown> {
  create(): Board;
  set(board: Board, name: string, score: number): void;
  rankOf(board: Board, name: string): number;
}

const adaptBoard = <Board>(adapter: BoardAdapter<Board>): BoardAdapter => adapter;

const boards = {
  async ordkit() {
    const { Leaderboard } = await import('@ordkit/rank-tracker');
    return adaptBoard({
      create: () => new Leaderboard({ order: 'ascending' }),
      set: (board, name, score) => board.set(name, score),
      rankOf: (board, name) => board.rankOf(name)!,
    });
  },
  async 'redis-sorted-set'() {
    const { default: SortedSet } = await import('redis-sorted-set');
    return adaptBoard({
      create: () => new SortedSet(),
      set: (board, name, score) => board.add(name, score),
      rankOf: (board, name) => board.rank(name) + 1,
    });
  },
};

type Draw = (random: () => number, step: number) => number;

/** Every name gets a score, then as many random names get new ones. A rank follows each. */
function setAndRank({ create, set, rankOf }: BoardAdapter, size: number, draw: Draw): Trial {
  const names = flatStrings(size, (index) => `player-${index}`);
  const picks = doubles(2 * size, (random, step) => (step < size ? step : random() * size));
  const scores = doubles(2 * size + 1, draw).subarray(1);
  const play = (board: unknown): number => {
    let checksum = 0;
    for (let step = 0; step < picks.length; step++) {
      const name = names[picks[step] | 0];
      set(board, name, scores[step]);
      checksum = fold(checksum, rankOf(board, name));
    }
    return checksum;
  };
  return {
    operations: picks.length,
    build() {
      const board = create();
      play(board);
      return board;
    },
    run: () => play(create()),
  };
}

const SCORES: Record<string, Draw> = {
  'random scores': (random) => Math.floor(random() * 1e6),
  'nearly all tied': (random) => +(random() < 0.01),
};

export const rankWorkloads: Workload[] = [
  {
    name: 'SortedList, add all, delete half',
    size: 200_000,
    target: [1.5, 3],
    contenders: contendersOf(lists, addAndDelete),
  },
  ...Object.entries(SCORES).map(([shape, draw], at): Workload => ({
    name: `Leaderboard, set and rankOf, ${shape}`,
    size: 100_000,
    target: at === 0 ? [4, 8] : undefined,
    contenders: contendersOf(boards, (adapter, size) => setAndRank(adapter, size, draw)),
  })),
];
