import { expect, test } from 'vitest';
import { compare } from './compare.js';

/** Contenders whose time is their cost times the machine's slowness at that lap. */
function stage(costs, slowness = (() => 1) as (lap: number) => number, checksums = {}) {
  const launched = [];
  const laps = [];
  const launch = (name) => {
    launched.push(name);
    let lap = 0;
    return {
      ready: async () => {},
      warmUp: async () => {},
      lap: async () => (
        laps.push(name),
        { nanoseconds: costs[name] * slowness(lap++), milliseconds: 1 }
      ),
      finish: async () => ({ checksum: checksums[name] ?? '7' }),
    };
  };
  return {
    launched,
    laps,
    race: (rounds, mostUsed?) => compare('job', Object.keys(costs), launch, rounds, mostUsed),
  };
}

test('takes turns, drops a distant peer, and divides by the fastest', async () => {
  const { race, launched, laps } = stage({ ordkit: 20, near: 50, far: 500 });
  const { peers } = await race(2);
  expect(laps.slice(0, 7).join(' ')).toBe('ordkit near far ordkit near ordkit near');
  expect(launched.join(' ')).toBe('ordkit near far ordkit near');
  expect(peers.map(({ name, ratio }) => [name, ratio])).toEqual([
    ['near', 2.5],
    ['far', 25],
  ]);
});

test('the most used peer runs every round, however slow it is', async () => {
  const { race, launched } = stage({ ordkit: 20, near: 50, far: 500 });
  await race(2, 'far');
  expect(launched.join(' ')).toBe('ordkit near far ordkit near far');
});

test('a machine that slows down does not change the ratio', async () => {
  const { race } = stage({ ordkit: 10, near: 11 }, (lap) => (lap < 4 ? 1 : 2));
  expect((await race(1)).peers[0].ratio).toBe(1.1);
});

test('a row without a peer has a time and no ratio', async () => {
  const { ours, peers } = await stage({ ordkit: 10 }).race(2);
  expect(ours.nanoseconds).toBe(10);
  expect(peers).toEqual([]);
});

test('fails when a checksum differs', async () => {
  const { race } = stage({ ordkit: 1, far: 1 }, undefined, { far: '8' });
  await expect(race(1)).rejects.toThrow('job: far gave 8, ordkit 7');
});
