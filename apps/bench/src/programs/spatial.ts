import { createRandom } from '../input.js';
import { fold, type Trial, type Workload } from '../workload.js';
import { CITY_COUNT, loadCities, sample, type City } from './cities.js';
import { race } from './program.js';

type Point = [x: number, y: number];

const pointOf = ({ loc }: City): Point => [loc.coordinates[0], loc.coordinates[1]];

/** Searches from places near the cities. `find` gives positions in `cities`, the nearest first. */
function search(cities: City[], queries: number, find: (x: number, y: number) => number[]): Trial {
  const random = createRandom();
  const places = sample(cities, queries)
    .map(pointOf)
    .map(([x, y]) => [x + random() - 0.5, y + random() - 0.5]);
  return {
    operations: queries,
    run: () => places.reduce((checksum, [x, y]) => fold(checksum, find(x, y).length), 0),
    // Cities that share a spot tie, and either may come first.
    results: () => places.map(([x, y]) => find(x, y).map((at) => pointOf(cities[at]))),
  };
}

function flatbush(nearest: number, queries: number, floor: number): Workload {
  const swap = { program: 'flatbush', dependency: 'flatqueue', adapter: 'flatqueue' };
  return {
    name: `flatbush, ${nearest.toLocaleString('en')} nearest, on PriorityQueue`,
    size: CITY_COUNT,
    target: [floor, 1.2],
    contenders: race<typeof import('flatbush')>(swap, async ({ default: Flatbush }) => {
      const cities = await loadCities();
      const index = new Flatbush(cities.length);
      for (const [x, y] of cities.map(pointOf)) index.add(x, y);
      index.finish();
      return search(cities, queries, (x, y) => index.neighbors(x, y, nearest));
    }),
  };
}

function geokdbush(structure: string, adapter: string): Workload {
  const swap = { program: 'geokdbush', dependency: 'tinyqueue', adapter };
  return {
    name: `geokdbush, 10 nearest, on ${structure}`,
    size: CITY_COUNT,
    target: [0.95, 1.15],
    contenders: race<typeof import('geokdbush')>(swap, async ({ around }) => {
      const { default: KDBush } = await import('kdbush');
      const cities = await loadCities();
      const index = new KDBush(cities.length);
      for (const [x, y] of cities.map(pointOf)) index.add(x, y);
      index.finish();
      return search(cities, 3000, (x, y) => around(index, x, y, 10));
    }),
  };
}

/** The outlines of the countries with this many places or more, up to the workload's size. */
const LEAST_PLACES = 500;

function concaveman(structure: string, adapter: string): Workload {
  const swap = { program: 'concaveman', dependency: 'tinyqueue', adapter };
  return {
    name: `concaveman, outlines of countries, on ${structure}`,
    size: 2000,
    target: [0.95, 1.1],
    contenders: race<{ default(points: Point[]): Point[] }>(swap, async (program, size) => {
      const countries = new Map<string, Point[]>();
      for (const city of await loadCities()) {
        if (!countries.has(city.country)) countries.set(city.country, []);
        countries.get(city.country)!.push(pointOf(city));
      }
      const inputs = [...countries.values()].filter(
        ({ length }) => length >= LEAST_PLACES && length <= size,
      );
      const results = (): Point[][] => inputs.map((points) => program.default(points));
      return { operations: inputs.length, run: () => results().flat().length, results };
    }),
  };
}

export const programsOnHeap: Workload[] = [
  geokdbush('Heap', 'tinyqueue-on-heap'),
  concaveman('Heap', 'tinyqueue-on-heap'),
];

export const programsOnQueue: Workload[] = [
  flatbush(10, 10_000, 0.9),
  flatbush(1000, 300, 0.85),
  ...[geokdbush, concaveman].flatMap((workload) => [
    workload('PriorityQueue with a comparator', 'tinyqueue-on-queue'),
    workload('PriorityQueue with priorities', 'tinyqueue-on-priorities'),
  ]),
];
