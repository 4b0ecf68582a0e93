import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { entriesOf, isRecord } from '../json';
import { parseYaml } from '../parse';
import { MARKED } from '../marks';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { folderName, sayDependencies } from './lockfile';

const VERSIONS = [5, 6, 7, 9];
const NEEDS = ['dependencies', 'optionalDependencies', 'devDependencies'];

/** A pnpm lockfile. A package is a vertex for each set of peers that it is installed with. O(size). */
export function pnpmLockfile(source: Source): Reader<GraphBuilder> | undefined {
  if (!MARKED.pnpm.mark.test(source.head)) return undefined;
  // A document before the last one locks pnpm itself and its plug-ins.
  const lock = parseYaml(source.text).findLast(isRecord) ?? {};
  const version = parseInt(`${lock.lockfileVersion}`);
  if (!VERSIONS.includes(version)) {
    throw new InputError(`this pnpm lockfile's version is none of ${VERSIONS.join(', ')}`);
  }
  return {
    format: `a pnpm lockfile, version ${version}`,
    read: (graph) => sayDependencies(source, graph, addPackages(graph, lock, version)),
  };
}

/** Gives the dependencies that have no entry. */
function addPackages(
  graph: GraphBuilder,
  lock: Record<string, unknown>,
  version: number,
): string[] {
  const packages = new Map(entriesOf(lock.snapshots ?? lock.packages));
  if (version > 6 && lock.packages && !lock.snapshots) {
    throw new InputError('the lockfile is cut short: it has no "snapshots"; run pnpm install');
  }
  const absent: string[] = [];
  const nameOf = namer(packages.keys(), version);

  // Before version 9, a project without workspaces has its dependencies at the top.
  const importers = entriesOf(lock.importers ?? { '.': lock });
  // A link to a workspace leads to the folder that it publishes.
  const owners = new Map(
    importers.map(([folder, entry]) => [
      follow(folder, `${(isRecord(entry) && entry.publishDirectory) || '.'}`),
      folder,
    ]),
  );
  const linked = (folder: string, reference: string): string => {
    const path = follow(folder, reference.slice('link:'.length));
    return folderName(owners.get(path) ?? path);
  };

  const add = (dependant: string, folder: string, entry: unknown): void => {
    graph.addVertex(dependant);
    for (const [name, need] of NEEDS.flatMap((field) =>
      entriesOf(isRecord(entry) && entry[field]),
    )) {
      const reference = `${isRecord(need) ? need.version : need}`;
      // Each version spells a key in its own way, and an alias refers to a whole key.
      const spellings = [`${name}@${reference}`, `/${name}@${reference}`, `/${name}/${reference}`];
      const key = [...spellings, reference].find((spelling) => packages.has(spelling));
      if (key !== undefined) graph.addEdge(nameOf(key), dependant);
      else if (!reference.startsWith('link:')) absent.push(name);
      else {
        const workspace = linked(folder, reference);
        graph.addEdge(workspace, dependant);
        graph.addAlias(workspace, name);
      }
    }
  };
  for (const [folder, entry] of importers) add(folderName(folder), folder, entry);
  for (const [key, entry] of packages) add(nameOf(key), '.', entry);
  return absent;
}

/** A package's peers are part of its name only where they tell two of its copies apart. */
function namer(keys: Iterable<string>, version: number): (key: string) => string {
  const fullName = (key: string): string =>
    version > 5 ? key.replace(/^\//, '') : key.replace(/^\/((?:@[^/]+\/)?[^/]+)\//, '$1@');
  const shortName = (key: string): string => fullName(key).replace(/(?<=@\d[^(_]{0,99})[(_].*/, '');
  const copies = new Map<string, number>();
  for (const key of keys) copies.set(shortName(key), (copies.get(shortName(key)) ?? 0) + 1);
  return (key) => (copies.get(shortName(key)) === 1 ? shortName(key) : fullName(key));
}

/** Where a relative path leads from a folder. */
function follow(folder: string, path: string): string {
  if (path.startsWith('/')) return path;
  const steps: string[] = [];
  for (const step of `${folder}/${path}`.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
