import type { Priority } from '@ordkit/bucket-queue';
import type { ReactNode } from 'react';
import { MovingList } from './moving-list';

/** The levels that a queue has by default. */
export const LEVELS: Priority[] = ['high', 'medium', 'low'];

interface Props<T> {
  items: T[];
  /** The list item for one of them. */
  children(item: T, index: number): ReactNode;
}

/** One lane for each level, holding the items of that level. */
export function Lanes<T extends { priority: Priority }>({ items, children }: Props<T>): ReactNode {
  return LEVELS.map((lane) => (
    <div key={lane} className={`lane ${lane}`}>
      <strong>{lane}</strong>
      <MovingList className="row" label={`The ${lane} lane`}>
        {items.map((item, index) => item.priority === lane && children(item, index))}
      </MovingList>
    </div>
  ));
}
