import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'ordkit-demo-'));
const COMMAND = ['--import', 'tsx', 'src/cli/main.ts'];
const SETTING = {
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  env: { ...process.env, INIT_CWD: folder },
};

afterAll(() => rmSync(folder, { recursive: true }));

function demo(command: string, content?: string | Buffer, ...flags: string[]) {
  if (content !== undefined) writeFileSync(join(folder, 'input'), content);
  const file = content === undefined ? [] : ['input'];
  return spawnSync(process.execPath, [...COMMAND, command, ...file, ...flags], {
    ...SETTING,
    encoding: 'utf8',
  });
}

test('order names the cyclic groups of a file found from where the user stands', () => {
  expect(demo('order', 'c a\na b\nb a\nd d').stdout.split('\n')).toEqual([
    '4 vertices, 4 edges, 2 layers, 2 cyclic groups',
    'Cyclic group 1: d',
    'Cyclic group 2: a, b',
    '',
    'Layer 1',
    '  c',
    '  d  [cyclic group 1]',
    '',
    'Layer 2',
    '  a, b  [cyclic group 2]',
    '',
  ]);
});

test('cache prints three policies for a gzipped trace', () => {
  const { stdout } = demo('cache', gzipSync('a\nb\nc\na\nb\nc\n'), '--capacity', '2');
  expect(stdout).toMatch(/LRU +Adaptive +Optimum\n +2 +0\.00% +\d+\.\d\d% +33\.33%\n$/);
});

test('rank shares ranks among ties, and spells out control characters', () => {
  expect(demo('rank', 'b,5\n\x1b[2Jc,1\na,5').stdout).toBe(
    'Rank  Score  Name\n   1      5  a\n   1      5  b\n   3      1  \\u001b[2Jc\n',
  );
});

test.each(['order', 'cache', 'rank'])('%s runs on its sample without a file', (command) => {
  expect(demo(command)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^No file given, so this is a sample.\nRead as /),
  });
});

test('a bad file, a missing file and a bad capacity each get one line and a failing status', () => {
  expect(demo('rank', 'a,1\nb,x\nc,2')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'input: line 2: the score "x" is neither a number nor a time such as 2:09:37\n',
  });
  expect(demo('order', undefined, 'absent')).toMatchObject({
    status: 1,
    stderr: 'absent: there is no such file\n',
  });
  expect(demo('cache', 'a', '--capacity', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*positive integer\.\n$/),
  });
});

test('an option is never dropped: not when repeated, and not for the sample', () => {
  expect(demo('cache', 'a,b', '--key-column', '1', '--key-column', '2').stderr).toContain('twice');
  expect(demo('rank', undefined, '--decimal', 'dot').stderr).toContain('point, comma');
  expect(demo('rank', undefined, '--skip-lines', '6').stdout).not.toContain('Otters');
});

test('ends quietly when its reader goes away', async () => {
  const child = spawn(process.execPath, [...COMMAND, 'rank', '-'], SETTING);
  child.stdout.destroy();
  child.stdin.end('a,1\nb,2');
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect(errors.join('')).toMatch(/turns that round\.\n$/);
  expect(status).toBe(0);
});
