import { doubles, flatStrings } from '../input.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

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

/** Every name gets a score, then as many random names get new ones. A rank follows each. */
function setAndRank({ create, set, rankOf }: BoardAdapter, size: number): Trial {
  const names = flatStrings(size, (index) => `player-${index}`);
  const picks = doubles(2 * size, (random, step) => (step < size ? step : random() * size));
  const scores = doubles(2 * size + 1, (random) => Math.floor(random() * 1e6)).subarray(1);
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

export const rankWorkloads: Workload[] = [
  {
    name: 'Leaderboard, set and rankOf',
    size: 100_000,
    target: [4, 8],
    contenders: contendersOf(boards, setAndRank),
  },
];
