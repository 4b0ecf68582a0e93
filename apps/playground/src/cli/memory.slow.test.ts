import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { SIZE_LIMIT_MB } from '../readers/unpack';

const folder = mkdtempSync(join(tmpdir(), 'ordkit-large-'));
const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;
const LINES_PER_WRITE = 10_000;

afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['a chain', (n: number) => `${n} ${n + 1}\n`],
  ['pairs that share no vertex', (n: number) => `${2 * n},${2 * n + 1}\r\n`],
])('%s at the size limit is ordered in under 1 GB', (_, lineAt) => {
  const path = join(folder, 'edges');
  const file = openSync(path, 'w');
  for (let size = 0, first = 0; size < (SIZE_LIMIT_MB - 0.25) * 2 ** 20; first += LINES_PER_WRITE) {
    size += writeSync(
      file,
      Array.from({ length: LINES_PER_WRITE }, (_, n) => lineAt(first + n)).join(''),
    );
  }
  closeSync(file);
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', '--import', REPORT_PEAK, 'src/cli/main.ts', 'order', path],
    { cwd: fileURLToPath(new URL('../..', import.meta.url)), stdio: ['ignore', 'ignore', 'pipe'] },
  );
  expect(status).toBe(0);
  expect(1024 * Number(stderr.toString().trim().split('\n').at(-1))).toBeLessThan(1e9);
});
