import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { installRuntime, RUNTIMES } from '../packages/runtimes.js';
import { createScratch } from '../scratch.js';
import { ENVIRONMENTS, RESOLUTIONS, typeErrors } from '../type-errors.js';
import { PACKAGES, ROOT } from '../workspace.js';
import { alignedCode, findExamples } from './find-examples.js';
import { runExample } from './run-example.js';

const examples = [
  join(ROOT, 'README.md'),
  join(ROOT, 'CONTRIBUTING.md'),
  ...PACKAGES.map(({ folder }) => join(folder, 'README.md')),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(ROOT, 'docs', name)),
].flatMap(findExamples);

// Examples can import what tools/package.json lists, which includes the built packages.
const { folder, remove } = createScratch();
symlinkSync(join(ROOT, 'tools/node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(remove);

test('every example type-checks', () => {
  const files = examples.map((example) => [
    `${example.page.replace(/[\\/]/g, '_')}-${example.line}.mts`,
    alignedCode(example),
  ]);
  const options = { ...RESOLUTIONS.node16, ...ENVIRONMENTS.node };
  expect(typeErrors(folder, Object.fromEntries(files), options)).toBe('');
});

for (const example of examples) {
  test(`${example.page}:${example.line} runs`, () => runExample(example, { folder }));
}

test('the example of a Keyv store also runs on Keyv 6, under a Node that it supports', async () => {
  const example = examples.find(
    ({ code }) => code.includes("'keyv'") && !code.includes('cacheable'),
  )!;
  const node = await installRuntime(RUNTIMES.findLast(({ name }) => name === 'node')!);
  const code = example.code.replace("'keyv'", "'keyv-6'");
  await runExample({ ...example, code }, { folder, command: [node] });
});
