import { refuseType } from '#common/errors.js';
import { isPlainJSON, refuseJSON } from '#common/json.js';
import type { Operations } from './operations.js';
import type { SavedEntry } from './slot-table.js';
import { checkTagCount, checkTags, distinctTags } from './tags.js';
import type { CacheDump } from './types.js';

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

/** Checks all of a dump, and gives its entries that are live or may be served as stale. The cache stays as it is. */
export function readDump<K, V>(
  operations: Operations<K, V>,
  dump: CacheDump<K, V>,
): SavedEntry<K, V>[] {
  const version = dump?.version;
  demand(version === 1 || version === 2, 'the dump must be of version 1 or 2', version ?? dump);
  const { time, entries } = dump;
  demand(isTime(time) && Array.isArray(entries), 'the dump needs time and entries', dump);
  const weights = Array.from(entries, (entry) => {
    const hasTimes = isTime(entry?.expires) && isTime(entry.idleExpires);
    demand(hasTimes, 'an entry needs expires and idleExpires', entry);
    if (version === 2) checkTags('load', entry.tags);
    return operations.weigh(entry.key, entry.value);
  });
  if (version === 2) checkTagCount('load', new Set(entries.flatMap(({ tags }) => tags)).size);
  const { ttl, idleTtl, longestStale } = operations.settings;
  const now = time === null ? operations.now() : operations.nowOnAnyClock();
  // A clock that is behind the dump's must not give entries more time than they had left.
  const shift = time === null ? 0 : Math.min(operations.clock!.toTime(0), now - time);
  return entries
    .map(({ key, value, expires, idleExpires, tags }, at) => {
      const end = time === null ? now + ttl : (expires ?? Infinity) + shift;
      const idleEnd = time === null ? Infinity : (idleExpires ?? Infinity) + shift;
      return {
        key,
        value,
        weight: weights[at],
        end,
        deadline: Math.min(end, idleEnd, now + idleTtl),
        tags: version === 2 ? distinctTags(tags) : undefined,
      };
    })
    .filter(({ deadline }) => deadline + longestStale > now);
}
