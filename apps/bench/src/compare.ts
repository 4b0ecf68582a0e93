import { median, type Measurement } from './measure.js';
import { OURS } from './workload.js';

/** Measures one contender in a new process. */
export type Launch = (contender: string, shouldWeigh: boolean) => Measurement;

export interface Standing {
  name: string;
  nanoseconds: number;
  bytes?: number;
}

/** The outcome of one workload. */
export interface Result {
  ours: Standing;
  /** Fastest first. */
  peers: Standing[];
  /** The fastest peer's time over ours. */
  ratio?: number;
}

/** A peer this many times slower than another in the first round is not run again. */
const OUT_OF_THE_RACE = 1.5;

/** A process can settle at half speed, whichever contender it runs. This compares like with like. */
export function fastest(times: number[]): number {
  return Math.min(...times);
}

/** Runs the contenders in alternating order, and fails unless all checksums agree. */
export function compare(
  name: string,
  contenders: string[],
  launch: Launch,
  rounds: number,
  choose: (times: number[]) => number = median,
): Result {
  let running = contenders;
  const measured = new Map(running.map((contender) => [contender, [] as Measurement[]]));
  const standingOf = (contender: string): Standing => ({
    name: contender,
    nanoseconds: choose(measured.get(contender)!.map(({ nanoseconds }) => nanoseconds)),
    bytes: measured.get(contender)![0].bytes,
  });
  const rankPeers = (): Standing[] =>
    [...measured.keys()]
      .filter((contender) => contender !== OURS)
      .map(standingOf)
      .sort((a, b) => a.nanoseconds - b.nanoseconds);

  for (let round = 0; round < rounds; round++) {
    for (const contender of running) {
      measured.get(contender)!.push(launch(contender, round === 0));
    }
    const limit = OUT_OF_THE_RACE * rankPeers()[0]?.nanoseconds;
    running = running
      .filter((contender) => contender === OURS || standingOf(contender).nanoseconds <= limit)
      .reverse();
  }

  const expected = measured.get(OURS)![0].checksum;
  for (const [contender, measurements] of measured) {
    const wrong = measurements.find(({ checksum }) => checksum !== expected);
    if (wrong) throw new Error(`${name}: ${contender} gave ${wrong.checksum}, ${OURS} ${expected}`);
  }
  const [ours, peers] = [standingOf(OURS), rankPeers()];
  const ratio = peers.length > 0 ? peers[0].nanoseconds / ours.nanoseconds : undefined;
  return { ours, peers, ratio };
}
