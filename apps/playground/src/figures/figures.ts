import sizes from '../../../bench/results/sizes.json';
import speeds from '../../../bench/results/speeds.json';

/** A peer's time over ours, on the Node where that is lower. */
interface Rival {
  name: string;
  ratio: number;
}

/** One row of the benchmark that has a peer. */
export interface Race {
  package: string;
  group: string;
  workload: string;
  size: number;
  machine: string;
  fastest: Rival;
  mostUsed: Rival;
}

/** What the site uses of a row of the benchmark's results. */
interface Saved {
  package: string;
  group: string;
  name: string;
  size: number;
  machine: string;
  mostUsed?: string;
  runs: { node: string; peers: Rival[] }[];
}

/** The rows that have a peer, each with its own machine. O(rows). */
export function racesIn(rows: Saved[]): Race[] {
  const lowest = (rivals: Rival[]): Rival => rivals.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  return rows
    .filter(({ mostUsed }) => mostUsed !== undefined)
    .map(({ name, runs, machine, mostUsed, ...row }) => ({
      ...row,
      workload: name,
      machine: `Node ${runs.map(({ node }) => node).join(' and ')} on ${machine}`,
      fastest: lowest(runs.map(({ peers }) => peers[0])),
      mostUsed: lowest(runs.flatMap(({ peers }) => peers.filter((peer) => peer.name === mostUsed))),
    }));
}

/** What the benchmark has published. */
export const FIGURES = { races: racesIn(speeds), sizes };
