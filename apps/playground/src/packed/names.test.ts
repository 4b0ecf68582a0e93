import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNames, nameAt, namesWith, NameTable } from './names';

test('names are numbered, found and compared as in a Map, across pages', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abcA.é😀'), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(name, { minLength: 3000, maxLength: 5000 }), (added) => {
      const table = new NameTable();
      const model = new Map<string, number>();
      const ids = added.map((text) => table.add(text));
      for (const text of added) model.set(text, model.get(text) ?? model.size);
      expect(ids).toEqual(added.map((text) => model.get(text)));
      expect(table.find('absent')).toBe(-1);

      const names = table.finish();
      const sorted = [...model.values()].sort((left, right) => compareNames(names, left, right));
      expect(sorted.map((id) => nameAt(names, id))).toEqual([...model.keys()].sort());
      const matches = [...model.keys()].filter((text) => text.toLowerCase().includes('a.'));
      expect([...namesWith(names, 'A.')].map((id) => table.at(id))).toEqual(matches);
    }),
    { numRuns: 5 },
  );
});
