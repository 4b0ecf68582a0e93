import { expect, test } from 'vitest';
import { changedDeclarations } from './declarations.js';
import { readReport } from './report.js';

const LIBRARY = `
import { Comparator } from '@ordkit/heap';
abstract class Base<T> { get size(): number; }
export class Stack<T> extends Base<T> {
    constructor(options: Options);
    readonly comparator: Comparator<T>;
    static of<T>(value: T): Stack<T>;
    toArray(): T[];
}
export interface Options { limit?: number; order?: Order; }
type Order = 'first' | 'last';
export interface View<T> extends Pick<Stack<T>, 'size' | 'toArray'> {}
export function copy<T, E = unknown>(values: T[], options?: { deep?: boolean; }): E;
export function find(from: string): Path;
export function find(from: number): Path;
export interface Path { distance: number; }
export const LIMIT = 8;
`;

const reportOf = (code) => readReport(`\`\`\`ts${code}\`\`\`\n`);

function changesAfter(from, to) {
  expect(LIBRARY).toContain(from);
  return changedDeclarations(reportOf(LIBRARY), reportOf(LIBRARY.replace(from, to)));
}

test.each([
  ['distance: number;', '$& hops: number;', 'Path.hops is new and not optional.'],
  ['deep?: boolean;', '$& into: T[];', 'copy.into is new and not optional.'],
  ['get size', 'abstract clear(): void; $&', 'Base.clear is new and not optional.'],
  ['get size', 'constructor(size?: number); $&', 'Base.constructor is new and not optional.'],
  ['limit?', 'most?', 'Options.limit is gone.'],
  ['get size(): number;', '', 'Base.size is gone.'],
  ['static of', 'of', 'Stack.static of is gone.'],
  ['export interface Path', 'interface Path', 'Path is no longer exported.'],
  ['limit?', 'limit', 'Options.limit has changed.'],
  ['limit?: number', '$& | string', 'Options.limit has changed.'],
  ["'last'", "$& | 'any'", 'Order has changed.'],
  ["'last'", "'final'", 'Order has changed.'],
  ['E = unknown', 'E', 'copy has changed.'],
  ['E = unknown', 'E = string', 'copy has changed.'],
  ['copy<T', 'copy<const T', 'copy has changed.'],
  ['values: T[]', 'values: NoInfer<T>[]', 'copy has changed.'],
  ['values: T[]', 'this: T[]', 'copy has changed.'],
  ['(options: Options', '$&, values?: T[]', 'Stack.constructor has changed.'],
  ['from: number', '$&, limit?: number', 'find has changed.'],
  ['export function find', '$&(): Path; $&', 'find has changed.'],
  ['size(): number', '$& | undefined', 'Base.size has changed.'],
  ['Comparator<T>', '$& & ((value: T) => number)', 'Stack.comparator has changed.'],
  [" | 'toArray'", '', 'View has changed.'],
  ['toArray(): T[]', 'toArray(): any', 'Stack.toArray has changed.'],
  ['= 8', '= 9', 'LIMIT has changed.'],
])('refuses to replace "%s" with "%s"', (from, to, message) => {
  expect(changesAfter(from, to)).toEqual([message]);
});

test.each([
  ['limit?: number;', 'skip?: number; $&'],
  ['deep?: boolean;', '$& into?: T[];'],
  ['toArray(): T[];', 'clear(): void; $&'],
  ['get size(): number;', '$& set size(size: number);'],
  ['export const', 'export function last<T>(values: T[]): T; $&'],
  ['type Order', 'export $&'],
  ['values: T[]', 'items: T[]'],
  ['export interface Path', '// @public\n$&'],
])('allows "%s" to become "%s"', (from, to) => {
  expect(changesAfter(from, to)).toEqual([]);
});
