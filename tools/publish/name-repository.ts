// Writes the repository's address into each package, just before publication. npm accepts provenance
// only if `repository` matches, and a README's relative links lead nowhere once it is installed.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from '../run.js';
import { PACKAGES, ROOT } from '../workspace.js';
import { withAbsoluteLinks } from './links.js';

const [, , given = ''] = process.argv;
const address = given.replace(/(\.git)?\/?$/, '');
if (!/^https:\/\/[\w.:-]+\/[\w.-]+\/[\w.-]+$/.test(address)) {
  console.error('Usage: pnpm -C tools name-repository https://github.com/OWNER/REPOSITORY');
  process.exit(1);
}

// Links to this commit lead to the manual of the version that was installed.
const { stdout: commit } = await run('git', ['rev-parse', 'HEAD'], { cwd: ROOT });

for (const { folder } of PACKAGES) {
  const directory = `packages/${basename(folder)}`;
  const repository = { type: 'git', url: `git+${address}.git`, directory };
  edit(
    join(folder, 'package.json'),
    (text) => `${JSON.stringify({ ...JSON.parse(text), repository }, null, 2)}\n`,
  );
  edit(join(folder, 'README.md'), (text) =>
    withAbsoluteLinks(text, `${address}/blob/${commit}/${directory}`),
  );
}

function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}
