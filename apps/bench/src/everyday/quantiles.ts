import { doubles } from '../input.js';
import { contendersOf, type Trial, type Workload } from '../workload.js';

interface Adapter<Sketch = unknown> {
  create(): Sketch;
  add(sketch: Sketch, value: number): void;
  quantile(sketch: Sketch, q: number): number;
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

/** Estimates differ between libraries, so each is checked against the exact value instead. */
function addLatencies({ create, add, quantile }: Adapter, size: number): Trial {
  const latencies = doubles(size, (random) => Math.exp(2 * (random() + random() + random())));
  const p99 = latencies.toSorted()[Math.floor(0.99 * (size - 1))];
  return {
    operations: size,
    run() {
      const sketch = create();
      for (let at = 0; at < size; at++) add(sketch, latencies[at]);
      const estimate = quantile(sketch, 0.99);
      if (!(Math.abs(estimate / p99 - 1) < 0.02)) throw new Error(`${estimate} is not ${p99}`);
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
];
