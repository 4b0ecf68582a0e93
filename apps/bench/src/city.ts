import { createRandom } from './input.js';

export const SIDE = 256;
export const TRIPS = 30;

export type Trip = readonly [x: number, y: number, goalX: number, goalY: number];

/** A square grid, in which 1 is a building and 0 is open ground, and trips across it. */
export function planCity(): { city: number[][]; trips: Trip[] } {
  const random = createRandom();
  const city = buildCity(random);
  const openPlace = (): [x: number, y: number] => {
    for (;;) {
      const [x, y] = [Math.floor(random() * SIDE), Math.floor(random() * SIDE)];
      if (city[y][x] === 0) return [x, y];
    }
  };
  const trips = Array.from({ length: TRIPS }, () => [...openPlace(), ...openPlace()] as const);
  return { city, trips };
}

/** Rectangular buildings, as 1s, scattered over about a third of the ground. */
export function buildCity(random: () => number, side = SIDE): number[][] {
  const below = (bound: number): number => Math.floor(random() * bound);
  const rows = Array.from({ length: side }, () => new Array<number>(side).fill(0));
  for (let left = (side * side) / 200; left > 0; left--) {
    const [x, y, width, height] = [below(side), below(side), 3 + below(12), 3 + below(12)];
    for (const row of rows.slice(y, y + height)) row.fill(1, x, x + width);
  }
  return rows;
}
