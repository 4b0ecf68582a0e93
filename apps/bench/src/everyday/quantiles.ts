import { doubles } from '../input.js';
import { contendersOf, type Trial, type Workload } from '../workload.js';

interface Adapter<Sketch = unknown> {
  /** How far an estimate may be from the exact value, as a fraction. The default is 0.02. */
  tolerance?: number;
  create(): Sketch;
  add(sketch: Sketch, value: number): void;
  quantile(sketch: Sketch, q: number): number | Promise<number>;
}

const adapt = <Sketch>(adapter: Adapter<Sketch>): Adapter => adapter;

const sketches = {
  async ordkit() {
    const { QuantileSketch } = await import('@ordkit/rank-tracker');
    return adapt({
      create: () => new QuantileSketch(),
      add: (sketch, value) => sketch.add(value),
      quantile: (sketch, q) => sketch.quantile(q)!,
    });
  },
  async '@datadog/sketches-js'() {
    const { DDSketch } = await import('@datadog/sketches-js');
    return adapt({
      create: () => new DDSketch({ relativeAccuracy: 0.01 }),
      add: (sketch, value) => sketch.accept(value),
      quantile: (sketch, q) => sketch.getValueAtQuantile(q),
    });
  },
  async tdigest() {
    const { TDigest } = await import('tdigest');
    return adapt({
      create: () => new TDigest(),
      add: (sketch, value) => sketch.push(value),
      quantile: (sketch, q) => sketch.percentile(q),
    });
  },
};

const WINDOW_SECONDS = 300;
const STEPS = 10;

const rollingSketches = {
  async ordkit() {
    const { RollingSketch } = await import('@ordkit/rank-tracker');
    return adapt({
      create: () => new RollingSketch({ window: 1000 * WINDOW_SECONDS, steps: STEPS }),
      add: (sketch, value) => sketch.add(value),
      quantile: (sketch, q) => sketch.quantile(q)!,
    });
  },
  async 'prom-client'() {
    const { Summary } = await import('prom-client');
    const names = { name: 'latency', help: 'Latency', registers: [], percentiles: [0.99] };
    return adapt({
      // Its t-digest shuffles at random and has no bound on the error, which can pass 2%.
      tolerance: 0.1,
      // It adds each value to every bucket, so it gets the five of its manual's example, not ten.
      create: () => new Summary({ ...names, maxAgeSeconds: WINDOW_SECONDS, ageBuckets: 5 }),
      add: (summary, value) => summary.observe(value),
      quantile: async (summary, q) =>
        (await summary.get()).values.find(({ labels }) => labels.quantile === q)!.value,
    });
  },
};

/** Estimates differ between libraries, so each is checked against the exact value instead. */
function addLatencies({ create, add, quantile, tolerance = 0.02 }: Adapter, size: number): Trial {
  const latencies = doubles(size, (random) => Math.exp(2 * (random() + random() + random())));
  const p99 = latencies.toSorted()[Math.floor(0.99 * (size - 1))];
  const fill = (): unknown => {
    const sketch = create();
    for (let at = 0; at < size; at++) add(sketch, latencies[at]);
    return sketch;
  };
  return {
    operations: size,
    async run() {
      const estimate = await quantile(fill(), 0.99);
      if (!(Math.abs(estimate / p99 - 1) < tolerance)) throw new Error(`${estimate} is not ${p99}`);
      return 1;
    },
  };
}

export const everydaySketches: Workload[] = [
  {
    name: 'QuantileSketch, add latencies',
    size: 200_000,
    target: [1.2, 2],
    contenders: contendersOf(sketches, addLatencies),
  },
  {
    name: 'RollingSketch, add latencies',
    size: 200_000,
    target: [3, 10],
    contenders: contendersOf(rollingSketches, addLatencies),
  },
];
