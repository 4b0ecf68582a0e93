import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject, test } from 'vitest';
import { runExample } from '../examples/run-example.js';

/** For each named error: its package, and code in which `from`, that package, throws it. */
const ERRORS = [
  ['EmptyStructureError', 'priority-queue', 'new from.PriorityQueue().dequeue()'],
  ['EmptyStructureError', 'linked-list', 'throw new from.EmptyStructureError()'],
  ['IndexOutOfBoundsError', 'linked-list', 'new from.DoublyLinkedList().insertAt(0, 5)'],
  [
    'QueueClosedError',
    'bucket-queue',
    'const q = from.createPriorityQueue(); q.close(); await q.take()',
  ],
  [
    'QueueFullError',
    'bucket-queue',
    'const q = from.createPriorityQueue({ capacity: 1 }); q.enqueue(1); q.enqueue(2)',
  ],
  ['CycleError', 'graph', 'from.topologicalSort(from.Graph.from([[1, 1]]))'],
  ['IllegalStateException', 'graph', 'from.topologicalSort(from.Graph.from([[1, 1]]))'],
  ['IllegalStateException', 'graph', 'from.topologicalSort(new from.Graph({ directed: false }))'],
  [
    'TimeoutError',
    'lru-cache',
    'await new from.LRUCache({ capacity: 1, loadTimeout: 1 }).getOrLoad(1, () => new Promise(() => {}))',
  ],
  ['SearchLimitError', 'graph', 'from.findPath({ start: 0, goal: 1, neighbors() {}, limit: 0 })'],
  ['TaskError', 'graph', 'await from.runTasks(from.Graph.from([[1, 2]]), () => Promise.reject(0))'],
];

test.each(ERRORS)('%s from %s is an instance of every copy of its class', (name, thrower, fail) => {
  const exporters = new Set(ERRORS.filter(([other]) => other === name).map(([, from]) => from));
  const code = `
    import { createRequire } from 'node:module';
    const builds = async (name) => [
      await import('@ordkit/' + name),
      createRequire(import.meta.url)('@ordkit/' + name),
    ];
    const modules = await Promise.all(${JSON.stringify([...exporters])}.map(builds));
    const copies = modules.flat().map((module) => module.${name});
    new Set(copies).size; // => ${2 * exporters.size}

    for (const from of await builds('${thrower}')) {
      const error = await (async () => { ${fail}; })().catch((thrown) => thrown);
      for (const copy of copies) {
        error instanceof copy; // => true
        new Error() instanceof copy; // => false
      }
    }`;
  // Other test files run at the same time, and would overwrite a script in the shared project.
  const folder = mkdtempSync(join(inject('fullProject'), 'errors-'));
  return runExample({ page: name, line: 1, code }, { folder });
});
