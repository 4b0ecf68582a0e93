import { parseSyml } from '@yarnpkg/parsers';
import { counted, excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError, lineAt } from '../input-error';
import { entriesOf, isRecord } from '../json';
import { checkFormatSize } from '../limits';
import { parseAs, parseYaml } from '../parse';
import { MARKED } from '../marks';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { folderName, sayDependencies } from './lockfile';

/** One entry of either kind of lockfile. */
interface Entry {
  vertex: string;
  /** The "name@range" of everything that resolves to it. */
  descriptors: string[];
  /** Names with their ranges. */
  needs: [string, unknown][];
  resolution?: string;
}

/** Yarn's parser goes by this comment, which an editor or a merge may have dropped. */
const CLASSIC_MARK = '# yarn lockfile v1\n';
const PIECE_CHARACTERS = 2 ** 15;

/** The lockfile of Yarn 1. O(size). */
export function yarnClassicLockfile(source: Source): Reader<GraphBuilder> | undefined {
  if (!MARKED.yarnClassic.mark.test(source.head)) return undefined;
  return {
    format: 'a Yarn classic lockfile',
    read(graph) {
      checkFormatSize('yarn.lock', source.text);
      const sourceOf = new Map<string, unknown>();
      const entries = classicRecords(source).map(([descriptors, entry]) => {
        const [name, range] = splitDescriptor(descriptors[0]);
        const alias = /^npm:(@?[^@]+)/.exec(range)?.[1];
        const release = `${alias ?? name}@${entry.version}`;
        // A fork from git or a folder may have the version of a published package.
        const origin =
          /^(file|link|git|https?|github)\b|\//.test(range) && !alias
            ? (entry.resolved ?? range)
            : '';
        if (!sourceOf.has(release)) sourceOf.set(release, origin);
        const vertex = sourceOf.get(release) === origin ? release : `${release} (${range})`;
        const needs = [...entriesOf(entry.dependencies), ...entriesOf(entry.optionalDependencies)];
        return { vertex, descriptors, needs };
      });
      addEntries(source, graph, entries);
      source.say('This format lists neither the project, its workspaces nor peer dependencies.');
    },
  };
}

/** The parser recurses for each entry, so a long file would overflow the stack in one piece. */
function classicRecords(source: Source): ReturnType<typeof recordsOf> {
  const { text } = source;
  const nextEntry = /^[^\s#]/gm;
  const pieces: ReturnType<typeof recordsOf>[] = [];
  for (let start = 0, end: number; start < text.length; start = end) {
    nextEntry.lastIndex = start + PIECE_CHARACTERS;
    end = nextEntry.exec(text)?.index ?? text.length;
    // The parser refuses a space at the end of a line.
    const lines = text.slice(start, end).split('\n');
    const piece = CLASSIC_MARK + lines.map((line) => line.trimEnd()).join('\n');
    pieces.push(recordsOf(parseAs('lockfile', piece, parseSyml, () => lineAt(text, start) - 1)));
    source.reach(end);
  }
  return pieces.flat();
}

/** The lockfile of Yarn 2 and later. O(size). */
export function yarnBerryLockfile(source: Source): Reader<GraphBuilder> | undefined {
  if (!MARKED.yarnBerry.mark.test(source.head)) return undefined;
  return {
    format: 'a Yarn Berry lockfile',
    read(graph) {
      const entries = recordsOf(parseYaml(source.text)[0]).map(([descriptors, entry]) => {
        const resolution = `${entry.resolution}`;
        const needs = entriesOf(entry.dependencies);
        return { vertex: berryName(resolution), descriptors, needs, resolution };
      });
      addEntries(source, graph, entries);
      for (const { vertex, resolution } of entries) {
        const [name, reference] = splitDescriptor(resolution);
        if (reference.startsWith('workspace:')) graph.addAlias(vertex, name);
      }
      source.say('This format does not say which package meets a peer dependency.');
    },
  };
}

function recordsOf(lock: unknown): [descriptors: string[], entry: Record<string, unknown>][] {
  const entries = entriesOf(lock).filter(([key]) => key !== '__metadata');
  return entries.map(([key, entry]) => {
    if (isRecord(entry) && 'version' in entry) return [key.split(/, */), entry];
    throw new InputError(`the entry ${excerpt(key)} has no version; run yarn install`);
  });
}

function splitDescriptor(descriptor: string): [name: string, range: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** A patched package has two entries, and is installed once. So both get the same name. */
function berryName(resolution: string): string {
  const [name, reference] = splitDescriptor(resolution);
  if (reference.startsWith('workspace:')) return folderName(reference.slice('workspace:'.length));
  const patched = /^patch:([^#]+)#/.exec(reference)?.[1];
  if (patched)
    return berryName(
      patched.replace(/%([\dA-F]{2})/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
    );
  return `${name}@${reference.replace(/^npm:|::.*/g, '')}`;
}

function addEntries(source: Source, graph: GraphBuilder, entries: Entry[]): void {
  const byDescriptor = new Map<string, string>();
  const byName = new Map<string, Set<string>>();
  for (const { vertex, descriptors } of entries) {
    graph.addVertex(vertex);
    for (const descriptor of descriptors) {
      const [name] = splitDescriptor(descriptor);
      byDescriptor.set(descriptor, vertex);
      byName.set(name, (byName.get(name) ?? new Set<string>()).add(vertex));
    }
  }
  const absent: string[] = [];
  let overridden = 0;
  for (const { vertex, needs, resolution } of entries) {
    for (const [name, range] of needs) {
      // Older lockfiles of Berry omit the protocol, and a relative path is bound to its owner.
      const spellings = [
        `${range}`,
        `npm:${range}`,
        `${range}::locator=${encodeURIComponent(resolution ?? '')}`,
      ];
      let found = spellings
        .map((spelling) => byDescriptor.get(`${name}@${spelling}`))
        .find(Boolean);
      // Under "resolutions", Berry lists the forced range and drops the one that was asked for.
      if (!found && resolution && byName.get(name)?.size === 1) {
        [found] = byName.get(name)!;
        overridden++;
      }
      if (found) graph.addEdge(found, vertex);
      else absent.push(`${name}@${range}`);
    }
  }
  sayDependencies(source, graph, absent);
  if (overridden > 0) {
    source.say(`Took the only locked version for ${counted(overridden, 'overridden range')}.`);
  }
}
