import { transform } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.js';
import { ENTRY_POINTS, ROOT, type EntryPoint } from '../workspace.js';
import { readReport, type Report } from './signatures/report.js';

/** The folder that holds one numbered folder for each release. */
const RELEASED: string = join(ROOT, 'tools/released');

/** The numbers of the recorded releases, oldest first. */
export const RELEASES: number[] = readdirSync(RELEASED)
  .filter((name) => /^\d+$/.test(name))
  .map(Number)
  .sort((a, b) => a - b);

/** The path of a file in a release's folder. */
export function fileOf(release: number, file: string): string {
  return join(RELEASED, String(release), file);
}

/** The API reports in a folder, by the specifier of their entry point. */
export function readReports(folder: string): Map<string, Report> {
  const fileNameOf = ({ path }: EntryPoint): string => `${path.replace('/', '-')}.api.md`;
  return new Map(
    readdirSync(folder).map((file) => {
      const entryPoint = ENTRY_POINTS.find((candidate) => fileNameOf(candidate) === file);
      if (!entryPoint) throw new Error(`${join(folder, file)} belongs to no entry point`);
      return [entryPoint.specifier, readReport(readFileSync(join(folder, file), 'utf8'))];
    }),
  );
}

/** Runs one of a release's programs against the built packages. */
export async function runProgram(
  release: number,
  file: string,
): Promise<{ stdout: string; stderr: string }> {
  const { code } = await transform(readFileSync(fileOf(release, file), 'utf8'), { loader: 'ts' });
  return run(process.execPath, ['--input-type=module'], {
    cwd: RELEASED,
    stdin: 'pipe',
    input: code,
  });
}
