import { refuseNumber, refuseType } from '#common/errors.js';
import { escapeKeyPart } from '#common/redis/escape.js';

const LONGEST_NAME = 1000;

/** Gives the Redis key for a task's key, or for the queue itself. */
export type Names = (key: unknown) => string;

/** The braces put all of them in one slot of a Cluster, so that one script can take every limit. */
export function namesOf(name: string): Names {
  const prefix = `{${escapeKeyPart(name)}}:limits:v1:`;
  return (key) =>
    prefix + (key === undefined ? 'queue' : `${typeof key}:${escapeKeyPart(String(key))}`);
}

export function checkName(action: string, key: unknown): void {
  if (typeof key === 'number') return;
  if (typeof key !== 'string')
    refuseType(action, 'with shared limits, a key must be a string or a number', key);
  if (key.length > LONGEST_NAME)
    refuseNumber(action, `a shared key's length must be at most ${LONGEST_NAME}`, key.length);
}
