import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { COUNT_LIMITS, FORMAT_LIMITS_MB } from '../readers/limits';

const folder = mkdtempSync(join(tmpdir(), 'ordkit-large-'));
const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;
const { vertices, edges, requests, scores } = COUNT_LIMITS;
const LONGEST_DOT_EDGE = '249999->249999\n'.length;

afterAll(() => rmSync(folder, { recursive: true }));

const lines = (count: number, lineAt: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => lineAt(n)).join('\n');
const edgeAt = (n: number, sign: string) =>
  `${n % vertices}${sign}${(n + 1 + Math.floor(n / vertices)) % vertices}`;
const dotEdges = Math.floor((FORMAT_LIMITS_MB.DOT * 2 ** 20) / LONGEST_DOT_EDGE);

test.each([
  ['a chain', 'order', () => lines(vertices - 1, (n) => `${n} ${n + 1}`)],
  ['a table of edges', 'order', () => lines(edges, (n) => edgeAt(n, ','))],
  [
    'one subgraph',
    'order',
    () => `digraph { subgraph {\n${lines(dotEdges, (n) => edgeAt(n, '->'))}}}`,
  ],
  ['a trace', 'cache', () => lines(requests, (n) => `/page/${n % 600_011}`)],
  ['a table of scores', 'rank', () => lines(scores, (n) => `Runner ${n},${n % 9973}`)],
])('%s at its limit takes under 1 GB', (_, command, write) => {
  const path = join(folder, 'input');
  writeFileSync(path, write());
  const { status, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      'tsx',
      '--import',
      REPORT_PEAK,
      'src/cli/main.ts',
      command,
      path,
      ...(command === 'rank' ? ['--separator', 'comma'] : []),
    ],
    { cwd: fileURLToPath(new URL('../..', import.meta.url)), stdio: ['ignore', 'ignore', 'pipe'] },
  );
  expect(status).toBe(0);
  expect(1024 * Number(stderr.toString().trim().split('\n').at(-1))).toBeLessThan(1e9);
});
