import { describeTrace, hitRatios, POLICIES, tellingCapacities } from '../analysis/hit-ratios';
import { dependencyOrder, membersOf, type DependencyOrder } from '../analysis/order';
import { ranking, type Standing } from '../analysis/ranking';
import { nameAt, type Names } from '../packed/names';
import { vertexCountOf } from '../packed/packed-graph';
import type { OnProgress } from '../progress';
import { readGraph } from '../readers/graphs/read-graph';
import type { Settings } from '../readers/options';
import { readScores } from '../readers/scores/read-scores';
import { readTrace } from '../readers/traces/read-trace';

/** Everything that the command line can set. */
export interface Flags extends Settings {
  capacity?: number[];
}

/** The lines for standard output, and how the file was read, for standard error. */
export interface Report {
  lines: Iterable<string>;
  notes: string[];
}

const DEFAULT_CAPACITIES = 7;
/** A longer cyclic group goes on in the next line. */
const NAMES_PER_LINE = 1000;

/** The dependency order of a graph, layer by layer. O(V log V + E). */
export function orderReport(text: string, flags: Flags, onProgress?: OnProgress): Report {
  const { graph, notes } = readGraph(text, flags, onProgress);
  return { lines: orderLines(dependencyOrder(graph, onProgress), graph.names), notes };
}

function* orderLines(order: DependencyOrder, names: Names): Generator<string> {
  const { layers, cycles, cycleOf } = order;
  function* group(cycle: number): Generator<string> {
    const members = membersOf(order, cycle);
    for (let at = 0; at < members.length; at += NAMES_PER_LINE) {
      const some = members.subarray(at, at + NAMES_PER_LINE);
      yield Array.from(some, (member) => nameAt(names, member)).join(', ');
    }
  }
  yield order.summary;
  for (let cycle = 1; cycle <= cycles.starts.length; cycle++) {
    for (const members of group(cycle)) yield `Cyclic group ${cycle}: ${members}`;
  }
  for (let layer = 0; layer < vertexCountOf(layers); layer++) {
    yield '';
    yield `Layer ${layer + 1}`;
    for (let at = layers.starts[layer]; at < layers.starts[layer + 1]; at++) {
      const cycle = cycleOf[layers.targets[at]];
      if (cycle === 0) yield `  ${nameAt(names, layers.targets[at])}`;
      else if (at === cycles.starts[cycle - 1]) {
        for (const members of group(cycle)) yield `  ${members}  [cyclic group ${cycle}]`;
      }
    }
  }
}

/** The hit ratios of a trace under each policy. O(requests × log capacity) for each capacity. */
export function cacheReport(text: string, flags: Flags, onProgress?: OnProgress): Report {
  const trace = readTrace(text, flags, onProgress);
  const rows = (flags.capacity ?? tellingCapacities(trace, DEFAULT_CAPACITIES)).map((capacity) => {
    const ratios = hitRatios(trace, capacity, onProgress);
    return [`${capacity}`, ...POLICIES.map((policy) => `${ratios[policy].toFixed(2)}%`)];
  });
  const table = alignRight([['Capacity', ...POLICIES], ...rows]);
  return { lines: [`Hit ratios for ${describeTrace(trace)}`, '', ...table], notes: trace.notes };
}

function alignRight(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  '));
}

/** The ranking of a table of scores. O(n log n). */
export function rankReport(text: string, flags: Flags, onProgress?: OnProgress): Report {
  const { scores, notes } = readScores(text, flags, onProgress);
  return { lines: rankLines(ranking(scores, flags.lowestFirst, onProgress)), notes };
}

function* rankLines(standings: Standing[]): Generator<string> {
  const rankWidth = Math.max('Rank'.length, `${standings.length}`.length);
  const scoreWidth = standings.reduce(
    (most, { score }) => Math.max(most, score.length),
    'Score'.length,
  );
  // Names come last: a terminal gives wide characters two cells, which would upset later columns.
  const lineOf = (rank: string, score: string, name: string): string =>
    `${rank.padStart(rankWidth)}  ${score.padStart(scoreWidth)}  ${name}`;
  yield lineOf('Rank', 'Score', 'Name');
  for (const { rank, score, name } of standings) yield lineOf(`${rank}`, score, name);
}
