import { readFileSync } from 'node:fs';
import { nameAt } from '../packed/names';
import { linksOf, type PackedGraph } from '../packed/packed-graph';
import { readGraph } from '../readers/graphs/read-graph';
import type { Settings } from '../readers/options';

export function fixture(path: string) {
  return readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));
}

export function verticesOf({ names }: PackedGraph) {
  return Array.from(names.ends, (_, vertex) => nameAt(names, vertex));
}

/** Each edge as its earlier and its later name. */
export function pairsOf(graph: PackedGraph) {
  const names = verticesOf(graph);
  return names.flatMap((later, vertex) =>
    Array.from(linksOf(graph.needs, vertex), (need) => [names[need], later]),
  );
}

/** The edges of a text as sorted "earlier>later". */
export function edgesOf(text: string, settings: Settings = {}) {
  return pairsOf(readGraph(text, settings).graph)
    .map((pair) => pair.join('>'))
    .sort();
}
