// Does what the release workflow does, in a copy of the checkout and against a registry on loopback.
// Then it installs the packages from that registry, as a user would.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findExamples } from '../examples/find-examples.js';
import { runExample } from '../examples/run-example.js';
import { run } from '../run.js';
import { createScratch } from '../scratch.js';
import { PACKAGES, ROOT, type Package } from '../workspace.js';
import { withAbsoluteLinks } from './links.js';
import { startRegistry, type Registry } from './registry.js';

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  repository?: { url: string };
  publishConfig?: object;
}

const REPOSITORY = 'https://example.test/owner/ordkit';

const scratch = createScratch();
const copy = join(scratch.folder, 'checkout');
const project = join(scratch.folder, 'project');
let registry: Registry | undefined;
try {
  registry = await startRegistry(join(scratch.folder, 'registry'));
  await copyCheckout();
  await publish(registry);
  await install(registry);
  for (const published of PACKAGES) await check(published);
  console.log(`All ${PACKAGES.length} packages were published to ${registry.url} and work.`);
} finally {
  await registry?.stop();
  scratch.remove();
}

/** Uncommitted changes are copied too, so that a changeset can be tried before it is committed. */
async function copyCheckout(): Promise<void> {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const { stdout } = await run('git', list, { cwd: ROOT });
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
}

async function publish(target: Registry): Promise<void> {
  const { stdout: store } = await run('pnpm', ['store', 'path'], { cwd: ROOT });
  const env = { ...target.env, npm_config_store_dir: store, TURBO_TELEMETRY_DISABLED: '1' };
  const quietly = run({ cwd: copy, env });
  const step = (program: string, ...args: string[]): Promise<unknown> => {
    console.log(`$ ${program} ${args.join(' ')}`);
    return quietly(program, args);
  };
  const commit = async (message: string): Promise<void> => {
    await quietly('git', ['add', '--all']);
    await quietly('git', ['commit', '--quiet', '--allow-empty', '--message', message]);
  };

  // A publication cannot be taken back, so nothing runs until every setting is known to be safe.
  for (const program of ['npm', 'pnpm']) {
    for (const setting of ['registry', '@ordkit:registry']) {
      const { stdout } = await quietly(program, ['config', 'get', setting]);
      assert.equal(stdout, target.url, `${program} has another ${setting}`);
    }
  }
  for (const { name, folder } of PACKAGES) {
    const { publishConfig } = readManifest(folder);
    assert.deepEqual(publishConfig, { access: 'public' }, `${name} may name another registry`);
  }

  await quietly('git', ['init', '--initial-branch', 'main']);
  await quietly('git', ['config', 'user.name', 'Rehearsal']);
  await quietly('git', ['config', 'user.email', 'rehearsal@example.test']);
  await commit('Copy the checkout');
  await step('pnpm', 'install', '--frozen-lockfile', '--offline');
  await step('pnpm', 'changeset', 'version');
  // The pull request with the new versions has to pass these two.
  await step('pnpm', 'install', '--frozen-lockfile', '--offline');
  await step('pnpm', 'exec', 'prettier', '--check', 'packages/*/{package.json,CHANGELOG.md}');
  await commit('Version the packages');
  await step('pnpm', '-C', 'tools', 'name-repository', REPOSITORY);
  await step('pnpm', 'release');
}

async function install({ env }: Registry): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await run('npm', ['install', ...PACKAGES.map(({ name }) => name)], { cwd: project, env });
}

async function check({ name, folder, dependencies, entryPoints }: Package): Promise<void> {
  const installed = installedFolder(name);
  const manifest = readManifest(installed);
  const { version } = readManifest(join(copy, relative(ROOT, folder)));
  assert.equal(manifest.version, version, `the version of ${name}`);
  assert.doesNotMatch(version, /^0\./, `${name} needs a major changeset for its first version`);
  assert.equal(manifest.repository?.url, `git+${REPOSITORY}.git`);

  const ranges = dependencies.map((needed) => [
    needed,
    `^${readManifest(installedFolder(needed)).version}`,
  ]);
  assert.deepEqual(manifest.dependencies ?? {}, Object.fromEntries(ranges));

  const changelog = readFileSync(join(installed, 'CHANGELOG.md'), 'utf8');
  assert.ok(changelog.startsWith(`# ${name}\n\n## ${version}\n`), `the changelog of ${name}`);

  const readme = readFileSync(join(installed, 'README.md'), 'utf8');
  assert.ok(withAbsoluteLinks(readme, REPOSITORY) === readme, `${name} has a relative link`);
  for (const [, path] of readme.matchAll(/example\.test\/[^)]*\/blob\/\w+\/([^)#?]+)/g)) {
    assert.ok(existsSync(join(copy, path)), `${name} links to ${path}, which does not exist`);
  }

  const [example] = findExamples(join(installed, 'README.md'));
  await runExample(example, { folder: project, format: 'esm' });
  await runExample(example, { folder: project, format: 'cjs' });
  for (const { specifier } of entryPoints) {
    const script = `require('${specifier}'); import('${specifier}');`;
    await run(process.execPath, ['--eval', script], { cwd: project });
  }

  const needs = ranges.map((range) => `, needs ${range.join(' ')}`).join('');
  console.log(`\n${name} ${version} runs by import and by require${needs}.`);
  console.log(
    changelog
      .split(/^## /m)[1]
      .trim()
      .replace(/^(?=.)/gm, '    '),
  );
}

function installedFolder(name: string): string {
  return join(project, 'node_modules', name);
}

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}
