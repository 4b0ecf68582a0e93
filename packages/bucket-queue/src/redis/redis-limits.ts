import { checkFunction } from '#common/checks.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { kindOf, type RedisClient, scriptingOf } from '#common/redis/client.js';
import { SHARING, type Sharing } from '../task-queue/limits/limits.js';
import type { SharedLimits } from '../task-queue/types.js';
import { Link } from './link.js';
import { checkName, namesOf } from './names.js';
import { RemoteLimits } from './remote-limits.js';

/** Options of {@link redisLimits}. */
export interface RedisLimitsOptions {
  /** The name of the limits. All queues that give the same name share their counts. */
  key: string;
  /** The milliseconds after which the slots of a process that has died come back. The default is 30,000. */
  lease?: number | undefined;
  /** Called whenever a call to Redis fails. By default, `console.error` logs the first error of each outage. */
  onError?: ((error: unknown) => void) | undefined;
}

const SHARE = 'share limits';
const OPTIONS: OptionNames<RedisLimitsOptions> = { key: true, lease: true, onError: true };
const SHORTEST_LEASE = 1000;
const LONGEST_LEASE = 86_400_000;

/**
 * Makes the value of a task queue's option `shared`, so that its limits hold across processes. It takes a
 * node-redis or ioredis client, which you open and close yourself. O(1).
 */
export function redisLimits(client: RedisClient, options: RedisLimitsOptions): SharedLimits {
  const scripting = scriptingOf(client, kindOf(SHARE, client));
  checkOptions(SHARE, options, OPTIONS);
  const { key, lease = 30_000, onError } = options;
  if (typeof key !== 'string' || key === '') refuseType(SHARE, 'key must be a name', key);
  checkName(SHARE, key);
  if (!(typeof lease === 'number' && lease >= SHORTEST_LEASE && lease <= LONGEST_LEASE)) {
    const rule = `lease must be from ${SHORTEST_LEASE} to ${LONGEST_LEASE} milliseconds`;
    refuseNumber(SHARE, rule, lease);
  }
  if (onError !== undefined) checkFunction(SHARE, 'onError', onError);
  const sharing: Sharing = {
    checkKey: checkName,
    open: (local, queue, listener) =>
      new RemoteLimits(
        local,
        queue,
        listener,
        new Link(scripting, key, lease, onError),
        namesOf(key),
      ),
  };
  return { [Symbol.toStringTag]: 'SharedLimits', [SHARING]: sharing } as SharedLimits;
}
