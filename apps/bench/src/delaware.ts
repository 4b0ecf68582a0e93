import { readFileSync } from 'node:fs';
import { dataPath } from '#testing/data.js';

export const DELAWARE_JUNCTIONS = 49_109;

export type Road = [from: number, to: number, length: number];

/** The DIMACS file, with only the lightest of repeated arcs. */
export function readDelaware(): Road[] {
  const roads = new Map<string, Road>();
  const text = readFileSync(dataPath('roads', 'DE.gr'), 'utf8');
  for (const [, ends, from, to, length] of text.matchAll(/^a ((\d+) (\d+)) (\d+)/gm)) {
    if (+length < (roads.get(ends)?.[2] ?? Infinity)) roads.set(ends, [+from, +to, +length]);
  }
  return [...roads.values()];
}
