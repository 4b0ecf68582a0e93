import { describeTrace, hitRatios, POLICIES, tellingCapacities } from '../analysis/hit-ratios';
import { dependencyOrder, type DependencyOrder } from '../analysis/order';
import { ranking, type Standing } from '../analysis/ranking';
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

function* orderLines(order: DependencyOrder, names: string[]): Generator<string> {
  const { layers, cycles, cycleOf } = order;
  function* linesOf(members: number[]): Generator<string> {
    for (let at = 0; at < members.length; at += NAMES_PER_LINE) {
      yield members
        .slice(at, at + NAMES_PER_LINE)
        .map((member) => names[member])
        .join(', ');
    }
  }
  yield order.summary;
  for (const [index, members] of cycles.entries()) {
    for (const line of linesOf(members)) yield `Cyclic group ${index + 1}: ${line}`;
  }
  for (const [index, layer] of layers.entries()) {
    yield* ['', `Layer ${index + 1}`];
    for (const vertex of layer) {
      const cycle = cycleOf[vertex];
      if (cycle === 0) yield `  ${names[vertex]}`;
      else if (vertex === cycles[cycle - 1][0]) {
        for (const line of linesOf(cycles[cycle - 1])) yield `  ${line}  [cyclic group ${cycle}]`;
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
  const sheet = readScores(text, flags, onProgress);
  return { lines: rankLines(ranking(sheet, onProgress)), notes: sheet.notes.concat(sheet.leftOut) };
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
  for (const { rank, score, name, details } of standings) {
    yield lineOf(`${rank}`, score, details ? `${name}  (${details})` : name);
  }
}
