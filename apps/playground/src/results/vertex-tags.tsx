import type { ReactNode } from 'react';
import type { JobResults } from '../jobs/jobs';
import { usePortion } from '../ui/use-portion';

const FIRST_NAMES = 8;

/** An ordered graph, and what a click on one of its vertices does. */
export interface Browsing {
  result: JobResults['order'];
  onPick(vertex: number): void;
}

/** The names of some vertices, each a button that shows its neighbourhood. */
export function VertexTags(
  props: Browsing & { vertices: number[]; first?: number; showsAliases?: boolean },
): ReactNode {
  const { result, vertices, onPick, first = FIRST_NAMES } = props;
  const { shown, more } = usePortion(vertices, first);
  return (
    <>
      {shown.map((vertex) => (
        <button
          key={vertex}
          type="button"
          className={result.order.cycleOf[vertex] ? 'tag cyclic' : 'tag'}
          onClick={() => onPick(vertex)}
        >
          <bdi>{result.names[vertex]}</bdi>
          {props.showsAliases && result.aliases.has(vertex) && (
            <>
              {' '}
              (<bdi>{result.aliases.get(vertex)}</bdi>)
            </>
          )}
        </button>
      ))}
      {more}
    </>
  );
}
