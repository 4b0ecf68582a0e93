import { checkFunction } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { cannot, refuseNumber, refuseType } from '#common/errors.js';
import { checkRecord, isRecord } from '#common/options.js';
import type { RunTasksOptions } from '../types.js';
import type { Need } from './lane.js';
import { Resource } from './resource.js';

/** Calls the user's `needs` for a task, and checks the answer. Equal needs come in equal order. */
export type NeedsReader<T> = (action: string, vertex: T) => Need[];

/** Checks the options `resources` and `needs`, and gives `undefined` if the run has neither. */
export function needsReader<T>(
  action: string,
  { resources: limits, needs }: RunTasksOptions<T>,
): NeedsReader<T> | undefined {
  if (limits === undefined && needs === undefined) return undefined;
  // Either one alone would limit nothing.
  checkFunction(action, 'with resources, needs', needs);
  checkRecord(action, 'with needs, resources', limits);
  const resources = readResources(action, limits!);
  return (taskAction, vertex) => readNeeds(taskAction, resources, vertex, needs!(vertex));
}

function readResources(action: string, limits: object): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  // Ids break ties, and the order of the keys must not change the schedule.
  for (const [name, limit] of Object.entries(limits).sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (limit === undefined) continue;
    if (!isAmount(limit)) {
      refuseNumber(action, `the limit of ${describe(name)} must be a non-negative number`, limit);
    }
    resources.set(name, new Resource(resources.size, limit));
  }
  return resources;
}

function readNeeds(
  action: string,
  resources: Map<string, Resource>,
  vertex: unknown,
  amounts: unknown = {},
): Need[] {
  if (!isRecord(amounts)) {
    refuseType(action, `the needs of ${describe(vertex)} must be an object of amounts`, amounts);
  }
  const needs: Need[] = [];
  for (const [name, amount] of Object.entries(amounts)) {
    if (amount === undefined) continue;
    const resource = resources.get(name);
    if (!resource) {
      const rule = `what ${describe(vertex)} needs must be listed in resources`;
      throw new RangeError(cannot(action, rule, name));
    }
    if (!isAmount(amount) || amount > resource.limit) {
      const subject = `the need of ${describe(vertex)} for ${describe(name)}`;
      refuseNumber(action, `${subject} must be a number from 0 to ${resource.limit}`, amount);
    }
    if (amount > 0 && resource.limit < Infinity) needs.push({ resource, amount });
  }
  // A task waits at the first of its equal shortages. In a scrambled order, one that waits for k
  // locks is woken about log k times, even if they are released in the order of their names.
  return needs.sort((a, b) => scramble(a.resource.id) - scramble(b.resource.id));
}

/** A number that is unrelated to the order of the ids. */
function scramble(id: number): number {
  let hash = Math.imul(id + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0x9e3779b1);
}

function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0;
}
