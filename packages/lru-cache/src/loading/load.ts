/** The records of loading. `Lifecycle` changes them. */
import type { Kept } from '../operations.js';
import type { TagLink } from '../tags.js';
import type { EvictionReason, LoadOptions } from '../types.js';

/** Stands for the value of a key that a bulk loader has left out. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

/** Why a load has no value. A stale value may answer for a loader, but not for a callback that threw. */
export interface Failure {
  error: unknown;
  allowsStale: boolean;
}

const NONE: never[] = [];

/** Most lists here get one item, and pushing that onto an empty array would make room for seventeen. */
export function append<T>(list: T[] | undefined, item: T): T[] {
  if (list === undefined || list === NONE) return [item];
  list.push(item);
  return list;
}

/** One call of a loader. A bulk loader's call serves many loads. */
export class LoaderCall<K, V> {
  loads: Load<K, V>[] = NONE;
  /** How many of them are pending. */
  pending = 0;
  /** `starting` lasts until the loader returns, so any call of the cache meanwhile comes from inside it. */
  phase: 'planned' | 'starting' | 'running' | 'settled' = 'planned';
  startTime = 0;
  stopTimer: (() => void) | undefined = undefined;
  /** Called once no load is pending. */
  onEnd: (() => void) | undefined = undefined;
  #controller: AbortController | undefined;

  constructor(
    readonly isBulk: boolean,
    readonly ttl: LoadOptions<K, V>['ttl'],
  ) {}

  /** Made on first use, because a signal is costly and most loaders never ask for it. */
  get controller(): AbortController {
    return (this.#controller ??= new AbortController());
  }

  abort(reason: unknown): void {
    if (this.phase === 'starting' || this.phase === 'running') this.controller.abort(reason);
  }
}

/** The loading of one key. */
export class Load<K, V> {
  /** Until its value arrives, it fails, or nobody wants it. */
  isPending = true;
  /** Whether calls and changes can still find it by its key. */
  isListed = true;
  younger: Load<K, V> | undefined = undefined;
  /** Until it ends, or until a write, a removal or a refresh of its key overtakes it. */
  mayStore = true;
  /** A reload of a stale value goes on without callers, for as long as it may store. */
  isInBackground = false;
  /** Whether the loader has read the old value from its context. */
  hasReadOld = false;
  /** Whether its value has arrived, and neither the cache nor `onEvict` has it. */
  isUnowned = false;
  /** What `onEvict` is told if nobody receives the value. */
  reason: EvictionReason = 'deleted';
  outcome: V | typeof ABSENT = ABSENT;
  failure: Failure | undefined = undefined;
  tags: Set<string> | undefined = undefined;
  lastTagLink: TagLink<Load<K, V>> | undefined = undefined;
  /** Those of the calls of `deleteWhere` since its loader was called. */
  predicates: ((value: V, key: K) => unknown)[] | undefined = undefined;
  /** Those who wait for it, in the order in which they joined. `wanted` counts all who have not failed. */
  firstWait: Wait<K, V> | undefined = undefined;
  lastWait: Wait<K, V> | undefined = undefined;
  wanted = 0;

  constructor(
    readonly key: K,
    /** What the cache had for the key when the load began. */
    readonly old: Kept<V> | undefined,
    readonly call: LoaderCall<K, V>,
    /** An earlier load of the key that is no longer shared, but may store its value if it finishes first. */
    public elder: Load<K, V> | undefined,
  ) {}

  /** Whether this is the old value itself. An equal primitive may be a new one, such as a file descriptor. */
  isOld(value: V): boolean {
    if (this.old === undefined || !Object.is(value, this.old.value)) return false;
    return this.hasReadOld || Object(value) === value;
  }
}

/** A call of the cache that waits for one load. A call for many keys has one of these for each. */
export class Wait<K, V> {
  next: Wait<K, V> | undefined = undefined;
  isDone = false;
  stopWatching: (() => void) | undefined = undefined;

  constructor(
    readonly load: Load<K, V>,
    readonly tags: readonly string[] | undefined,
    readonly resolve: (outcome: V | typeof ABSENT | undefined) => void,
    readonly reject: (error: unknown) => void,
    /** What the call gets if the loader leaves the key out. */
    readonly absent: typeof ABSENT | undefined,
  ) {
    if (load.lastWait === undefined) load.firstWait = this;
    else load.lastWait.next = this;
    load.lastWait = this;
    load.wanted++;
  }
}
