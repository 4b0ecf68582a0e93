// The promise that programs keep working, checked without the history. Each numbered folder holds
// what was recorded from one release.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { alignedCode, findExamples } from '../examples/find-examples.js';
import { runExample } from '../examples/run-example.js';
import { createScratch } from '../scratch.js';
import { ENVIRONMENTS, RESOLUTIONS, typeErrors } from '../type-errors.js';
import { ROOT } from '../workspace.js';
import { fileOf, RELEASES, runProgram } from './releases.js';

const { folder, remove } = createScratch();
symlinkSync(join(ROOT, 'tools/node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(remove);

describe.each(RELEASES)('release %s', (release) => {
  const read = (file: string) => readFileSync(fileOf(release, file), 'utf8');
  const examples = findExamples(fileOf(release, 'examples.md'));

  test('its exports are all there, and its programs compile', () => {
    const exported = Object.entries<string[]>(JSON.parse(read('exports.json')));
    const files = Object.fromEntries([
      ['tour.mts', read('tour.ts')],
      ['stand-ins.mts', read('stand-ins.ts')],
      ...examples.map((example) => [`example-${example.line}.mts`, alignedCode(example)]),
      ...exported.map(([from, names], at) => [
        `exports-${at}.mts`,
        `export type { ${names} } from '${from}';`,
      ]),
    ]);
    expect(typeErrors(folder, files, { ...RESOLUTIONS.node16, ...ENVIRONMENTS.node })).toBe('');
  });

  test('its tour gives the results that the release gave', async () => {
    const { stdout } = await runProgram(release, 'tour.ts');
    expect(stdout.split('\n')).toEqual(read('tour.txt').trimEnd().split('\n'));
  });

  test('its stand-ins and subclasses pass their own assertions', () =>
    expect(runProgram(release, 'stand-ins.ts')).resolves.toMatchObject({ stderr: '' }));

  test.each(examples)('its example on line $line runs', (example) =>
    runExample(example, { folder }),
  );
});
