import { refuseType } from '#common/errors.js';
import { isPlainJSON, refuseJSON } from '#common/json.js';
import type { Operations } from './operations.js';
import type { SavedEntry } from './slot-table.js';
import { checkTagCount, checkTags, distinctTags } from './tags.js';
import type { CacheDump } from './types.js';

type DumpEntry<K, V> = CacheDump<K, V>['entries'][number];

function isTime(time: unknown): boolean {
  return time === null || Number.isFinite(time);
}

function demand(isMet: boolean, rule: string, received: unknown): void {
  if (!isMet) refuseType('load', rule, received);
}

/** The entries as plain data. It is version 1 unless one has tags. */
export function writeDump<K, V>(
  operations: Operations<K, V>,
  includeStale: boolean,
): CacheDump<K, V> {
  const { policy, table } = operations.current();
  const { clock } = operations;
  const readingAt = (time: number): number | null =>
    time < Infinity ? clock!.toReading(time) : null;
  const now = clock?.toTime(clock.reading) ?? 0;
  const slots = includeStale
    ? table.slots().filter((slot) => table.isUsable(slot, now))
    : policy.toArray();
  const saved = slots.map((slot) => table.save(slot));
  const version = saved.some(({ tags }) => tags !== undefined) ? 2 : 1;
  const entries = saved.map(({ key, value, end, deadline, tags = [] }) => {
    const entry = {
      key,
      value,
      expires: readingAt(end),
      idleExpires: deadline < end ? readingAt(deadline) : null,
    };
    return guardKey(version === 1 ? entry : { ...entry, tags: [...tags] });
  });
  return { version, time: clock?.reading ?? null, entries };
}

/**
 * JSON would bring a Date back as a string and NaN as `null`, and those are other keys. The dump itself
 * may go elsewhere, as to `structuredClone`, so only writing the entry as JSON throws.
 */
function guardKey<Entry extends { key: unknown }>(entry: Entry): Entry {
  if (entry.key === undefined || isPlainJSON(entry.key)) return entry;
  return Object.defineProperty(entry, 'toJSON', { value: checkedEntry });
}

/** The key is checked again, because the user may have converted it since. */
function checkedEntry(this: { key: unknown }): object {
  return isPlainJSON(this.key) ? this : refuseJSON("the key of a cache's entry", this.key);
}

/**
 * Checks all of a dump, and gives the entries that the cache will keep, the most valuable first. The cache
 * stays as it is. The dump may be far larger than the cache, so nothing is made for its other entries.
 */
export function readDump<K, V>(
  operations: Operations<K, V>,
  dump: CacheDump<K, V>,
): SavedEntry<K, V>[] {
  checkDump(dump);
  const { version, time, entries } = dump;
  const { ttl, idleTtl, longestStale } = operations.settings;
  const now = time === null ? operations.now() : operations.nowOnAnyClock();
  // A clock that is behind the dump's must not give entries more time than they had left.
  const shift = time === null ? 0 : Math.min(operations.clock!.toTime(0), now - time);
  const endOf = ({ expires }: DumpEntry<K, V>): number =>
    time === null ? now + ttl : (expires ?? Infinity) + shift;
  const deadlineOf = (entry: DumpEntry<K, V>): number => {
    const idleEnd = time === null ? Infinity : (entry.idleExpires ?? Infinity) + shift;
    return Math.min(endOf(entry), idleEnd, now + idleTtl);
  };

  const kept = new Room(operations);
  const offer = (entry: DumpEntry<K, V>): boolean =>
    kept.offer(entry, endOf(entry), deadlineOf(entry), version === 2 ? entry.tags : undefined);
  // The live entries come first. A dump lists its stale ones oldest first, so they go in from the end.
  const hasRoom = entries.every((entry) => deadlineOf(entry) <= now || offer(entry));
  for (let at = entries.length - 1; hasRoom && at >= 0; at--) {
    const deadline = deadlineOf(entries[at]);
    if (deadline <= now && deadline + longestStale > now && !offer(entries[at])) break;
  }
  checkTagCount('load', kept.tags.size);
  return kept.entries;
}

function checkDump<K, V>(dump: CacheDump<K, V>): void {
  const version = dump?.version;
  demand(version === 1 || version === 2, 'the dump must be of version 1 or 2', version ?? dump);
  demand(isTime(dump.time) && Array.isArray(dump.entries), 'the dump needs time and entries', dump);
  for (const entry of dump.entries) {
    const hasTimes = isTime(entry?.expires) && isTime(entry.idleExpires);
    demand(hasTimes, 'an entry needs expires and idleExpires', entry);
    if (version === 2) checkTags('load', entry.tags);
  }
}

/** Takes entries until they fill the cache. */
class Room<K, V> {
  readonly entries: SavedEntry<K, V>[] = [];
  readonly tags = new Set<string>();
  readonly #keys = new Set<K>();
  #weight = 0;

  constructor(private readonly operations: Operations<K, V>) {}

  /** Tells whether there may be room for more. */
  offer(
    { key, value }: DumpEntry<K, V>,
    end: number,
    deadline: number,
    tags: string[] | undefined,
  ): boolean {
    const { operations } = this;
    if (this.entries.length === operations.settings.capacity) return false;
    if (this.#keys.has(key)) return true;
    const weight = operations.weigh(key, value);
    if (!operations.fits(weight)) return true;
    if (!operations.fits((this.#weight += weight))) return false;
    this.#keys.add(key);
    tags?.forEach((tag) => this.tags.add(tag));
    this.entries.push({ key, value, weight, end, deadline, tags: distinctTags(tags) });
    return true;
  }
}
