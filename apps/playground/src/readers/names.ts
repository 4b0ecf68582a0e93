import { excerpt } from '../text';
import type { Source } from './source';

/** A name without the spaces and quotes around it. O(length). */
export function unquote(name: string): string {
  return name.trim().replace(/^["“](.*)["”]$/, '$1');
}

/**
 * Points out the first two names that differ only in letter case, width, spaces or a full stop.
 * They are kept apart, since "Button" and "button" may well be two modules. O(size).
 */
export function noteLookalikes(source: Source, names: Iterable<string>): void {
  const originals = new Map<string, string>();
  for (const name of names) {
    const folded = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/\.$/, '');
    const twin = originals.get(folded);
    if (twin !== undefined) {
      return source.say(
        `${excerpt(twin)} and ${excerpt(name)} look alike, but count as two names.`,
      );
    }
    originals.set(folded, name);
  }
}
