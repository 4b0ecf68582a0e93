import { planCity, SIDE, TRIPS } from '../city.js';
import { fold, type Trial, type Workload } from '../workload.js';
import { race } from './program.js';

type Pathfinding = typeof import('pathfinding');

/** The fields that a search leaves on a node of the grid. */
interface SearchedNode {
  f: number;
  g: number;
  h: number;
  opened: boolean;
  closed: boolean;
  parent: unknown;
}

export function crossCity({ AStarFinder, DiagonalMovement, Grid, Util }: Pathfinding): Trial {
  const { city, trips } = planCity();
  const grid = new Grid(city);
  const nodes = (grid as unknown as { nodes: SearchedNode[][] }).nodes.flat();
  const finder = new AStarFinder({ diagonalMovement: DiagonalMovement.OnlyWhenNoObstacles });
  const { pathLength } = Util as unknown as { pathLength(path: number[][]): number };
  // Cloning the grid for each search, as the manual advises, would take longer than the search.
  const reset = (): void => {
    for (const node of nodes) {
      node.f = node.g = node.h = 0;
      node.opened = node.closed = false;
      node.parent = null;
    }
  };
  // Equally short paths may differ, because each heap breaks ties in its own way.
  const results = (): number[] =>
    trips.map((trip) => {
      reset();
      return Math.round(1000 * pathLength(finder.findPath(...trip, grid)));
    });
  return { operations: TRIPS, run: () => results().reduce(fold, 0), results };
}

function pathfinding(structure: string, adapter: string, target: Workload['target']): Workload {
  const swap = { program: 'pathfinding', dependency: 'heap', adapter, requiresDefault: true };
  return {
    name: `pathfinding, A* in a city, on ${structure}`,
    size: SIDE * SIDE,
    target,
    contenders: race(swap, crossCity),
  };
}

export const pathFindersOnHeap: Workload[] = [
  pathfinding('IndexedHeap', 'heap-on-indexed-heap', [0.8, 1]),
  pathfinding('Heap', 'heap-on-heap', [0.9, 1.1]),
];

export const pathFindersOnQueue: Workload[] = [
  pathfinding('KeyedPriorityQueue', 'heap-on-keyed-queue', [0.85, 1.1]),
];
