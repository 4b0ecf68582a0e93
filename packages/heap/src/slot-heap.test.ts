import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { SlotHeap } from './index.js';

test('matches a Map of priorities', () => {
  const step = fc.record({
    action: fc.constantFrom('set', 'set', 'set', 'delete', 'pop'),
    slot: fc.nat(40),
    priority: fc.oneof(fc.nat(5), fc.double({ noNaN: true })),
  });
  fc.assert(
    fc.property(fc.array(step, { size: 'large' }), (steps) => {
      const heap = new SlotHeap();
      const model = new Map();
      for (const { action, slot, priority } of steps) {
        if (action === 'set') {
          heap.set(slot, priority);
          model.set(slot, priority);
        } else if (action === 'delete') {
          expect(heap.delete(slot)).toBe(model.delete(slot));
        } else {
          const [lowest, next] = [Math.min(...model.values()), heap.peek()];
          expect(heap.pop()).toBe(next);
          expect((model.get(next) ?? Infinity) === lowest).toBe(true);
          model.delete(next);
        }
        expect([heap.size, heap.has(slot), heap.get(slot)]).toEqual([
          model.size,
          model.has(slot),
          model.get(slot),
        ]);
      }
      expect(new Set(heap)).toEqual(new Set(model.keys()));
    }),
  );
});

test.each([[-1], [0.5], [NaN], [Infinity], [2 ** 26], ['0'], ['length'], [null], [undefined]])(
  '%s is no slot',
  (bad) => {
    const heap = new SlotHeap().set(0, 2).set(1, 1);
    expect([heap.has(bad), heap.get(bad), heap.delete(bad)]).toEqual([false, undefined, false]);
    expect(() => heap.set(bad, 0)).toThrow(typeof bad === 'number' ? RangeError : TypeError);
    expect(inspect(heap)).toBe('SlotHeap(2) [ 1, 0 ]');
  },
);

test('-0 is the slot 0', () => {
  expect(new SlotHeap().set(-0, 1).pop()).toBe(0);
});

test('a NaN priority changes nothing', () => {
  const heap = new SlotHeap().set(3, 1);
  expect(() => heap.set(3, NaN)).toThrow(RangeError);
  expect(heap.get(3)).toBe(1);
});

test('a drain frees the storage', () => {
  const heap = new SlotHeap();
  const before = usedBytes();
  for (let slot = 0; slot < 200_000; slot++) heap.set(slot, -slot);
  while (!heap.isEmpty()) heap.pop();
  expect(usedBytes() - before).toBeLessThan(300_000);
  expect([heap.pop(), heap.set(7, 0).toArray()]).toEqual([undefined, [7]]);
});

test('equal priorities leave in the order they were last set, in a clone too', () => {
  const heap = new SlotHeap();
  for (const slot of [7, 2, 9, 4, 0, 2]) heap.set(slot, 1);
  const copy = heap.clone().set(7, 1);
  expect(Array.from({ length: 5 }, () => heap.pop())).toEqual([7, 9, 4, 0, 2]);
  expect(Array.from({ length: 5 }, () => copy.pop())).toEqual([9, 4, 0, 2, 7]);
});
