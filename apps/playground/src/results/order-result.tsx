import type * as Plot from '@observablehq/plot';
import { Graph } from '@ordkit/graph';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { layOut } from '../analysis/layout';
import { bestConnected } from '../analysis/neighbourhood';
import type { JobResults } from '../jobs/jobs';
import type { LoadedFile } from '../jobs/loaded-file';
import { Chart } from '../ui/chart';
import { GraphDrawing } from '../ui/graph-drawing';
import { useNarrow } from '../ui/use-narrow';
import { usePortion } from '../ui/use-portion';
import { Neighbourhood } from './neighbourhood';
import { VertexTags, type Browsing } from './vertex-tags';

const FIRST_ROWS = 8;
/** Beyond these a drawing is too dense to read. */
const MOST_DRAWN = { vertices: 30, edges: 50 };
/** With more layers than bars, a bar shows the largest of several. */
const MOST_BARS = 200;
const MOST_TICKS = 7;

/** The vertex that was picked in each file, which stays picked when the file is read again. */
const picks = new WeakMap<LoadedFile, { vertex: number; name: string }>();

/** Round whole numbers up to `most`. */
function wholeTicks(most: number): number[] {
  const steps = [1, 2, 5, 10].map(
    (digit) => digit * 10 ** Math.max(0, Math.floor(Math.log10(most / MOST_TICKS))),
  );
  const step = steps.find((candidate) => most / candidate <= MOST_TICKS)!;
  return Array.from({ length: Math.floor(most / step) }, (_, index) => (index + 1) * step);
}

function layerSizes(plot: typeof Plot, layers: number[][]): Plot.PlotOptions {
  const count = layers.length;
  const span = Math.ceil(count / MOST_BARS);
  const sizes = new Array<number>(Math.ceil(count / span)).fill(0);
  for (let layer = 0; layer < count; layer++) {
    const bar = Math.floor(layer / span);
    sizes[bar] = Math.max(sizes[bar], layers[layer].length);
  }
  return {
    x: { label: 'Layer', ticks: wholeTicks(count), tickFormat: ',d' },
    y: {
      label: 'Vertices',
      grid: true,
      ticks: [0, ...wholeTicks(Math.max(...sizes))],
      tickFormat: ',d',
    },
    marginBottom: 40,
    marginTop: 30,
    marginLeft: 70,
    marginRight: 30,
    marks: [
      plot.rectY(sizes, {
        x1: (_, bar) => bar * span + 0.5,
        x2: (_, bar) => Math.min(count, (bar + 1) * span) + 0.5,
        y: sizes,
        fill: 'var(--accent)',
        inset: sizes.length > MOST_BARS / 4 ? 0 : 1,
      }),
    ],
  };
}

/** A dependency graph: drawn if it is small, and with a search, its cyclic groups and its layers. */
export function OrderResult({
  result,
  file,
}: {
  result: JobResults['order'];
  file: LoadedFile;
}): ReactNode {
  const { needs, neededBy, order } = result;
  const [vertex, setVertex] = useState(() => {
    const pick = picks.get(file);
    return pick && result.names[pick.vertex] === pick.name
      ? pick.vertex
      : bestConnected(needs, neededBy);
  });
  const heading = useRef<HTMLHeadingElement>(null);
  const onPick = (next: number): void => {
    picks.set(file, { vertex: next, name: result.names[next] });
    flushSync(() => setVertex(next));
    // The button that was pressed may be gone, or far from what it has changed.
    heading.current!.focus();
  };
  const browsing = { result, onPick };
  const isSmall = needs.length <= MOST_DRAWN.vertices && needs.flat().length <= MOST_DRAWN.edges;
  return (
    <>
      <p className="summary">{order.summary}</p>
      {isSmall && <Drawing {...browsing} />}
      <Neighbourhood {...browsing} vertex={vertex} ref={heading} />
      {order.cycles.length > 0 && <Rows {...browsing} title="Cyclic groups" rows={order.cycles} />}
      <Rows {...browsing} title="Layers, first to last" rows={order.layers}>
        {!isSmall && (
          <Chart
            label="The number of vertices in each layer"
            data={order.layers}
            options={layerSizes}
          />
        )}
      </Rows>
    </>
  );
}

function Drawing({ result: { names, needs, order }, onPick }: Browsing): ReactNode {
  const downwards = useNarrow();
  const layout = useMemo(() => {
    const edges = names.flatMap((name, vertex) =>
      needs[vertex].map((need): [string, string] => [names[need], name]),
    );
    return layOut(Graph.from(edges, { vertices: names }), { downwards });
  }, [names, needs, downwards]);
  const cycleOf = (name: string): number => order.cycleOf[names.indexOf(name)];
  return (
    <GraphDrawing
      label="The dependency graph"
      layout={layout}
      describe={(name) => ({ className: cycleOf(name) ? 'failed' : '' })}
      isHighlighted={(from, to) => cycleOf(from) > 0 && cycleOf(from) === cycleOf(to)}
      onPress={(name) => onPick(names.indexOf(name))}
    />
  );
}

interface RowsProps extends Browsing {
  title: string;
  rows: number[][];
  children?: ReactNode;
}

function Rows({ title, rows, children, ...browsing }: RowsProps): ReactNode {
  const { shown, more } = usePortion(rows, FIRST_ROWS);
  return (
    <>
      <h4>{title}</h4>
      {children}
      <ol className="layers">
        {shown.map((vertices, index) => (
          <li key={index}>
            <VertexTags {...browsing} vertices={vertices} />
          </li>
        ))}
      </ol>
      {more}
    </>
  );
}
