import { expect, test } from 'vitest';
import { PACKAGES } from '../catalogue';
import { FIGURES, racesIn } from './figures';

test('takes the lower of two Nodes, keeps the machine, and leaves out a row without a peer', () => {
  const run = (node: string, tiny: number, usual: number) => ({
    node,
    peers: [
      { name: 'tiny', ratio: tiny },
      { name: 'usual', ratio: usual },
    ],
  });
  const row = {
    package: 'heap',
    group: 'Everyday calls',
    name: 'Job',
    size: 1,
    machine: 'one core',
  };
  const raced = { ...row, mostUsed: 'usual', runs: [run('20', 0.9, 3), run('24', 1.2, 2)] };
  expect(racesIn([raced, { ...row, runs: [{ node: '20', peers: [] }] }])).toMatchObject([
    {
      machine: 'Node 20 and 24 on one core',
      fastest: { name: 'tiny', ratio: 0.9 },
      mostUsed: { name: 'usual', ratio: 2 },
    },
  ]);
});

test('every package has published speeds and a size', () => {
  const names = new Set(Object.keys(PACKAGES));
  expect(new Set(FIGURES.races.map((race) => race.package))).toEqual(names);
  expect(new Set(FIGURES.sizes.map((size) => size.package))).toEqual(names);
});
