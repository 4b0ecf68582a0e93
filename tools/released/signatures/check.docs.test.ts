// Shows that the check of signatures can fail, by making one change at a time to a small library.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createScratch } from '../../scratch.js';
import { findBreaks, type Break } from './check.js';
import { readReport } from './report.js';

const LIBRARY = `
abstract class Base<T> {
    add(value: T, count?: number): this;
}
export class Pairs<T> extends Base<[T, number]> {
    constructor(size: number);
    static of<T>(value: T): Pairs<T>;
}
export interface Options { limit?: number; }
export interface Queue { take(): string; }
export const compare: (a: number, b: number) => number;
export function first<T>(values: T[], options?: Options): T;
export function save(): Saved;
export interface Saved { version: 1; }
export const LIMIT = 8;
export function isSaved(value: unknown): value is Saved;
export abstract class Shape {
    protected draw(): void;
    sum(this: Pairs<number>): number;
}
`;

/** Each has a title, a text of the library, its replacement, and breaks that must be found. */
const CHANGES: [string, string, string, string[]][] = [
  [
    'an overload of a function',
    'export function first',
    'export function first(text: string): string; export function first',
    ['first: overloads', 'first: stand-in', 'first: generic wrapper'],
  ],
  [
    'an overload that the compiler does not notice',
    'take(): string;',
    'take(wait?: boolean): string; take(): string;',
    ['Queue#take: overloads'],
  ],
  ['an overload of an inherited method', 'add(', 'add(): this; add(', ['Pairs#add: overloads']],
  [
    'an overload of a constructor',
    'constructor(size: number);',
    'constructor(size: number); constructor(name: string);',
    ['new Pairs: overloads', 'new Pairs: Parameters'],
  ],
  ['a type parameter of a function', 'first<T>', 'first<T, U = T>', ['first: type parameters']],
  ['a type parameter of a static method', 'of<T>', 'of<T, U = T>', ['Pairs.of: type parameters']],
  ['a type parameter of a constant', ': (a:', ': <T>(a:', ['compare: type parameters']],
  [
    'a type parameter of a class',
    'class Pairs<T>',
    'class Pairs<T, U = T>',
    ['new Pairs: type parameters'],
  ],
  [
    'a wider parameter',
    'count?: number',
    'count?: number | Options',
    ['Pairs#add: Parameters', 'Pairs#add: stand-in without annotations'],
  ],
  [
    'a further parameter',
    'save()',
    'save(options?: Options)',
    ['save: stand-in without annotations'],
  ],
  [
    'a wider result',
    'Options): T;',
    'Options): T | undefined;',
    ['wrapper', 'wrapper with type arguments', 'assignment', 'ReturnType'].map(
      (form) => `first: ${form}`,
    ),
  ],
  ['a wider field of a result', 'version: 1', 'version: 1 | 2', ['save: written-out types']],
  ['a required option', 'limit?:', 'limit:', ['first: written-out types']],
  ['a removed method', 'take(): string;', '', ['Queue#take: declaration']],
];

const GROWN = LIBRARY.replace('limit?: number;', '$& skip?: number;')
  .replace('constructor', 'clear(): void; $&')
  .concat('export function last<T>(values: T[]): T;\n');

const reportOf = (code: string) => readReport(`\`\`\`ts${code}\`\`\`\n`);
const { folder, remove } = createScratch();
afterAll(remove);

let breaks: Break[][];
beforeAll(() => {
  const versions = [...CHANGES.map(([, from, to]) => LIBRARY.replace(from, to)), GROWN];
  const comparisons = versions.map((code, at) => {
    writeFileSync(join(folder, `library-${at}.d.mts`), code.replace(/^abstract/m, 'declare $&'));
    const specifier = `./library-${at}.mjs`;
    return { released: reportOf(LIBRARY), current: reportOf(code), specifier };
  });
  breaks = findBreaks(folder, comparisons);
});

test.each(CHANGES.map(([title, , , expected], at) => ({ title, expected, at })))(
  'finds $title',
  ({ expected, at }) => {
    const found = breaks[at].map(({ name, form }) => `${name}: ${form}`);
    expect(found).toEqual(expect.arrayContaining(expected));
  },
);

test('allows a new option, a new method and a new export', () => {
  expect(breaks.at(-1)).toEqual([]);
});

test('throws for a kind of declaration that it cannot read', () => {
  expect(() => reportOf('\nexport namespace tools {}\n')).toThrow('export namespace tools');
});
