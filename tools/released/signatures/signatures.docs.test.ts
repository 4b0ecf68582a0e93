// The promise that a released function keeps its type, checked for every function of every release.
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createScratch } from '../../scratch.js';
import { ENTRY_POINTS, ROOT } from '../../workspace.js';
import { fileOf, readReports, RELEASES } from '../releases.js';
import { findBreaks, type Break } from './check.js';
import { changedDeclarations } from './declarations.js';

const { folder, remove } = createScratch();
symlinkSync(join(ROOT, 'tools/node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(remove);

// `pnpm api:check` makes sure that these reports describe the built packages.
const today = readReports(join(ROOT, 'api'));
const comparisons = RELEASES.flatMap((release) =>
  Array.from(readReports(fileOf(release, 'api')), ([specifier, released]) => ({
    release,
    specifier,
    released,
    current: today.get(specifier)!,
  })),
);

let breaks: Break[][];
beforeAll(() => {
  breaks = findBreaks(folder, comparisons);
});

/** By entry point and function, the forms of use that stopped compiling after a release. */
function knownBreaks(release: number): Record<string, Record<string, string[]>> {
  const file = fileOf(release, 'known-breaks.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

describe.each(comparisons.map((comparison, at) => ({ ...comparison, at })))(
  '$specifier of release $release',
  ({ release, specifier, released, at }) => {
    const known = Object.entries(knownBreaks(release)[specifier] ?? {}).flatMap(([name, forms]) =>
      forms.map((form) => `${name}: ${form}`),
    );
    const labelOf = ({ name, form }: Break) => `${name}: ${form}`;

    test('every function keeps its type, apart from the known breaks', () => {
      expect(breaks[at].filter((found) => !known.includes(labelOf(found)))).toEqual([]);
      expect(breaks[at].map(labelOf)).toEqual(expect.arrayContaining(known));
    });

    test('the report has the recorded exports', () => {
      const recorded = JSON.parse(readFileSync(fileOf(release, 'exports.json'), 'utf8'));
      expect([...released.exports.keys()]).toEqual(expect.arrayContaining(recorded[specifier]));
    });
  },
);

// Releases 1 and 2 came before this check, and later declarations are written differently.
test.each(comparisons.filter(({ release }) => release > 2))(
  'every declaration in $specifier of release $release still stands',
  ({ released, current }) => expect(changedDeclarations(released, current)).toEqual([]),
);

test.each(RELEASES)('release %i has a report for each of its entry points', (release) => {
  const recorded = JSON.parse(readFileSync(fileOf(release, 'exports.json'), 'utf8'));
  const reported = comparisons.filter((comparison) => comparison.release === release);
  expect(reported.map(({ specifier }) => specifier).sort()).toEqual(Object.keys(recorded).sort());
});

test('only releases 1 and 2, which came before this check, have known breaks', () => {
  expect(RELEASES.filter((release) => Object.keys(knownBreaks(release)).length > 0)).toEqual([
    1, 2,
  ]);
});

test('the upgrade notes name every function that has a known break', () => {
  const notes = readFileSync(join(ROOT, 'docs/upgrading.md'), 'utf8');
  const names = RELEASES.flatMap((release) => Object.values(knownBreaks(release)))
    .flatMap(Object.keys)
    .map((name) => name.split(/[ #.]/).at(-1));
  expect(names.filter((name) => !new RegExp(`[\`. ]${name}[\`(]`).test(notes))).toEqual([]);
});

test.each(ENTRY_POINTS)('no function or class of $specifier is overlooked', ({ specifier }) => {
  const listed = today.get(specifier)!.callables.map(({ name }) => name.replace(/^new /, ''));
  const overlooked = Object.entries(createRequire(import.meta.url)(specifier)).filter(
    ([name, value]) => typeof value === 'function' && name !== 'default' && !listed.includes(name),
  );
  expect(overlooked).toEqual([]);
});
