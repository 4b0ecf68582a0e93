import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run } from '../run.js';
import { installRuntime, RUNTIMES } from './runtimes.js';

const folder = inject('projects')['@ordkit/graph'];

const PROGRAMS = {
  'routes-town.mjs': `
    import { Graph } from '@ordkit/graph';
    export const town = new Graph();
    for (let at = 0; at < 400; at++) {
      for (const next of [at - 20, at - 1, at + 1, at + 20]) {
        if (next >= 0 && next < 400) town.addEdge('j' + at, 'j' + next, 0.1 + ((7 * at + next) % 11) / 3);
      }
    }
    const ends = town.vertices().filter((_, place) => place % 37 === 0);
    export const answers = (routes) =>
      JSON.stringify(ends.flatMap((from) => ends.map((to) => routes.shortestPath(from, to))));`,
  'routes-save.mjs': `
    import { prepareRoutes, saveRoutes } from '@ordkit/graph';
    import { writeFileSync } from 'node:fs';
    import { answers, town } from './routes-town.mjs';
    const routes = await prepareRoutes(town);
    writeFileSync('routes.bin', saveRoutes(routes));
    console.log(answers(routes));`,
  'routes-load.mjs': `
    import { loadRoutes } from '@ordkit/graph';
    import { readFileSync } from 'node:fs';
    import { answers, town } from './routes-town.mjs';
    console.log(answers(loadRoutes(town, readFileSync('routes.bin'))));`,
  'routes-save-again.mjs': `
    import { prepareRoutes, saveRoutes } from '@ordkit/graph';
    import { town } from './routes-town.mjs';
    console.log(saveRoutes(await prepareRoutes(town)).join());`,
  'routes-worker.mjs': `
    import { loadRoutes } from '@ordkit/graph';
    import { readFileSync } from 'node:fs';
    import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
    import { answers, town } from './routes-town.mjs';
    if (isMainThread) {
      const bytes = new Uint8Array(readFileSync('routes.bin'));
      const worker = new Worker(new URL(import.meta.url), { workerData: bytes });
      worker.once('message', (text) => {
        console.log(text);
        worker.terminate();
      });
    } else {
      parentPort.postMessage(answers(loadRoutes(town, workerData)));
    }`,
};

let expected: string;

beforeAll(async () => {
  for (const [name, code] of Object.entries(PROGRAMS)) writeFileSync(join(folder, name), code);
  expected = (await run(process.execPath, ['routes-save.mjs'], { cwd: folder })).stdout;
  expect(JSON.parse(expected)).toHaveLength(121);
});

describe.each(RUNTIMES)('on $name $version', (runtime) => {
  async function outputOf(program: string) {
    const binary = await installRuntime(runtime);
    return (await run(binary, [...runtime.flags, program], { cwd: folder })).stdout;
  }

  test('routes that Node saved give the same paths', async () => {
    expect(await outputOf('routes-load.mjs')).toBe(expected);
  });

  test('they do so in a worker too', async () => {
    expect(await outputOf('routes-worker.mjs')).toBe(expected);
  });

  test('the same graph is saved as the same bytes', async () => {
    const saved = readFileSync(join(folder, 'routes.bin'));
    expect(await outputOf('routes-save-again.mjs')).toBe(saved.join());
  });
});
