import { expect, test } from 'vitest';
import { compare, fastest } from './compare.js';

const contenders = ['ordkit', 'near', 'far'];

test('alternates, drops a distant peer, and divides the medians', () => {
  const times = { ordkit: [10, 90, 20], near: [50, 40, 60], far: [500] };
  const calls = [];
  const launch = (contender) => {
    calls.push(contender);
    return { nanoseconds: times[contender].shift(), checksum: 7 };
  };
  const { ratio, peers } = compare('job', contenders, launch, 3);
  expect(calls.join(' ')).toBe('ordkit near far near ordkit ordkit near');
  expect([ratio, peers.map(({ name }) => name)]).toEqual([2.5, ['near', 'far']]);
});

test('fails when a checksum differs', () => {
  const launch = (contender) => ({ nanoseconds: 1, checksum: contender === 'far' ? 8 : 7 });
  expect(() => compare('job', contenders, launch, 1)).toThrow('job: far gave 8, ordkit 7');
});

test('by the fastest rounds, processes that ran at half speed do not decide', () => {
  const times = { ordkit: [10, 20, 20], near: [22, 11, 11] };
  const launch = (contender) => ({ nanoseconds: times[contender].shift(), checksum: 7 });
  expect(compare('job', ['ordkit', 'near'], launch, 3, fastest).ratio).toBe(1.1);
});
