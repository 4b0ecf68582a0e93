import type { Routes } from '@ordkit/graph';
import { DELAWARE_JUNCTIONS, readDelaware, type Road } from '../delaware.js';
import { createRandom } from '../input.js';
import { ngraphRouter, type Router } from '../libraries/routers.js';
import { fold, needsData, type Contender, type Trial, type Workload } from '../workload.js';

/** Every contender answers the first of the trips, and is checked on them. */
const SHARED_TRIPS = 30;
/** Enough that prepared routes cannot keep a run's vertices in the processor's cache. */
const PREPARED_TRIPS = 3000;
/** Preparing must have paid for itself after this many queries. */
const PAYBACK_TRIPS = 300;
const TABLE_SIDE = 1000;
/** A million pairs one by one would take minutes, so they are timed on the first rows. */
const SHARED_ROWS = 10;
const CROSSINGS = 20;

/** Copies of Delaware in a row, each joined to the next at a few junctions. */
function roadsOf(size: number): Road[] {
  const delaware = readDelaware();
  const roads: Road[] = [];
  for (let offset = 0; offset < size; offset += DELAWARE_JUNCTIONS) {
    for (const [from, to, length] of delaware) roads.push([from + offset, to + offset, length]);
    for (const crossing of offset > 0 ? junctions(DELAWARE_JUNCTIONS, CROSSINGS) : []) {
      const [here, there] = [offset + crossing, offset + crossing - DELAWARE_JUNCTIONS];
      roads.push([here, there, 1000], [there, here, 1000]);
    }
  }
  return roads;
}

function junctions(size: number, count: number): number[] {
  const random = createRandom();
  return Array.from({ length: count }, () => 1 + Math.floor(random() * size));
}

async function prepared(size: number): Promise<Routes<number>> {
  const { Graph, prepareRoutes } = await import('@ordkit/graph');
  return prepareRoutes(Graph.from(roadsOf(size)));
}

function routerOn(routes: Routes<number>): Router {
  return (from, to) => routes.shortestPath(from, to)?.distance ?? -1;
}

function travel(router: Router, size: number, trips: number): Trial {
  const ends = junctions(size, 2 * trips);
  const run = (): number =>
    Array.from({ length: trips }, (_, trip) => router(ends[2 * trip], ends[2 * trip + 1]))
      .slice(0, SHARED_TRIPS)
      .reduce(fold, 0);
  return { operations: trips, run };
}

const querying: Record<string, Contender> = {
  ordkit: async (size) => travel(routerOn(await prepared(size)), size, PREPARED_TRIPS),
};
for (const method of ['aStar', 'nba'] as const) {
  querying[`ngraph.path (${method})`] = async (size) =>
    travel((await ngraphRouter(method))(roadsOf(size)), size, SHARED_TRIPS);
}

const preparing: Record<string, Contender> = {
  async ordkit(size) {
    const { Graph, prepareRoutes } = await import('@ordkit/graph');
    const graph = Graph.from(roadsOf(size));
    const run = async (): Promise<number> =>
      travel(routerOn(await prepareRoutes(graph)), size, PAYBACK_TRIPS).run();
    return { operations: 1, run };
  },
  async shortestPath(size) {
    const { Graph, shortestPath } = await import('@ordkit/graph');
    const graph = Graph.from(roadsOf(size));
    const router: Router = (from, to) => shortestPath(graph, from, to)?.distance ?? -1;
    return { ...travel(router, size, PAYBACK_TRIPS), operations: 1 };
  },
};

function tabulate(
  rowCount: number,
  fill: (routes: Routes<number>, sources: number[], targets: number[]) => number[][],
): Contender {
  return async (size) => {
    const routes = await prepared(size);
    const ends = junctions(size, 2 * TABLE_SIDE);
    const [sources, targets] = [ends.slice(0, rowCount), ends.slice(TABLE_SIDE)];
    const run = (): number =>
      fill(routes, sources, targets).slice(0, SHARED_ROWS).flat().reduce(fold, 0);
    return { operations: rowCount * TABLE_SIDE, run };
  };
}

const tabulating: Record<string, Contender> = {
  ordkit: tabulate(TABLE_SIDE, (routes, sources, targets) => routes.table(sources, targets)),
  'routes.distance': tabulate(SHARED_ROWS, (routes, sources, targets) =>
    sources.map((from) => targets.map((to) => routes.distance(from, to))),
  ),
};

const starting: Record<string, Contender> = {
  async ordkit(size) {
    const { Graph, loadRoutes, saveRoutes } = await import('@ordkit/graph');
    const graph = Graph.from(roadsOf(size));
    const bytes = saveRoutes(await prepared(size));
    const run = (): ReturnType<Trial['run']> =>
      travel(routerOn(loadRoutes(graph, bytes)), size, 1).run();
    return { operations: 1, run };
  },
  async prepareRoutes(size) {
    const { Graph, prepareRoutes } = await import('@ordkit/graph');
    const graph = Graph.from(roadsOf(size));
    const run = async (): Promise<number> =>
      travel(routerOn(await prepareRoutes(graph)), size, 1).run();
    return { operations: 1, run };
  },
};

const jobs: Omit<Workload, 'size'>[] = [
  { name: 'prepareRoutes, a query with its path', target: [300, 2000], contenders: querying },
  { name: 'prepareRoutes, preparing and 300 queries', target: [1], contenders: preparing },
  { name: 'prepareRoutes, a table of a million, per pair', target: [20], contenders: tabulating },
  { name: 'loadRoutes, loading and one query', target: [20, 100], contenders: starting },
];

export const preparedRoutes: Workload[] = [
  ...jobs.map((job) => ({ ...job, size: DELAWARE_JUNCTIONS, obstacle: needsData })),
  {
    name: jobs[1].name,
    size: 10 * DELAWARE_JUNCTIONS,
    obstacle: needsData,
    contenders: { ordkit: preparing.ordkit },
  },
];
