import { IntList } from '../packed/int-list';
import { NameTable } from '../packed/names';
import { excerpt } from '../text';
import type { Source } from './source';

/** A name that folding would leave as it is. */
const PLAIN = /^[a-z\d_/@:.-]*[a-z\d]$/;

/**
 * Points out the first two names that differ only in letter case, width, spaces or a full stop.
 * They are kept apart, since "Button" and "button" may well be two modules. O(size).
 */
export function noteLookalikes(source: Source, names: NameTable): void {
  const foldedNames = new NameTable();
  const originals = new IntList();
  for (let id = 0; id < names.size; id++) {
    const name = names.at(id);
    const folded = PLAIN.test(name) ? name : fold(name);
    if (folded === name) continue;
    const place = foldedNames.add(folded);
    const twin = place < originals.length ? originals.at(place) : names.find(folded);
    if (twin >= 0) {
      const pair = [Math.min(twin, id), Math.max(twin, id)].map((one) => excerpt(names.at(one)));
      source.say(`${pair.join(' and ')} look alike, but count as two names.`);
      return;
    }
    originals.push(id);
  }
}

function fold(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim().replace(/\.$/, '');
}
