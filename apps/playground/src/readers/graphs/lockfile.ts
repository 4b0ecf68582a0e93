import { counted, excerpt } from '../../text';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { sayDirection } from './edges';

/** The vertex of the project itself. */
const ROOT = '(root)';

/** The vertex of a workspace or a linked folder, by its path from the lockfile. O(length). */
export function folderName(path: string): string {
  if (path === '' || path === '.') return ROOT;
  return /^(\.\.|\/)/.test(path) ? path : `./${path}`;
}

/** Says the direction of a lockfile's edges, and which dependencies have none. */
export function sayDependencies(source: Source, graph: GraphBuilder, absent: string[]): void {
  graph.isDirectionKnown = true;
  sayDirection(source, 'Here', 'a dependency', 'the package that needs it');
  if (absent.length === 0) return;
  const count = counted(absent.length, 'dependency', 'dependencies');
  source.say(`Left out ${count} with no entry in the lockfile, such as ${excerpt(absent[0])}.`);
}
