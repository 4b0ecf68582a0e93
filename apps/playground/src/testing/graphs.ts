import { readFileSync } from 'node:fs';
import type { NamedGraph } from '../readers/graphs/builder';
import { readGraph } from '../readers/graphs/read-graph';
import type { Settings } from '../readers/options';

export function fixture(path: string) {
  return readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));
}

/** Each edge as its earlier and its later name. */
export function pairsOf({ names, needs }: NamedGraph) {
  return names.flatMap((later, vertex) => needs[vertex].map((need) => [names[need], later]));
}

/** The edges of a text as sorted "earlier>later". */
export function edgesOf(text: string, settings: Settings = {}) {
  return pairsOf(readGraph(text, settings).graph)
    .map((pair) => pair.join('>'))
    .sort();
}
