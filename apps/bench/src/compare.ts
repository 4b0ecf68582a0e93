/*
 * A shared machine changes speed by a factor of two, for seconds at a time. So the contenders of a
 * round are all alive at once and take short laps in turn, and only laps that ran side by side are
 * compared. Several rounds even out what the compiler happened to do in one process.
 */
import type { Report, Runner } from './launch.js';
import { median } from './measure.js';
import { OURS } from './workload.js';

export interface Standing {
  name: string;
  nanoseconds: number;
  /** Its time over ours, from laps that ran side by side. */
  ratio: number;
  bytes?: number;
}

/** The outcome of one workload. */
export interface Result {
  ours: Standing;
  /** Fastest first. */
  peers: Standing[];
}

/** What is known of one contender. */
interface Entry {
  name: string;
  /** For each round that it ran, the median of its time over ours. */
  ratios: number[];
  times: number[];
  reports: Report[];
}

/** A round has `most` laps, but stops after `least` once its slowest laps add up to this long. */
const LAPS = { least: 2, most: 11, milliseconds: 700 };
/** A peer this many times slower than another is not run again. */
const OUT_OF_THE_RACE = 1.4;
/** After this many laps of a round, such a peer stops. */
const LAPS_TO_JUDGE = 3;
/** And this many times slower, it stops after the first. */
const HOPELESS = 3;

/** Races the contenders, and fails unless all checksums agree. The most used peer never drops out. */
export async function compare(
  name: string,
  contenders: string[],
  launch: (contender: string) => Runner,
  rounds: number,
  mostUsed?: string,
): Promise<Result> {
  const entries = contenders.map((name): Entry => ({ name, ratios: [], times: [], reports: [] }));
  const ours = entries.find((entry) => entry.name === OURS)!;
  const ratioOf = ({ ratios }: Entry): number => median(ratios);
  let peers = entries.filter((entry) => entry !== ours);
  for (let round = 0; round < rounds; round++) {
    await runRound([ours, ...peers], launch, round === 0, mostUsed);
    peers = inTheRace(peers, ratioOf, OUT_OF_THE_RACE, mostUsed);
  }

  const expected = ours.reports[0].checksum;
  for (const entry of entries) {
    const wrong = entry.reports.find(({ checksum }) => checksum !== expected);
    if (wrong)
      throw new Error(`${name}: ${entry.name} gave ${wrong.checksum}, ${OURS} ${expected}`);
  }
  // One that ran every round comes before one that only had a lucky first.
  const byRatio = (a: Entry, b: Entry): number =>
    b.ratios.length - a.ratios.length || ratioOf(a) - ratioOf(b);
  const ranked = entries.filter((entry) => entry !== ours).sort(byRatio);
  return {
    ours: standingOf(ours),
    peers: ranked.map(standingOf),
  };
}

function standingOf({ name, times, ratios, reports }: Entry): Standing {
  return { name, nanoseconds: median(times), ratio: median(ratios), bytes: reports[0].bytes };
}

function inTheRace<T extends { name: string }>(
  peers: T[],
  ratioOf: (peer: T) => number,
  margin: number,
  mostUsed: string | undefined,
): T[] {
  const limit = margin * Math.min(...peers.map(ratioOf));
  return peers.filter((peer) => ratioOf(peer) <= limit || peer.name === mostUsed);
}

/** Ours is the first entry. */
async function runRound(
  entries: Entry[],
  launch: (contender: string) => Runner,
  shouldWeigh: boolean,
  mostUsed: string | undefined,
): Promise<void> {
  const lanes = entries.map((entry) => ({
    name: entry.name,
    entry,
    runner: launch(entry.name),
    times: [] as number[],
  }));
  const [ours, ...others] = lanes;
  const ratioOf = ({ times }: typeof ours): number =>
    median(times.map((time, lap) => time / ours.times[lap]));
  await Promise.all(lanes.map(({ runner }) => runner.ready()));
  // One at a time, so that each one's compiler has a processor to work on, as in a real program.
  for (const { runner } of lanes) await runner.warmUp();

  let peers = others;
  let longestTotal = 0;
  for (
    let lap = 1;
    lap <= LAPS.most && (lap <= LAPS.least || longestTotal < LAPS.milliseconds);
    lap++
  ) {
    const lengths: number[] = [];
    // Always in one order: a contender that ran twice in a row would find the CPU's cache warm.
    for (const lane of [ours, ...peers]) {
      const { nanoseconds, milliseconds } = await lane.runner.lap();
      lane.times.push(nanoseconds);
      lengths.push(milliseconds);
    }
    longestTotal += Math.max(...lengths);
    peers = inTheRace(peers, ratioOf, lap < LAPS_TO_JUDGE ? HOPELESS : OUT_OF_THE_RACE, mostUsed);
  }
  for (const lane of lanes) {
    lane.entry.ratios.push(ratioOf(lane));
    lane.entry.times.push(median(lane.times));
  }
  await Promise.all(
    lanes.map(async ({ entry, runner }) => entry.reports.push(await runner.finish(shouldWeigh))),
  );
}
