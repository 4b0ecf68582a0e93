// Records the checkout as a release, in the numbered folder that the argument names.
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { findExamples } from '../examples/find-examples.js';
import { PACKAGES, ROOT } from '../workspace.js';
import { fileOf, readReports, RELEASES, runProgram } from './releases.js';

const release = Number(process.argv[2]);
const newest = RELEASES.at(-1)!;
if (release !== newest && release !== newest + 1) {
  fail(`Give the number of a new release, ${newest + 1}, or ${newest} to record that one again.`);
}
for (const program of ['tour.ts', 'stand-ins.ts']) {
  const file = fileOf(release, program);
  if (!existsSync(file)) fail(`Write ${file} first. docs/releasing.md says what it holds.`);
}

// The programs run first, so that nothing is written if one of them fails.
await runProgram(release, 'stand-ins.ts');
const { stdout: tour } = await runProgram(release, 'tour.ts');
const { stdout: again } = await runProgram(release, 'tour.ts');
if (tour !== again) fail('The tour must print the same on every run.');
writeFileSync(fileOf(release, 'tour.txt'), `${tour}\n`);

rmSync(fileOf(release, 'api'), { recursive: true, force: true });
cpSync(join(ROOT, 'api'), fileOf(release, 'api'), { recursive: true });

const exported = [...readReports(fileOf(release, 'api'))].map(([specifier, { exports }]) => [
  specifier,
  [...exports.keys()].sort(),
]);
await writeFormatted('exports.json', JSON.stringify(Object.fromEntries(exported), null, 2));

const codeIn = (file: string): string[] => findExamples(file).map(({ code }) => code);
const recorded = RELEASES.filter((earlier) => earlier < release).flatMap((earlier) =>
  codeIn(fileOf(earlier, 'examples.md')),
);
const current = new Set(PACKAGES.flatMap(({ folder }) => codeIn(join(folder, 'README.md'))));
const added = [...current].filter((code) => !recorded.includes(code));
await writeFormatted(
  'examples.md',
  [
    `# Examples of release ${release}`,
    "Every example of that release's package READMEs that the earlier releases lack. Never edit them.",
    ...added.map((code) => `\`\`\`\`ts\n${code}\n\`\`\`\``),
  ].join('\n\n'),
);

console.log(`Recorded release ${release}, with ${added.length} new examples.`);

async function writeFormatted(name: string, text: string): Promise<void> {
  const filepath = fileOf(release, name);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
