import { createRequire } from 'node:module';
import type { MultiPolygon, Polygon } from 'polygon-clipping';
import { createRandom } from '../input.js';
import { fold, type Trial, type Workload } from '../workload.js';
import { race } from './program.js';

interface Clipping {
  union(...shapes: (Polygon | MultiPolygon)[]): MultiPolygon;
}

type Side = 'buy' | 'sell';

/** The package's `types` field names a file that it lacks. */
interface OrderBook {
  limit(order: { id: string; side: Side; size: number; price: number }): { quantityLeft: number };
  market(order: { side: Side; size: number }): { quantityLeft: number };
  cancel(id: string): unknown;
  depth(): unknown;
}

/** The countries of the package world-atlas, which are from Natural Earth, at 1:110 million. */
async function loadCountries(): Promise<(Polygon | MultiPolygon)[]> {
  const { feature } = await import('topojson-client');
  const require = createRequire(import.meta.url);
  const atlas = require('world-atlas/countries-110m.json');
  const { features } = feature(atlas, atlas.objects.countries) as unknown as {
    features: { geometry: { coordinates: Polygon | MultiPolygon } }[];
  };
  return features.map(({ geometry }) => geometry.coordinates);
}

async function uniteCountries({ union }: Clipping): Promise<Trial> {
  const countries = await loadCountries();
  const results = (): MultiPolygon => union(...countries);
  return { operations: countries.length, run: () => results().flat(2).length, results };
}

/** Six in ten are limit orders near a drifting price, three are cancellations and one is a market order. */
function createOrders(count: number): ((book: OrderBook) => number)[] {
  const random = createRandom();
  const below = (bound: number): number => Math.floor(random() * bound);
  const placed: string[] = [];
  let middle = 100_000;
  return Array.from({ length: count }, (_, at) => {
    const [kind, size] = [below(10), 1 + below(100)];
    const side = below(2) === 0 ? 'buy' : 'sell';
    middle += below(3) - 1;
    if (kind === 0) return (book) => book.market({ side, size }).quantityLeft;
    if (kind <= 3 && placed.length > 0) {
      const [id] = placed.splice(below(placed.length), 1);
      return (book) => Number(book.cancel(id) !== undefined);
    }
    const distance = Math.ceil(-500 * Math.log(1 - random()));
    const price = side === 'buy' ? middle - distance : middle + distance;
    const id = `order${at}`;
    placed.push(id);
    return (book) => book.limit({ id, side, size, price }).quantityLeft;
  });
}

function trade({ OrderBook }: { OrderBook: new () => OrderBook }, size: number): Trial {
  const orders = createOrders(size);
  const replay = (book: OrderBook): number =>
    orders.reduce((checksum, send) => fold(checksum, send(book)), 0);
  return {
    operations: size,
    run: () => replay(new OrderBook()),
    results() {
      const book = new OrderBook();
      replay(book);
      return book.depth();
    },
  };
}

export const programsOnSorted: Workload[] = [
  {
    name: 'polygon-clipping, the union of countries, on SortedList',
    size: 177,
    target: [1, 1.2],
    contenders: race(
      { program: 'polygon-clipping', dependency: 'splaytree', adapter: 'splaytree' },
      uniteCountries,
    ),
  },
  {
    name: 'nodejs-order-book, orders and cancellations, on SortedMap',
    size: 20_000,
    target: [1, 1.2],
    contenders: race(
      {
        program: 'nodejs-order-book',
        dependency: 'functional-red-black-tree',
        adapter: 'red-black-tree',
      },
      trade,
    ),
  },
];
