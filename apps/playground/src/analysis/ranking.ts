import { Leaderboard } from '@ordkit/rank-tracker';
import { UNWATCHED, type OnProgress } from '../progress';
import type { ScoreSheet } from '../readers/scores/score-table';

/** One line of a ranking. Equal scores share a rank, and the next rank is skipped. */
export interface Standing {
  rank: number;
  name: string;
  score: string;
  /** The other cells of its row. */
  details: string;
}

const NAMES_PER_REPORT = 2 ** 15;

/** Ranks the scores, with ties listed by name. O(n log n). */
export function ranking(
  { scores, lowestFirst }: ScoreSheet,
  onProgress: OnProgress = UNWATCHED,
): Standing[] {
  const board = new Leaderboard({ order: lowestFirst ? 'ascending' : 'descending' });
  for (const [name, { value }] of scores) {
    if (board.size % NAMES_PER_REPORT === 0)
      onProgress({ step: 'Ranking', share: board.size / scores.size });
    board.set(name, value);
  }
  return board.top(board.size, 'competition').map(({ rank, name }) => {
    const { text, details } = scores.get(name)!;
    return { rank, name, score: text, details };
  });
}
