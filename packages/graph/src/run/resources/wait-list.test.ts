import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lane } from './lane.js';
import { WaitList } from './wait-list.js';

test('it finds the first lane within an amount, as a search of all lanes does', () => {
  const step = fc.tuple(fc.noBias(fc.nat(99)), fc.nat(20), fc.nat(20));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
      const list = new WaitList();
      const lanes = Array.from({ length: 100 }, (_, turn) => {
        const lane = new Lane((turn * 37) % 100, [], (a, b) => a - b);
        lane.tasks.enqueue(turn);
        return lane;
      });
      for (const [turn, amount, free] of steps) {
        if (lanes[turn].list) lanes[turn].leaveList();
        else lanes[turn].enter(list, amount);
        const listed = lanes.filter((lane) => lane.list);
        expect(list.first).toBe(listed[0]);
        expect(list.firstWithin(free)).toBe(listed.find((lane) => lane.listedAmount <= free));
      }
    }),
    { numRuns: 30 },
  );
});
