import { readFileSync } from 'node:fs';
import { dataPath } from '#testing/data.js';
import { buildCity, SIDE, type Trip } from '../city.js';
import { createRandom } from '../input.js';
import { contendersOf, fold, needsData, type Trial, type Workload } from '../workload.js';

/** Rows in which 1 is a wall. */
type Walls = number[][];

interface Finder {
  /** Gives 0 where there is no way. */
  lengthOf(trip: Trip): number;
  setWall?(x: number, y: number, isWall: boolean): void;
  /** Called at the start of each timed run. */
  prepare?(): void;
}

type Adapter = (walls: Walls, diagonal: boolean) => Finder;

async function ordkit(): Promise<Adapter> {
  const { Grid } = await import('@ordkit/graph');
  return (walls, diagonal) => {
    const isBlocked = (x: number, y: number): boolean => walls[y][x] === 1;
    const grid = new Grid({ width: walls[0].length, height: walls.length, diagonal, isBlocked });
    return {
      lengthOf: ([x, y, goalX, goalY]) => grid.findPath([x, y], [goalX, goalY])?.distance ?? 0,
      setWall: (x, y, isWall) => grid.setBlocked(x, y, isWall),
    };
  };
}

const pathfinding = (kind: 'AStarFinder' | 'JumpPointFinder') => async (): Promise<Adapter> => {
  const { default: library } = await import('pathfinding');
  const { pathLength } = library.Util as unknown as { pathLength(path: number[][]): number };
  return (walls, diagonal) => {
    const grid = new library.Grid(walls);
    const nodes = (grid as unknown as { nodes: Record<string, unknown>[][] }).nodes.flat();
    const { Never, OnlyWhenNoObstacles } = library.DiagonalMovement;
    const heuristic = diagonal ? library.Heuristic.octile : library.Heuristic.manhattan;
    const options = { diagonalMovement: diagonal ? OnlyWhenNoObstacles : Never, heuristic };
    const finder = new (library[kind] as typeof library.AStarFinder)(options);
    return {
      lengthOf(trip) {
        // Cloning the grid for each search, as the manual advises, would take longer.
        for (const node of nodes) {
          node.f = node.g = node.h = 0;
          node.opened = node.closed = false;
          node.parent = null;
        }
        return pathLength(finder.findPath(...trip, grid));
      },
      setWall: (x, y, isWall) => grid.setWalkableAt(x, y, !isWall),
    };
  };
};

const l1 = (timesPreparing: boolean) => async (): Promise<Adapter> => {
  const { default: createPlanner } = await import('l1-path-finder');
  const { default: ndarray } = await import('ndarray');
  return (walls) => {
    // It lets a path leave the map, so the map gets a wall around it.
    const edge = Array<number>(walls[0].length + 2).fill(1);
    const framed = [edge, ...walls.map((row) => [1, ...row, 1]), edge];
    const cells = ndarray(framed.flat(), [framed.length, edge.length]);
    let planner = createPlanner(cells);
    return {
      prepare: () => void (timesPreparing && (planner = createPlanner(cells))),
      lengthOf([x, y, goalX, goalY]) {
        const length = planner.search(y + 1, x + 1, goalY + 1, goalX + 1, []);
        return length < Infinity ? length : 0;
      },
    };
  };
};

const FINDERS = {
  ordkit,
  'pathfinding (A*)': pathfinding('AStarFinder'),
  'pathfinding (jump points)': pathfinding('JumpPointFinder'),
};

type Terrain = (random: () => number, side: number) => Walls;

const scattered =
  (share: number): Terrain =>
  (random, side) =>
    Array.from({ length: side }, () => Array.from({ length: side }, () => +(random() < share)));

const maze: Terrain = () =>
  readFileSync(dataPath('grids', 'maze512-32-9.map'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(4)
    .map((row) => Array.from(row, (cell) => +(cell !== '.')));

function openCell(walls: Walls, random: () => number): [x: number, y: number] {
  for (;;) {
    const [x, y] = [Math.floor(random() * walls.length), Math.floor(random() * walls.length)];
    if (walls[y][x] === 0) return [x, y];
  }
}

function travel(terrain: Terrain, count: number, diagonal = true) {
  return (create: Adapter, cells: number): Trial => {
    const random = createRandom();
    const walls = terrain(random, Math.sqrt(cells));
    const trips = Array.from({ length: count }, (): Trip => [
      ...openCell(walls, random),
      ...openCell(walls, random),
    ]);
    const finder = create(walls, diagonal);
    const results = (): number[] => {
      finder.prepare?.();
      return trips.map((trip) => Math.round(1000 * finder.lengthOf(trip)));
    };
    return { operations: count, run: () => results().reduce(fold, 0), results };
  };
}

/** Before each search a door closes somewhere. For every tenth, four doors close around the goal. */
function playGame(create: Adapter, cells: number): Trial {
  const random = createRandom();
  const walls = buildCity(random, Math.sqrt(cells));
  const turns = Array.from({ length: 200 }, (_, turn) => {
    const [start, [x, y]] = [openCell(walls, random), openCell(walls, random)];
    const around = [
      [x - 1, y],
      [x + 1, y],
      [x, y - 1],
      [x, y + 1],
    ];
    const doors = turn % 10 === 0 ? around : [openCell(walls, random)];
    return {
      trip: [...start, x, y] as const,
      doors: doors.filter(([atX, atY]) => walls[atY]?.[atX] === 0),
    };
  });
  const finder = create(walls, true);
  const results = (): number[] =>
    turns.map(({ trip, doors }) => {
      for (const [x, y] of doors) finder.setWall!(x, y, true);
      const length = finder.lengthOf(trip);
      for (const [x, y] of doors) finder.setWall!(x, y, false);
      return Math.round(1000 * length);
    });
  return { operations: turns.length, run: () => results().reduce(fold, 0), results };
}

const [SMALL, LARGE] = [SIDE * SIDE, 512 * 512];
const fourWays = travel(buildCity, 30, false);

export const everydayGrids: Workload[] = [
  {
    name: 'Grid, a city',
    size: SMALL,
    target: [25, 100],
    contenders: contendersOf(FINDERS, travel(buildCity, 30)),
  },
  {
    name: 'Grid, a maze',
    size: LARGE,
    target: [25, 100],
    obstacle: needsData,
    contenders: contendersOf(FINDERS, travel(maze, 10)),
  },
  ...[10, 30].map((percent): Workload => ({
    name: `Grid, ${percent}% of the cells blocked`,
    size: SMALL,
    target: [3, 10],
    contenders: contendersOf(FINDERS, travel(scattered(percent / 100), 30)),
  })),
  {
    name: 'Grid, four directions',
    size: SMALL,
    target: [5, 30],
    contenders: contendersOf(FINDERS, fourWays),
  },
  {
    name: 'Grid, four directions, beside a prepared map',
    size: SMALL,
    contenders: contendersOf({ ordkit, 'l1-path-finder': l1(false) }, fourWays),
  },
  {
    name: 'Grid, four directions, beside preparing for 30 searches',
    size: SMALL,
    contenders: contendersOf({ ordkit, 'l1-path-finder': l1(true) }, fourWays),
  },
  {
    name: 'Grid, a game with doors and closed-off goals',
    size: LARGE,
    contenders: contendersOf(
      { ordkit, 'pathfinding (jump points)': FINDERS['pathfinding (jump points)'] },
      playGame,
    ),
  },
];
