import { spawnSync } from 'node:child_process';

/** One contender, ready to be timed on one input. */
export interface Trial {
  /** How many operations one `run` counts as. */
  operations: number;
  /** Does the timed work, and returns a checksum of the results. */
  run(): number | Promise<number>;
  /** Everything that a run finds, for a closer comparison than a checksum. It is not timed. */
  results?(): unknown;
  /** Builds a structure of the workload's size, to be weighed. */
  build?(): unknown;
  close?(): Promise<void>;
}

/** Loads one library and makes its input. Neither is timed. */
export type Contender = (size: number) => Promise<Trial>;

/** A job that ordkit and its peers all do. */
export interface Workload {
  name: string;
  size: number;
  /** The ratio it must reach, and the one to aim for. */
  target?: [floor: number, aim?: number];
  /** The ratio it must reach beside the most used peer, if that has a floor of its own. */
  floorForMostUsed?: number;
  /** Why it cannot run on this machine, if it cannot. */
  obstacle?(): string | undefined;
  /** The one named `ordkit` is ours. */
  contenders: Record<string, Contender>;
}

export const GROUPS = ['Real programs', 'Everyday calls', 'Textbook rows'] as const;
export type Group = (typeof GROUPS)[number];

/** A workload in its place in the benchmark. */
export interface Row extends Workload {
  group: Group;
  /** The package that it measures, without the scope. */
  package: string;
}

/** The `obstacle` of a workload that reads the folder of public data. */
export function needsData(): string | undefined {
  return process.env.ORDKIT_DATA ? undefined : 'ORDKIT_DATA is not set';
}

/** The `obstacle` of a workload that starts Redis. */
export function needsRedis(): string | undefined {
  return spawnSync('redis-server', ['--version']).error && 'redis-server is not on the PATH';
}

export const OURS = 'ordkit';

/** The same job for every library, given a loader of each library's adapter. */
export function contendersOf<Adapter>(
  adapters: Record<string, () => Promise<Adapter>>,
  prepare: (adapter: Adapter, size: number) => Trial | Promise<Trial>,
): Record<string, Contender> {
  return Object.fromEntries(
    Object.entries(adapters).map(([name, load]) => [
      name,
      async (size: number) => prepare(await load(), size),
    ]),
  );
}

/** Folds a number into a checksum that depends on the order. */
export function fold(checksum: number, value: number): number {
  return (Math.imul(checksum, 31) + value) | 0;
}
