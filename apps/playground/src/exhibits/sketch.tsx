import type * as Plot from '@observablehq/plot';
import { QuantileSketch } from '@ordkit/rank-tracker';
import { useMemo, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { js } from '../recording/source';
import { counted } from '../text';
import { Chart } from '../ui/chart';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const ACCURACIES = [0.1, 0.01, 0.001];
const QUANTILES = [0.5, 0.9, 0.99];
const TRAFFIC = { normal: { count: 10_000, typical: 40 }, slow: { count: 1000, typical: 900 } };
const BINS_PER_DECADE = 16;
const LONGEST_MS = 1e6;

const PREAMBLE = `const seen: number[] = [];
function serve(count: number, typical: number) {
  for (let n = 1; n <= count; n++) {
    seen.push(typical * (n / (count + 1 - n)) ** 0.3);
    sketch.add(seen[seen.length - 1]);
  }
}`;

interface Service {
  sketch: QuantileSketch;
  /** Every value, which only the picture needs: it shows the exact answer beside the sketch's. */
  seen: number[];
}

function serve({ sketch, seen }: Service, code: Recording, kind: keyof typeof TRAFFIC): void {
  const { count, typical } = TRAFFIC[kind];
  code.block(js`serve(${count}, ${typical});`);
  for (let n = 1; n <= count; n++) {
    seen.push(typical * (n / (count + 1 - n)) ** 0.3);
    sketch.add(seen[seen.length - 1]);
  }
}

function tellTail({ sketch }: Service, code: Recording): string {
  const slowest = code.show('sketch.quantile(0.99)', () => sketch.quantile(0.99));
  return `99 in 100 requests take at most ${slowest!.toFixed(0)} ms.`;
}

function create(code: Recording): Service {
  code.imports('QuantileSketch', 'rank-tracker');
  const sketch = code.do('let sketch = new QuantileSketch()', () => new QuantileSketch());
  const service = { sketch, seen: [] };
  code.block(PREAMBLE);
  serve(service, code, 'normal');
  tellTail(service, code);
  return service;
}

const traffic =
  (kind: keyof typeof TRAFFIC): Step<Service> =>
  (service, code) => {
    serve(service, code, kind);
    return tellTail(service, code);
  };

const add =
  (value: number): Step<Service> =>
  (service, code) => {
    code.do(js`sketch.add(${value})`, () => service.sketch.add(value));
    code.do(js`seen.push(${value})`, () => service.seen.push(value));
    return tellTail(service, code);
  };

const refine =
  (accuracy: number): Step<Service> =>
  (service, code) => {
    code.block(
      js`sketch = new QuantileSketch({ accuracy: ${accuracy} });\nfor (const value of seen) sketch.add(value);`,
    );
    service.sketch = new QuantileSketch({ accuracy });
    for (const value of service.seen) service.sketch.add(value);
    return `The same requests, to within ${100 * accuracy}%. ${tellTail(service, code)}`;
  };

interface Summary {
  bins: [bin: number, count: number][];
  marks: { label: string; estimate: number; exact: number }[];
}

function summarise({ sketch, seen }: Service): Summary {
  const sorted = Float64Array.from(seen).sort();
  const bins = new Map<number, number>();
  for (const value of sorted) {
    const bin = Math.floor(Math.log10(value) * BINS_PER_DECADE);
    bins.set(bin, (bins.get(bin) ?? 0) + 1);
  }
  const marks = QUANTILES.map((q) => ({
    label: `p${100 * q}`,
    estimate: sketch.quantile(q)!,
    exact: sorted[Math.floor(q * (sorted.length - 1))],
  }));
  return { bins: [...bins], marks };
}

function histogram(plot: typeof Plot, { bins, marks }: Summary): Plot.PlotOptions {
  const edgeOf = (bin: number): number => 10 ** (bin / BINS_PER_DECADE);
  // A tick beyond the values would be drawn off the edge.
  const [least, most] = [edgeOf(bins[0][0]), edgeOf(bins.at(-1)![0] + 1)];
  return {
    x: {
      type: 'log',
      label: 'Latency, ms',
      ticks: [1, 10, 100, 1e3, 1e4, 1e5, 1e6].filter((tick) => tick >= least && tick <= most),
      tickFormat: ',',
    },
    y: { label: 'Requests', ticks: 4 },
    marginBottom: 40,
    marginTop: 30,
    marginLeft: 50,
    marginRight: 30,
    marks: [
      plot.rectY(bins, {
        x1: ([bin]) => edgeOf(bin),
        x2: ([bin]) => edgeOf(bin + 1),
        y: ([, count]) => count,
        fill: 'var(--accent)',
        inset: 0.5,
      }),
      plot.ruleX(marks, { x: 'estimate', stroke: 'var(--warm)', strokeWidth: 2 }),
      plot.text(marks, {
        x: 'estimate',
        text: 'label',
        frameAnchor: 'top',
        dy: -16,
        fill: 'var(--warm)',
      }),
    ],
  };
}

const STEPS = { traffic, add, refine };

function Stage({ subject: service, run, revision }: StageProps<Service, typeof STEPS>): ReactNode {
  const latency = useNumber('Latency, ms', 2500, (value) =>
    value >= 1 && value <= LONGEST_MS ? undefined : 'Choose from 1 to a million.',
  );
  const summary = useMemo(() => summarise(service), [service, revision]);
  const { sketch } = service;
  return (
    <Scene
      controls={
        <>
          <Toolbar onSubmit={latency.use((value) => run('add', value))}>
            {latency.field}
            <Submit>add</Submit>
            <Action onClick={() => run('traffic', 'normal')}>10,000 normal</Action>
            <Action onClick={() => run('traffic', 'slow')}>1,000 slow</Action>
          </Toolbar>
          <Choice
            label="Accuracy"
            options={ACCURACIES}
            value={sketch.accuracy}
            onChange={(next) => run('refine', next)}
          />
        </>
      }
    >
      <Chart label="The latencies, with their percentiles" data={summary} options={histogram} />
      <ol className="quantiles" aria-label="Percentiles">
        {summary.marks.map(({ label, estimate, exact }) => (
          <li key={label}>
            <small>{label}</small> <strong>{estimate.toFixed(1)} ms</strong>{' '}
            <small>exactly {exact.toFixed(1)}</small>
          </li>
        ))}
      </ol>
      <p className="note">
        {counted(sketch.count, 'request')}, in {counted(JSON.stringify(sketch).length, 'byte')} of
        JSON.
      </p>
    </Scene>
  );
}

/** A service's latencies, with the sketch's percentiles beside the exact ones. */
export const SKETCH: Exhibit<Service, typeof STEPS> = {
  name: 'QuantileSketch',
  headline: 'Percentiles without keeping the values',
  summary:
    'It counts values in buckets that widen as they grow. Any percentile is then right to within the accuracy you chose, and more traffic takes hardly more room.',
  hint: 'Add a slow spell: the median barely moves, and p99 leaps.',
  costs: { add: 'O(1)', 'quantile, merge': 'O(buckets)' },
  create,
  steps: STEPS,
  Stage,
};
