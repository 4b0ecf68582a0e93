import picomatch from 'picomatch/posix';
import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { entriesOf, isRecord } from '../json';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { folderName, sayDependencies } from './lockfile';

/** A folder of an installation: a package, or a link to another folder. */
interface Folder {
  /** The package's own name, where an alias gave its folder another. */
  name?: unknown;
  version?: unknown;
  needs: string[];
  linksTo?: string;
}

const NEWEST_VERSION = 3;
const NEEDS = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];
const MODULES = /(?:^|\/)node_modules\//;

/**
 * An npm lockfile of version 1, 2 or 3. A vertex is an installed folder, so two copies of a package
 * stay apart, and a dependency is found the way Node finds it. O(size × nesting).
 */
export function npmLockfile(source: Source): Reader<GraphBuilder> | undefined {
  const lock = source.json();
  if (!isRecord(lock) || !('lockfileVersion' in lock)) return undefined;
  // Bun's lockfile has the same field.
  if ('workspaces' in lock) return undefined;
  const version = lock.lockfileVersion;
  if (typeof version !== 'number' || version > NEWEST_VERSION) {
    const cause = `lockfile version ${excerpt(`${version}`)} is not one of 1 to ${NEWEST_VERSION}`;
    throw new InputError(cause);
  }
  return {
    format: `an npm lockfile, version ${version}`,
    read(graph) {
      const isFlat = 'packages' in lock;
      const folders = isFlat ? readFlat(lock.packages) : readNested(lock);
      sayDependencies(source, graph, addFolders(graph, folders));
      if (isFlat) return;
      source.say(
        'Version 1 lists neither peer dependencies nor what the root needs, so peers have no ' +
          'edges and the root needs every top-level package. A current npm rewrites it with both.',
      );
    },
  };
}

/** Gives the dependencies that are not installed. */
function addFolders(graph: GraphBuilder, folders: Map<string, Folder>): string[] {
  const absent: string[] = [];
  const nameOf = (path: string): string => installedName(path, folders.get(path)!);
  for (const [path, { needs, linksTo }] of folders) {
    if (linksTo !== undefined) continue;
    graph.addVertex(nameOf(path));
    for (const name of new Set(needs)) {
      const found = resolve(folders, path, name);
      if (found === undefined) absent.push(name);
      else graph.addEdge(nameOf(found), nameOf(path));
    }
  }
  for (const [path, { name, linksTo }] of folders) {
    // npm leaves out the name of a workspace whose link already gives it.
    const [folder, alias] =
      linksTo === undefined ? [path, name] : [linksTo, path.split(MODULES).at(-1)];
    if (typeof alias === 'string' && !MODULES.test(folder))
      graph.addAlias(folderName(folder), alias);
  }
  return absent;
}

function namesIn(value: unknown): string[] {
  return isRecord(value) ? Object.keys(value) : [];
}

/** Versions 2 and 3 list every folder by its path. */
function readFlat(packages: unknown): Map<string, Folder> {
  if (!isRecord(packages)) throw new InputError('"packages" must be an object');
  const folders = new Map<string, Folder>();
  for (const [path, entry] of Object.entries(packages)) {
    if (!isRecord(entry)) throw new InputError(`${excerpt(path)} must be an object`);
    folders.set(path, {
      name: entry.name,
      version: entry.version,
      needs: NEEDS.flatMap((field) => namesIn(entry[field])),
      linksTo: entry.link ? String(entry.resolved ?? '') : undefined,
    });
  }
  const root = packages[''];
  if (isRecord(root)) {
    const project = folders.get('')!;
    project.needs = project.needs.concat(workspacesOf(root.workspaces, folders));
  }
  return folders;
}

/** The root needs its workspaces, which it lists as patterns of folders and not by name. */
function workspacesOf(field: unknown, folders: Map<string, Folder>): string[] {
  const listed = isRecord(field) ? field.packages : field;
  const patterns = (Array.isArray(listed) ? listed : []).map((glob) =>
    `${glob}`.replace(/\/$/, ''),
  );
  const isWorkspace = picomatch(
    patterns.filter((glob) => /^[^!]/.test(glob)),
    { ignore: patterns.filter((glob) => /^!./.test(glob)).map((glob) => glob.slice(1)) },
  );
  return [...folders].flatMap(([path, { linksTo }]) => {
    const [parent, name, ...deeper] = path.split(MODULES);
    return linksTo && parent === '' && deeper.length === 0 && isWorkspace(linksTo) ? [name] : [];
  });
}

/** Version 1 nests packages as they are nested on disk. */
function readNested(lock: Record<string, unknown>): Map<string, Folder> {
  const folders = new Map<string, Folder>([['', { needs: namesIn(lock.dependencies) }]]);
  const pending = [{ prefix: '', children: lock.dependencies }];
  for (const { prefix, children } of pending) {
    for (const [name, entry] of entriesOf(children)) {
      if (!isRecord(entry)) throw new InputError(`${excerpt(name)} must be an object`);
      const path = `${prefix}node_modules/${name}`;
      const [, realName, version = entry.version] =
        /^npm:(.+)@(.+)$/.exec(`${entry.version}`) ?? [];
      folders.set(path, { name: realName, version, needs: namesIn(entry.requires) });
      pending.push({ prefix: `${path}/`, children: entry.dependencies });
    }
  }
  return folders;
}

/** The folder that `name` means inside `from`: the nearest node_modules on the way up. */
function resolve(folders: Map<string, Folder>, from: string, name: string): string | undefined {
  for (let parent = from; ; parent = parent.slice(0, Math.max(0, parent.lastIndexOf('/')))) {
    const path = `${parent && `${parent}/`}node_modules/${name}`;
    if (folders.has(path)) {
      const target = folders.get(path)!.linksTo ?? path;
      return folders.has(target) && folders.get(target)!.linksTo === undefined ? target : undefined;
    }
    // Above "..", the way leads out of the project and not back into it.
    if (parent === '' || parent.endsWith('..')) return undefined;
  }
}

/** "node_modules/a/node_modules/b" is "b@1.0.0 (in a)", and an alias "ms@2.1.1 (as old)". O(length). */
export function installedName(path: string, { name, version }: Omit<Folder, 'needs'>): string {
  const [owner, ...parents] = path.split(MODULES);
  const folder = parents.pop();
  if (folder === undefined) return folderName(path);
  const isAlias = typeof name === 'string' && name !== folder;
  const places = owner ? [folderName(owner), ...parents] : parents;
  const remarks = [isAlias && `as ${folder}`, places.length > 0 && `in ${places.join(' > ')}`];
  const remark = remarks.filter(Boolean).join(', ');
  const release = typeof version === 'string' ? `@${version}` : '';
  return `${isAlias ? name : folder}${release}${remark && ` (${remark})`}`;
}
