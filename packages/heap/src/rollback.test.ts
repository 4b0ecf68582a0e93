import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Heap } from './index.js';

test('a failed add is undone exactly, though a value climbs past its own copy', () => {
  const jobs = [...'abcd'].map((name) => ({ name, rank: 0 }));
  const picks = (minLength, maxLength) =>
    fc.array(fc.constantFrom(...jobs), { minLength, maxLength });
  const names = (heap) => heap.toArray().map(({ name }) => name);
  fc.assert(
    fc.property(picks(7, 20), picks(3, 3), fc.nat(8), (held, added, failAt) => {
      let countdown = Infinity;
      const heap = new Heap({
        // Each of two equals comes before the other, which is a common way to write it.
        comparator: (a, b) => {
          if (countdown-- === 0) throw new Error('failed');
          return a.rank > b.rank ? 1 : -1;
        },
      });
      for (const job of held) heap.push(job);
      const before = names(heap);
      countdown = failAt;
      expect(() => heap.pushAll(added)).toThrow('failed');
      expect(names(heap)).toEqual(before);
    }),
  );
});
