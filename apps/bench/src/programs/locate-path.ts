import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT_FOLDER } from '../folders.js';
import { fold, type Trial, type Workload } from '../workload.js';
import { race } from './program.js';

const CANDIDATES = ['.prettierrc', 'tsconfig.json', 'index.ts', 'package.json', 'README.md'];

/** Looks for the first of some files in each of the workspace's source folders, as find-up does. */
function findFiles({ locatePath }: typeof import('locate-path'), size: number): Trial {
  const packages = join(ROOT_FOLDER, 'packages');
  const folders = readdirSync(packages).flatMap((name) =>
    ['.', 'src', 'dist'].map((folder) => join(packages, name, folder)),
  );
  async function results(): Promise<(string | undefined)[]> {
    const found = [];
    for (let at = 0; at < size; at++) {
      found.push(await locatePath(CANDIDATES, { cwd: folders[at % folders.length] }));
    }
    return found;
  }
  return {
    operations: size,
    run: async () => (await results()).reduce((sum, name) => fold(sum, name?.length ?? 0), 0),
    results,
  };
}

export const programsOnTaskQueue: Workload[] = [
  {
    name: 'locate-path, five files a call, on createTaskQueue',
    size: 500,
    target: [0.95, 1.05],
    contenders: race(
      { program: 'locate-path', dependency: 'p-limit', adapter: 'p-limit' },
      findFiles,
    ),
  },
];
