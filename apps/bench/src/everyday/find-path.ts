import { planCity, SIDE, TRIPS, type Trip } from '../city.js';
import { crossCity } from '../programs/pathfinding.js';
import { fold, type Contender, type Trial, type Workload } from '../workload.js';

type Neighbors = (cell: number, visit: (next: number, cost: number) => void) => void;

/** Eight directions, without cutting a corner, as pathfinding's `OnlyWhenNoObstacles`. */
function movesIn(city: number[][]): Neighbors {
  const walls = Uint8Array.from(city.flat());
  return (cell, visit) => {
    const x = cell % SIDE;
    const left = x > 0 && !walls[cell - 1];
    const right = x < SIDE - 1 && !walls[cell + 1];
    if (left) visit(cell - 1, 1);
    if (right) visit(cell + 1, 1);
    for (let next = cell - SIDE; next <= cell + SIDE; next += 2 * SIDE) {
      if (next < 0 || next >= walls.length || walls[next]) continue;
      visit(next, 1);
      if (left && !walls[next - 1]) visit(next - 1, Math.SQRT2);
      if (right && !walls[next + 1]) visit(next + 1, Math.SQRT2);
    }
  };
}

/** The estimate that pathfinding uses for eight directions. */
function octile(from: number, to: number): number {
  const dx = Math.abs((from % SIDE) - (to % SIDE));
  const dy = Math.abs(Math.floor(from / SIDE) - Math.floor(to / SIDE));
  return dx < dy ? (Math.SQRT2 - 1) * dx + dy : (Math.SQRT2 - 1) * dy + dx;
}

/** `lengthOf` gives 0 where there is no way, as pathfinding does. */
function travel(trips: Trip[], lengthOf: (start: number, goal: number) => number): Trial {
  const results = (): number[] =>
    trips.map(([x, y, goalX, goalY]) =>
      Math.round(1000 * lengthOf(y * SIDE + x, goalY * SIDE + goalX)),
    );
  return { operations: TRIPS, run: () => results().reduce(fold, 0), results };
}

function ordkit(states: number | undefined): Contender {
  return async () => {
    const { findPath } = await import('@ordkit/graph');
    const { city, trips } = planCity();
    const neighbors = movesIn(city);
    return travel(trips, (start, goal) => {
      const heuristic = (cell: number): number => octile(cell, goal);
      return findPath({ start, goal, neighbors, heuristic, states })?.distance ?? 0;
    });
  };
}

/** It needs a graph, which is built before the timing starts. */
function ngraph(method: 'aStar' | 'nba'): Contender {
  return async () => {
    const { default: createGraph } = await import('ngraph.graph');
    const { default: finders } = await import('ngraph.path');
    const { city, trips } = planCity();
    const neighbors = movesIn(city);
    const graph = createGraph<unknown, number>();
    city.flat().forEach((isWall, cell) => {
      if (isWall) return;
      graph.addNode(cell);
      neighbors(cell, (next, cost) => cell < next && graph.addLink(cell, next, cost));
    });
    const finder = finders[method](graph, {
      distance: (_from, _to, { data }) => data,
      heuristic: (from, to) => octile(from.id as number, to.id as number),
    });
    return travel(trips, (start, goal) => {
      const path = finder.find(start, goal);
      let length = 0;
      for (let at = 1; at < path.length; at++)
        length += octile(path[at - 1].id as number, path[at].id as number);
      return length;
    });
  };
}

const peers: Record<string, Contender> = {
  pathfinding: async () => crossCity((await import('pathfinding')).default),
  'ngraph.path (aStar)': ngraph('aStar'),
  'ngraph.path (nba)': ngraph('nba'),
};

export const pathsWithoutGraph: Workload[] = [
  {
    name: 'findPath, a city grid, any states',
    size: SIDE * SIDE,
    target: [1.1, 1.5],
    contenders: { ordkit: ordkit(undefined), ...peers },
  },
  {
    name: 'findPath, a city grid, with states',
    size: SIDE * SIDE,
    target: [1.5, 2.5],
    contenders: { ordkit: ordkit(SIDE * SIDE), ...peers },
  },
];
