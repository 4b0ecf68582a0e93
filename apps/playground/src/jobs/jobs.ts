import {
  describeTrace,
  hitRatios,
  tellingCapacities,
  type HitRatios,
} from '../analysis/hit-ratios';
import { dependencyOrder, type DependencyOrder } from '../analysis/order';
import { ranking, type Standing } from '../analysis/ranking';
import { reversed, type NamedGraph } from '../readers/graphs/builder';
import type { OnProgress } from '../progress';
import { readGraph } from '../readers/graphs/read-graph';
import type { Settings } from '../readers/options';
import { readScores } from '../readers/scores/read-scores';
import { readTrace } from '../readers/traces/read-trace';

/** What each kind of file gives. */
export interface JobResults {
  order: NamedGraph & { neededBy: number[][]; order: DependencyOrder };
  cache: { summary: string; rows: HitRatios[] };
  rank: { standings: Standing[]; leftOut: string[] };
}

/** A result, with how the file was read. */
export type Noted<Kind extends keyof JobResults> = JobResults[Kind] & { notes: string[] };

const PLOTTED_CAPACITIES = 10;

/** The work behind each kind of file. */
export const JOBS: {
  [Kind in keyof JobResults]: (text: string, settings: Settings, report: OnProgress) => Noted<Kind>;
} = {
  order(text, settings, report) {
    const { graph, notes } = readGraph(text, settings, report);
    const order = dependencyOrder(graph, report);
    return { ...graph, neededBy: reversed(graph.needs), order, notes };
  },
  cache(text, settings, report) {
    const trace = readTrace(text, settings, report);
    const rows = tellingCapacities(trace, PLOTTED_CAPACITIES).map((capacity, index, { length }) =>
      hitRatios(trace, capacity, ({ step, share = 0 }) =>
        report({ step, share: (index + share) / length }),
      ),
    );
    return { summary: describeTrace(trace), rows, notes: trace.notes };
  },
  rank(text, settings, report) {
    const sheet = readScores(text, settings, report);
    return { standings: ranking(sheet, report), leftOut: sheet.leftOut, notes: sheet.notes };
  },
};
