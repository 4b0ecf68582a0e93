import { Graph } from '@ordkit/graph';

/** An imaginary web application: each task with its seconds of work and its prerequisites. */
const TASKS: [name: string, seconds: number, needs: string[]][] = [
  ['install', 2, []],
  ['lint', 3, ['install']],
  ['icons', 3, ['install']],
  ['schema', 3, ['install']],
  ['utils', 2, ['install']],
  ['docs', 4, ['icons']],
  ['widgets', 5, ['icons', 'utils']],
  ['client', 2, ['schema']],
  ['server', 7, ['schema', 'utils']],
  ['ui-tests', 4, ['widgets']],
  ['web-app', 6, ['widgets', 'client']],
  ['api-tests', 3, ['server']],
  ['image', 2, ['server']],
  ['e2e', 4, ['web-app', 'image']],
  ['release', 3, ['e2e', 'ui-tests', 'api-tests']],
];

/** The seconds that each task takes when its result is not cached. */
export const SECONDS = new Map(TASKS.map(([name, seconds]) => [name, seconds]));

/** The tasks, with an edge from each prerequisite to what needs it. */
export const PROJECT = new Graph<string>();
for (const [name, , needs] of TASKS) {
  PROJECT.addVertex(name);
  for (const prerequisite of needs) PROJECT.addDependency(name, prerequisite);
}
