/** The published results, which are kept as JSON. The tables, the chart and the playground show them. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result, Standing } from './compare.js';
import { APP_FOLDER } from './folders.js';
import type { Group } from './workload.js';

/** One row as it was last measured. */
export interface SpeedRecord {
  name: string;
  size: number;
  group: Group;
  package: string;
  machine: string;
  mostUsed?: string;
  /** One for each version of Node. */
  runs: (Result & { node: string })[];
}

/** The bytes that an import adds to a bundle. */
export interface SizeRecord {
  package: string;
  names: string;
  bytes: number;
  budget: number;
}

export const SPEEDS_FILE = join(APP_FOLDER, 'results/speeds.json');
const SIZES_FILE = join(APP_FOLDER, 'results/sizes.json');

export const readSpeeds = (): SpeedRecord[] => JSON.parse(readFileSync(SPEEDS_FILE, 'utf8'));
export const readSizes = (): SizeRecord[] => JSON.parse(readFileSync(SIZES_FILE, 'utf8'));

/** The fastest peer on each Node. A row without a peer has none. */
export function fastestOf({ runs }: SpeedRecord): Standing[] {
  return runs.flatMap(({ peers }) => peers.slice(0, 1));
}

/** The most used peer on each Node. */
export function mostUsedIn({ runs, mostUsed }: SpeedRecord): Standing[] {
  return runs.flatMap(({ peers }) => peers.filter(({ name }) => name === mostUsed));
}
