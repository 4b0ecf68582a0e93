import type { Kept } from '../operations.js';
import type { TagLink } from '../tags.js';
import type { EvictionReason, LoadOptions } from '../types.js';
import type { Caller } from './caller.js';
import type { LoaderCall } from './loader-call.js';
import { SmallSet } from './small-set.js';

/**
 * Where a load stands. Only `Lifecycle` changes it.
 *
 *     current ----> overtaken      a write, a removal or a refresh of its key
 *     either  ----> ended          it fails, times out or is left out, or nobody wants the value
 *     any of these ----> kept      its value arrives, and the cache stores it or had it before
 *     any of these ----> unowned   its value arrives, and is not stored
 *     unowned ----> reported       no caller is left to receive the value
 *
 * Only a current load may store its value, and a key has at most one.
 */
export type LoadState = 'current' | 'overtaken' | 'ended' | 'kept' | 'unowned' | 'reported';

/** The loading of one key, and the callers who wait for it. */
export class Load<K, V> {
  state: LoadState = 'current';
  /** A reload of a stale value goes on without callers, for as long as it is current. */
  isInBackground = false;
  /** What `onEvict` is told if nobody receives the value. */
  reason: EvictionReason = 'deleted';
  /** Set once it has arrived. */
  value: V | undefined;
  /** Whether the loader has read the old value from its context. */
  hasReadOld = false;
  /** The tags of all who have asked for it. While it is current, `lastTagLink` leads to them too. */
  tags: Set<string> | undefined;
  lastTagLink: TagLink<Load<K, V>> | undefined;
  readonly callers = new SmallSet<Caller<K, V>>();

  constructor(
    readonly key: K,
    readonly ttl: LoadOptions<K, V>['ttl'],
    /** What the cache had for the key when the load began. */
    readonly old: Kept<V> | undefined,
    readonly call: LoaderCall<K, V>,
  ) {}

  get isPending(): boolean {
    return this.state === 'current' || this.state === 'overtaken';
  }

  /** Whether this is the old value itself. An equal primitive may be a new one, such as a file descriptor. */
  isOld(value: V): boolean {
    if (this.old === undefined || !Object.is(value, this.old.value)) return false;
    return this.hasReadOld || Object(value) === value;
  }
}
