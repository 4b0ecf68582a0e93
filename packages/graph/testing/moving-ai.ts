import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { dataPath } from '#testing/data.js';
import { Graph, prepareRoutes } from '../src/index.js';
import { weightAlong } from './model.js';

const read = (...parts: string[]): string => readFileSync(dataPath(...parts), 'utf8');

/** A Moving AI map as a graph of cell numbers, or its corner up to `side`. */
export function readGrid(file: string, side = Infinity): { graph: Graph<number>; width: number } {
  const rows = read('grids', file).trim().split(/\r?\n/).slice(4);
  const width = rows[0].length;
  const isFree = (x: number, y: number): boolean => x < side && y < side && rows[y]?.[x] === '.';
  const graph = new Graph<number>({ directed: false });
  for (let y = 0; y < rows.length; y++) {
    for (let x = 0; x < width; x++) {
      for (const [dx, dy] of [
        [1, 0],
        [0, 1],
        [1, 1],
        [-1, 1],
      ]) {
        if (isFree(x, y) && isFree(x + dx, y + dy) && isFree(x + dx, y) && isFree(x, y + dy)) {
          graph.addEdge(y * width + x, (y + dy) * width + x + dx, Math.hypot(dx, dy));
        }
      }
    }
  }
  return { graph, width };
}

/**
 * Checks prepared routes against the published lengths of a map, and returns how many. With `side` it
 * prepares only that corner, and checks the trips that are too short to leave it.
 */
export async function expectPublishedRoutes(file: string, side = Infinity): Promise<number> {
  const { graph, width } = readGrid(file, side);
  const routes = await prepareRoutes(graph);
  const rows = read('grids', `${file}.scen`).trim().split('\n').slice(1);
  let count = 0;
  for (const query of rows) {
    const [x, y, goalX, goalY, optimal] = query.split('\t').slice(4).map(Number);
    if (Math.max(x + goalX, y + goalY) + optimal >= 2 * side) continue;
    count++;
    const { path, distance } = routes.shortestPath(y * width + x, goalY * width + goalX)!;
    expect(Math.abs(distance - optimal), query).toBeLessThan(1e-4);
    expect(weightAlong(graph, path), query).toBeCloseTo(distance, 6);
  }
  return count;
}
