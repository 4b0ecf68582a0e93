import { checkFunction, checkOptions, isOptionsObject } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { cannot, refuseNumber, refuseType } from '#common/errors.js';
import type { RunTasksOptions } from '../types.js';
import type { Need } from './lane.js';
import { Resource } from './resource.js';

/** Calls the user's `needs` for a task, and checks the answer. The result is sorted by resource. */
export type NeedsReader<T> = (action: string, vertex: T) => Need[];

/**
 * Checks the options `resources` and `needs`, and gives `undefined` if the run does not use them.
 * Callers may pass wider objects, so one of the two names alone, where it can have no effect, is
 * taken to be the caller's own.
 */
export function needsReader<T>(
  action: string,
  { resources: limits, needs }: RunTasksOptions<T>,
): NeedsReader<T> | undefined {
  if (needs === undefined) return undefined;
  if (limits === undefined && typeof needs !== 'function') return undefined;
  checkFunction(action, 'needs', needs);
  const resources = readResources(action, limits);
  return (taskAction, vertex) => readNeeds(taskAction, resources, vertex, needs(vertex));
}

function readResources(action: string, limits: object = {}): Map<string, Resource> {
  checkOptions(action, limits, 'resources');
  const resources = new Map<string, Resource>();
  for (const [name, limit] of Object.entries(limits)) {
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
  // The promise of an async function would otherwise pass for a task that needs nothing.
  if (!isOptionsObject(amounts) || typeof (amounts as { then?: unknown }).then === 'function') {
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
  return needs.sort((a, b) => a.resource.id - b.resource.id);
}

function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0;
}
