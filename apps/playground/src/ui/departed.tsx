import type { ReactNode } from 'react';
import { MovingList } from './moving-list';

const SHOWN = 12;

/** A tray of the latest values to leave a structure, oldest first. */
export function Departed({ label, names }: { label: string; names: string[] }): ReactNode {
  const first = Math.max(0, names.length - SHOWN);
  return (
    <div className="departed">
      <span className="note">
        {names.length > 0 ? label : `${label}: nothing yet`}
        {first > 0 && `: the last ${SHOWN} of ${names.length}`}
      </span>
      <MovingList className="row" label={label}>
        {names.slice(first).map((name, index) => (
          <li key={first + index} className="chip">
            <bdi>{name}</bdi>
          </li>
        ))}
      </MovingList>
    </div>
  );
}
