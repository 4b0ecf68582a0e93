import { useDeferredValue, useMemo, useState, type ReactNode, type Ref } from 'react';
import { chainTo, findVertices } from '../analysis/neighbourhood';
import { counted } from '../text';
import { Field, Toolbar } from '../ui/controls';
import { VertexTags, type Browsing } from './vertex-tags';

const MATCHES = 12;
const FIRST_NEIGHBOURS = 12;

/** A search for a vertex, and what lies around the one that is picked. */
export function Neighbourhood(
  props: Browsing & { vertex: number; ref: Ref<HTMLHeadingElement> },
): ReactNode {
  const { vertex, ref, ...browsing } = props;
  const { result } = browsing;
  const { names, aliases, order } = result;
  // Reversing a lockfile changes the order, but not what needs what.
  const [needs, neededBy] = result.isBackwards
    ? [result.neededBy, result.needs]
    : [result.needs, result.neededBy];
  const [text, setText] = useState('');
  const query = useDeferredValue(text.trim());
  const matches = useMemo(
    () => (query ? findVertices({ names, aliases }, query) : []),
    [names, aliases, query],
  );
  const chain = useMemo(() => chainTo(neededBy, vertex), [neededBy, vertex]);
  const cycle = order.cycleOf[vertex];
  const pickBest = (): void => {
    if (text.trim() === '') return;
    const [best] = findVertices(result, text.trim());
    if (best !== undefined) browsing.onPick(best);
  };

  return (
    <div className="neighbourhood">
      <Toolbar onSubmit={pickBest}>
        <Field label="Find a vertex" value={text} onChange={setText} />
        <div className="matches" role="status">
          <VertexTags {...browsing} key={query} vertices={matches} first={MATCHES} showsAliases />
          {query && matches.length === 0 && <span className="note">No name holds that text.</span>}
        </div>
      </Toolbar>
      <div className="around" key={vertex}>
        <div className="centre">
          <h4 ref={ref} tabIndex={-1}>
            <bdi>{names[vertex]}</bdi>
          </h4>
          {aliases.has(vertex) && (
            <p className="note">
              <bdi>{aliases.get(vertex)}</bdi>
            </p>
          )}
          {cycle > 0 && <p className="note">In cyclic group {cycle}</p>}
        </div>
        <Side {...browsing} title="It directly needs" vertices={needs[vertex]} />
        <Side {...browsing} title="It is directly needed by" vertices={neededBy[vertex]} />
        <div className="why">
          <h5>Why it is there</h5>
          {!chain && <p className="note">Every chain that leads to it starts in a cyclic group.</p>}
          {chain?.length === 1 && (
            <p className="note">Nothing needs it, so it is there for its own sake.</p>
          )}
          {chain && chain.length > 1 && (
            <VertexTags {...browsing} vertices={chain} first={FIRST_NEIGHBOURS} />
          )}
        </div>
      </div>
    </div>
  );
}

function Side({ title, ...tags }: Browsing & { title: string; vertices: number[] }): ReactNode {
  const { length } = tags.vertices;
  return (
    <div className="neighbours">
      <h5>
        {title} {length > 0 ? counted(length, 'vertex', 'vertices') : 'nothing'}
      </h5>
      <VertexTags {...tags} first={FIRST_NEIGHBOURS} />
    </div>
  );
}
