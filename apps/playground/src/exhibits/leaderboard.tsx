import { Leaderboard } from '@ordkit/rank-tracker';
import type { ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { excerpt } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const METHODS = ['ordinal', 'competition', 'dense'] as const;
type Method = (typeof METHODS)[number];

const ORDERS = ['highest first', 'lowest first'] as const;
type Order = (typeof ORDERS)[number];

const TIE_RULES: Record<Method, string> = {
  ordinal: 'Every name has a rank of its own, and ties go by name.',
  competition: 'Ties share a rank, and the ranks they use up are skipped.',
  dense: 'Ties share a rank, and none is skipped.',
};
const INITIAL = Object.entries({
  Otters: 70,
  Herons: 85,
  Lynxes: 40,
  Badgers: 95,
  Newts: 70,
  Puffins: 55,
});
const BONUS = 15;

interface League {
  board: Leaderboard;
  method: Method;
  order: Order;
  latest?: string;
}

function create(code: Recording): League {
  code.imports('Leaderboard', 'rank-tracker');
  const board = code.do('let board = new Leaderboard()', () => new Leaderboard());
  for (const [name, score] of INITIAL)
    code.do(js`board.set(${name}, ${score})`, () => board.set(name, score));
  return { board, method: 'competition', order: ORDERS[0] };
}

function tellRank(league: League, code: Recording, team: string): string {
  const { board, method } = league;
  const rank = code.show(js`board.rankOf(${team}, ${method})`, () => board.rankOf(team, method));
  league.latest = team;
  return `${excerpt(team)} has rank ${rank} of ${board.size}.`;
}

const score =
  (call: 'set' | 'increment', team: string, points: number): Step<League> =>
  (league, code) => {
    code.do(`board.${call}${js`(${team}, ${points})`}`, () => league.board[call](team, points));
    return tellRank(league, code, team);
  };

const remove =
  (team: string): Step<League> =>
  ({ board }, code) => {
    const wasThere = code.show(js`board.delete(${team})`, () => board.delete(team));
    return `${excerpt(team)} ${wasThere ? 'left the board' : 'is not on the board'}.`;
  };

const rankBy =
  (method: Method): Step<League> =>
  (league, code) => {
    league.method = method;
    const last = league.board.toArray().at(-1);
    return `${TIE_RULES[method]} ${last ? tellRank(league, code, last.name) : ''}`;
  };

const reorder =
  (next: Order): Step<League> =>
  (league, code) => {
    const order = next === 'lowest first' ? 'ascending' : 'descending';
    code.block(
      js`{\n  const rows = board.toArray();\n  board = new Leaderboard({ order: ${order} });\n` +
        '  for (const row of rows) board.set(row.name, row.score);\n}',
    );
    const rows = league.board.toArray();
    league.board = new Leaderboard({ order });
    for (const row of rows) league.board.set(row.name, row.score);
    league.order = next;
    return `The same scores, ${next}.`;
  };

const STEPS = { score, remove, rankBy, reorder };

function Stage({
  subject: { board, method, order, latest },
  run,
}: StageProps<League, typeof STEPS>): ReactNode {
  const name = useName('Team', 'Voles');
  const points = useNumber('Score', 85);
  const standings = board.top(board.size, method);
  const scores = standings.map((row) => row.score);
  const lowest = Math.min(0, ...scores);
  const range = Math.max(0, ...scores) - lowest || 1;
  return (
    <Scene
      controls={
        <>
          <Toolbar
            onSubmit={name.use((team) => points.use((value) => run('score', 'set', team, value))())}
          >
            {name.field}
            {points.field}
            <Submit>set</Submit>
            <Action onClick={name.use((team) => run('remove', team))}>delete</Action>
          </Toolbar>
          <Toolbar>
            <Choice
              label="Ties"
              options={METHODS}
              value={method}
              onChange={(next) => run('rankBy', next)}
            />
            <Choice
              label="Order"
              options={ORDERS}
              value={order}
              onChange={(next) => run('reorder', next)}
            />
          </Toolbar>
        </>
      }
    >
      <MovingList className="board" label="Standings">
        {standings.map((row) => (
          <li key={row.name} className={row.name === latest ? 'latest' : undefined}>
            <strong>{row.rank}</strong>
            <bdi>{row.name}</bdi>
            <span className="bar" style={{ width: `${(100 * (row.score - lowest)) / range}%` }} />
            <code>{row.score}</code>
            <button
              onClick={() => run('score', 'increment', row.name, BONUS)}
              aria-label={`+${BONUS} for ${row.name}`}
            >
              +{BONUS}
            </button>
          </li>
        ))}
      </MovingList>
    </Scene>
  );
}

/** A leaderboard that reorders as scores change. */
export const LEADERBOARD: Exhibit<League, typeof STEPS> = {
  name: 'Leaderboard',
  headline: 'Know every rank while scores change',
  summary:
    "A leaderboard stays in order as scores arrive. Asking for a name's rank, or for the name at a rank, never sorts and never counts through the list.",
  hint: `Give a team ${BONUS} points and watch it overtake.`,
  costs: { 'set, increment, delete': 'O(log n)', 'rankOf, atRank': 'O(log n)' },
  create,
  steps: STEPS,
  Stage,
};
