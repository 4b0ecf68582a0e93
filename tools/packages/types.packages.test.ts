import ts from 'typescript';
import { describe, expect, inject, test } from 'vitest';
import { alignedCode } from '../examples/find-examples.js';
import { ENVIRONMENTS, RESOLUTIONS, typeErrors } from '../type-errors.js';
import { PACKAGES } from '../workspace.js';
import { firstExample } from './first-example.js';

describe.each(PACKAGES)('the types of $name', (published) => {
  test.each([
    ['node16', 'node', ['mts', 'cts']],
    ['node16', 'browser', ['mts', 'cts']],
    ['bundler', 'node', ['ts']],
    ['bundler', 'browser', ['ts']],
  ] as const)('hold under %s resolution with %s globals', (resolution, environment, endings) => {
    const entries = published.entryPoints.map(
      ({ specifier }, index) => `export * as entry${index} from '${specifier}';`,
    );
    const code = alignedCode(firstExample(published)) + entries.join('\n');
    const files = Object.fromEntries(endings.map((ending) => [`README.${ending}`, code]));
    const options = { ...RESOLUTIONS[resolution], ...ENVIRONMENTS[environment] };
    expect(typeErrors(inject('projects')[published.name], files, options)).toBe('');
  });
});

const GENERIC_USE = `
import { by, Heap, type Comparator } from '@ordkit/heap';
import { TaskError } from '@ordkit/graph';
import type { SortedList } from '@ordkit/rank-tracker';

export function timers<T extends { due: number; owner: { name: string }; tags: Set<string> }>() {
  const inferred: Comparator<T> = by('due');
  // @ts-expect-error A set has no order.
  by<T>('tags');
  // @ts-expect-error There is no such field.
  new Heap<T>({ comparator: by('late') });
  return [inferred, by<T>('owner.name'), new Heap<T>({ comparator: by('due', { descending: true }) })];
}
export const widen = (heap: Heap<1 | 2>, list: SortedList<'a'>) =>
  [heap.toJSON() satisfies (number | string)[], list.toJSON() satisfies 'a'[]];
export const causesOf = (error: TaskError): unknown[] => error.errors;
`;

describe.each(['ES2020', 'ESNext'] as const)('with the target %s', (target) => {
  const options = {
    ...RESOLUTIONS.node16,
    target: ts.ScriptTarget[target],
    lib: [`lib.${target.toLowerCase()}.d.ts`, 'lib.dom.d.ts'],
    types: [],
  };
  const errorsIn = (code) =>
    typeErrors(
      inject('fullProject'),
      { [`${target}.mts`]: code, [`${target}.cts`]: code },
      options,
    );

  test.each(PACKAGES.flatMap(({ entryPoints }) => entryPoints))(
    '$specifier compiles',
    ({ specifier }) => {
      expect(errorsIn(`export * from '${specifier}';`)).toBe('');
    },
  );

  test('generic code compiles, and a wrong path does not', () => {
    expect(errorsIn(GENERIC_USE)).toBe('');
  });
});
