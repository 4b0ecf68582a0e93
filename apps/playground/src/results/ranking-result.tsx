import type { ReactNode } from 'react';
import type { JobResults } from '../jobs/jobs';
import { counted } from '../text';
import { usePortion } from '../ui/use-portion';

const FIRST_ROWS = 25;

/** The ranking of a file, as a table. */
export function RankingResult({ standings, isSlowestFirst }: JobResults['rank']): ReactNode {
  const { shown, more } = usePortion(standings.length, (index) => standings[index], FIRST_ROWS);
  return (
    <>
      <p className="summary">{counted(standings.length, 'name')}</p>
      {isSlowestFirst && (
        <p className="problem">The slowest comes first. For a race, choose “lowest first”.</p>
      )}
      <table>
        <thead>
          <tr>
            <th>Rank</th>
            <th className="name">Name</th>
            <th>Score</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ rank, name, score }) => (
            <tr key={name}>
              <td>{rank}</td>
              <td className="name">{name}</td>
              <td>{score}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
