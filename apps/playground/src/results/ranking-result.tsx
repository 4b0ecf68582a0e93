import type { ReactNode } from 'react';
import type { JobResults } from '../jobs/jobs';
import { counted } from '../text';
import { usePortion } from '../ui/use-portion';

const FIRST_ROWS = 25;

/** The ranking of a file, as a table. */
export function RankingResult({ standings, leftOut }: JobResults['rank']): ReactNode {
  const { shown, more } = usePortion(standings, FIRST_ROWS);
  const excused = usePortion(leftOut, FIRST_ROWS);
  return (
    <>
      <p className="summary">
        {counted(standings.length, 'name')}
        {leftOut.length > 0 && `, and ${counted(leftOut.length, 'row')} left out`}
      </p>
      <table>
        <thead>
          <tr>
            <th>Rank</th>
            <th className="name">Name</th>
            <th>Score</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ rank, name, score, details }) => (
            <tr key={name}>
              <td>{rank}</td>
              <td className="name">
                <bdi>{name}</bdi>
                {details && <small>{details}</small>}
              </td>
              <td>{score}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      {leftOut.length > 0 && (
        <ul className="note left-out" aria-label="Rows that are left out">
          {excused.shown.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      )}
      {excused.more}
    </>
  );
}
