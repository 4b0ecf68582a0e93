import { Graph, prepareRoutes, type Routes } from '@ordkit/graph';
import { useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { js } from '../recording/source';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';
import { COLUMNS, JUNCTIONS, TownMap, type Town } from './town-map';

const CLICKS = ['destination', 'start', 'roadworks'] as const;
const BUILD_ROADS = `const roads = new Graph<number>({ directed: false });
for (let at = 0; at < ${JUNCTIONS}; at++) {
  const [x, y] = [at % ${COLUMNS}, Math.floor(at / ${COLUMNS})];
  if (x > 0) roads.addEdge(at - 1, at, y % 4 === 1 ? 1 : 3);
  if (y > 0) roads.addEdge(at - ${COLUMNS}, at, x % 5 === 2 ? 1 : 3);
}`;

interface Trip extends Town {
  routes: Routes<number>;
}

function buildRoads(): Graph<number> {
  const roads = new Graph<number>({ directed: false });
  for (let at = 0; at < JUNCTIONS; at++) {
    const [x, y] = [at % COLUMNS, Math.floor(at / COLUMNS)];
    if (x > 0) roads.addEdge(at - 1, at, y % 4 === 1 ? 1 : 3);
    if (y > 0) roads.addEdge(at - COLUMNS, at, x % 5 === 2 ? 1 : 3);
  }
  return roads;
}

function query(trip: Trip, code: Recording): string {
  const { routes, from, to } = trip;
  const minutes = code.show(js`routes.distance(${from}, ${to})`, () => routes.distance(from, to));
  if (minutes === Infinity) return `No way leads from junction ${from} to ${to}.`;
  return `From junction ${from} to ${to} takes ${minutes} minutes.`;
}

async function create(code: Recording): Promise<Trip> {
  code.imports('Graph, prepareRoutes', 'graph');
  code.block(`${BUILD_ROADS}\nlet routes = await prepareRoutes(roads);`);
  const roads = buildRoads();
  const trip = { roads, routes: await prepareRoutes(roads), from: 0, to: JUNCTIONS - 1 };
  query(trip, code);
  return trip;
}

const travel =
  (ends: { from?: number; to?: number }): Step<Trip> =>
  (trip, code) => {
    if (!Object.values(ends).every((end) => trip.roads.hasVertex(end)))
      return 'That junction is closed.';
    return query(Object.assign(trip, ends), code);
  };

const close =
  (junction: number): Step<Trip> =>
  async (trip, code) => {
    if (junction === trip.from || junction === trip.to) return 'The trip starts or ends there.';
    if (!trip.roads.hasVertex(junction)) return 'That junction is closed. Undo opens it again.';
    code.do(js`roads.removeVertex(${junction})`, () => trip.roads.removeVertex(junction));
    code.block('routes = await prepareRoutes(roads);');
    trip.routes = await prepareRoutes(trip.roads);
    return `The roads changed, so they were prepared again. ${query(trip, code)}`;
  };

const STEPS: Record<(typeof CLICKS)[number], (junction: number) => Step<Trip>> = {
  destination: (to) => travel({ to }),
  start: (from) => travel({ from }),
  roadworks: close,
};

function checkJunction(value: number): string | undefined {
  const exists = Number.isInteger(value) && value >= 0 && value < JUNCTIONS;
  return exists ? undefined : `Choose from 0 to ${JUNCTIONS - 1}.`;
}

function Stage({ subject: trip, run }: StageProps<Trip, typeof STEPS>): ReactNode {
  const [click, setClick] = useState<(typeof CLICKS)[number]>('destination');
  const [pointed, point] = useState<number>();
  const junction = useNumber('Junction', 93, checkJunction);
  const isPreview = pointed !== undefined && click !== 'roadworks' && trip.roads.hasVertex(pointed);
  const shown = isPreview ? { ...trip, [click === 'start' ? 'from' : 'to']: pointed } : trip;
  return (
    <Scene
      controls={
        <>
          <Choice label="A click sets the" options={CLICKS} value={click} onChange={setClick} />
          <Toolbar onSubmit={junction.use((at) => run('destination', at))}>
            {junction.field}
            <Submit>go there</Submit>
            <Action onClick={junction.use((at) => run('start', at))}>start there</Action>
            <Action onClick={junction.use((at) => run('roadworks', at))}>close it</Action>
          </Toolbar>
        </>
      }
    >
      <TownMap
        town={shown}
        path={trip.routes.shortestPath(shown.from, shown.to)?.path ?? []}
        onPoint={point}
        onPress={(at) => run(click, at)}
      />
      <p className="note">A block takes 3 minutes on a street, and 1 on a broad avenue.</p>
    </Scene>
  );
}

/** A town in which the quickest way follows the pointer. */
export const ROUTES: Exhibit<Trip, typeof STEPS> = {
  name: 'prepareRoutes',
  headline: 'Prepare once, ask often',
  summary:
    'For many trips on roads that stand still, prepare them once. Each query then looks at a small part of the map, and still gives the exact quickest way.',
  hint: 'Move over the map: every junction you pass is a new query. Close one on the way.',
  costs: { prepareRoutes: 'once for a map', 'distance, shortestPath': 'a small search' },
  create,
  steps: STEPS,
  Stage,
};
