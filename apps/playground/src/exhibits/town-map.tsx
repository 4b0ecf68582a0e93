import type { Graph } from '@ordkit/graph';
import type { MouseEvent, ReactNode } from 'react';

/** Junctions are numbered row by row. */
export const COLUMNS = 20;
const ROWS = 11;
export const JUNCTIONS = COLUMNS * ROWS;
/** A narrow screen has room for the number of every fifth junction. */
const LABELLED_ON_PHONE = 5;

/** Roads with their minutes, and the ends of a trip. */
export interface Town {
  roads: Graph<number>;
  from: number;
  to: number;
}

interface Props {
  town: Town;
  path: number[];
  onPoint(junction: number | undefined): void;
  onPress(junction: number): void;
}

const placeOf = (junction: number): string =>
  `${junction % COLUMNS} ${Math.floor(junction / COLUMNS)}`;

function junctionAt({ clientX, clientY, currentTarget }: MouseEvent): number {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const cell = (share: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return cell((clientY - top) / height, ROWS) * COLUMNS + cell((clientX - left) / width, COLUMNS);
}

/** A grid of streets and avenues, with a way through it. */
export function TownMap({ town: { roads, from, to }, path, onPoint, onPress }: Props): ReactNode {
  const drawRoads = (isAvenue: boolean): string =>
    roads
      .edges()
      .filter(([, , minutes]) => (minutes === 1) === isAvenue)
      .map(([start, end]) => `M${placeOf(start)}L${placeOf(end)}`)
      .join('');
  const closed = [...Array(JUNCTIONS).keys()].filter((junction) => !roads.hasVertex(junction));
  return (
    <svg
      className="town"
      viewBox={`-0.5 -0.5 ${COLUMNS} ${ROWS}`}
      role="img"
      aria-label={`A map with the way from junction ${from} to ${to}`}
      onPointerMove={(event) => onPoint(junctionAt(event))}
      onPointerLeave={() => onPoint(undefined)}
      onClick={(event) => onPress(junctionAt(event))}
    >
      <path className="street" d={drawRoads(false)} />
      <path className="avenue" d={drawRoads(true)} />
      <polyline className="way" points={path.map(placeOf).join(' ')} />
      <path
        className="closed"
        d={closed.map((at) => `M${placeOf(at)}m-.2-.2l.4.4m0-.4l-.4.4`).join('')}
      />
      <g className="numbers">
        {Array.from({ length: JUNCTIONS }, (_, at) => (
          <text
            key={at}
            className={at % LABELLED_ON_PHONE ? undefined : 'round'}
            transform={`translate(${placeOf(at)})`}
            x={0.08}
            y={-0.12}
          >
            {at}
          </text>
        ))}
      </g>
      {[from, to].map((end, index) => (
        <g key={index} className="end" transform={`translate(${placeOf(end)})`}>
          <circle r={0.42} />
          <text>{'AB'[index]}</text>
        </g>
      ))}
    </svg>
  );
}
