import { expect, test } from 'vitest';
import { PACKAGES } from '../catalogue';
import { readFigures } from './figures';
import { FIGURES } from './published';

test('reads bold ratios too, and leaves out rows without a peer', () => {
  const page = `Node 20 on 2 cores.

### Everyday calls

| Workload | n | Node 20 | Node 24 | Fastest peer | Package |
| - | - | - | - | - | - |
| Bursts | 1,000 | **0.48** | 1.20 | denque | linked-list |
| Alone | 10 | | | | graph |
`;
  expect(readFigures(page).races).toEqual([
    {
      package: 'linked-list',
      group: 'Everyday calls',
      workload: 'Bursts',
      size: '1,000',
      peer: 'denque',
      ratios: [0.48, 1.2],
    },
  ]);
});

test('every package has published speeds and a size', () => {
  const names = new Set(Object.keys(PACKAGES));
  expect(new Set(FIGURES.races.map((race) => race.package))).toEqual(names);
  expect(new Set(FIGURES.sizes.map((size) => size.package))).toEqual(names);
  expect(FIGURES.races.flatMap(({ ratios }) => ratios).filter(Number.isNaN)).toEqual([]);
});
