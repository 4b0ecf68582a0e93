import { LRUCache } from '@ordkit/lru-cache';
import { useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { counted, excerpt } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { Departed } from '../ui/departed';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const CAPACITIES = [2, 3, 4, 5, 6];
const TAGS = ['shop', 'articles'];
const INITIAL = [
  ['/home', 'shop'],
  ['/pricing', 'shop'],
  ['/docs', 'articles'],
  ['/blog', 'articles'],
];
const TTL_SECONDS = 60;
const WAIT_SECONDS = 20;

/** Each key maps to the time it was stored, which the picture turns into the life it has left. */
interface Shelf {
  cache: LRUCache<string, number>;
  capacity: number;
  clock: { now: number };
  evicted: string[];
}

function create(code: Recording): Shelf {
  const [capacity, ttl] = [INITIAL.length, TTL_SECONDS * 1000];
  const evicted: string[] = [];
  const onEvict = (key: string, _: number, reason: string): void => {
    if (reason !== 'replaced') evicted.push(`${key} (${reason})`);
  };
  code.imports('LRUCache', 'lru-cache');
  const clock = code.do('const clock = { now: 0 }', () => ({ now: 0 }));
  const cache = code.do(
    js`const cache = new LRUCache<string, number>({\n  capacity: ${capacity},\n  ttl: ${ttl},\n  now: () => clock.now,\n})`,
    () => new LRUCache<string, number>({ capacity, ttl, now: () => clock.now, onEvict }),
  );
  const shelf = { cache, capacity, clock, evicted };
  for (const [key, tag] of INITIAL) store(shelf, code, key, tag);
  return shelf;
}

function store({ cache, clock }: Shelf, code: Recording, key: string, tag: string): void {
  const tags = [tag];
  code.do(js`cache.put(${key}, clock.now, { tags: ${tags} })`, () =>
    cache.put(key, clock.now, { tags }),
  );
}

/** A step whose caption also names what left the cache. */
function watched(step: (shelf: Shelf, code: Recording) => string): Step<Shelf> {
  return (shelf, code) => {
    const before = shelf.evicted.length;
    const story = step(shelf, code);
    const gone = shelf.evicted.slice(before);
    return gone.length > 0 ? `${story} Evicted: ${gone.join(', ')}.` : story;
  };
}

const put = (key: string, tag = TAGS[0]): Step<Shelf> =>
  watched((shelf, code) => {
    store(shelf, code, key, tag);
    return `${excerpt(key)} went in at the front, with the tag ${tag}.`;
  });

const deleteTag =
  (tag: string): Step<Shelf> =>
  ({ cache }, code) => {
    const count = code.show(js`cache.deleteTag(${tag})`, () => cache.deleteTag(tag));
    return `Deleted ${counted(count, 'entry', 'entries')} with the tag ${tag}.`;
  };

const get = (key: string): Step<Shelf> =>
  watched(({ cache }, code) => {
    const isHit = code.show(js`cache.get(${key})`, () => cache.get(key)) !== undefined;
    return isHit
      ? `A hit: ${excerpt(key)} is now the most recent.`
      : `A miss: ${excerpt(key)} is not cached.`;
  });

const wait = watched(({ cache, clock }, code) => {
  code.do(js`clock.now += ${WAIT_SECONDS * 1000}`, () => (clock.now += WAIT_SECONDS * 1000));
  code.do('cache.purge()', () => cache.purge());
  return `${WAIT_SECONDS} seconds passed.`;
});

const resize = (capacity: number): Step<Shelf> =>
  watched((shelf, code) => {
    code.do(js`cache.resize(${capacity})`, () => shelf.cache.resize(capacity));
    shelf.capacity = capacity;
    return `The cache now has room for ${capacity}.`;
  });

const STEPS = { put, get, deleteTag, resize, wait: () => wait };

function Stage({ subject: shelf, run }: StageProps<Shelf, typeof STEPS>): ReactNode {
  const key = useName('Key', '/about');
  const { cache, clock, evicted } = shelf;
  const [tag, setTag] = useState(TAGS[0]);
  const { entries } = cache.dump();
  const { hits, misses } = cache.stats;
  return (
    <Scene
      controls={
        <Toolbar onSubmit={key.use((text) => run('put', text, tag))}>
          {key.field}
          <Choice label="Tag" options={TAGS} value={tag} onChange={setTag} />
          <Submit>put</Submit>
          <Action onClick={key.use((text) => run('get', text))}>get</Action>
          <Action onClick={() => run('deleteTag', tag)}>deleteTag</Action>
          <Action onClick={() => run('wait')}>wait {WAIT_SECONDS} s</Action>
          <Choice
            label="Capacity"
            options={CAPACITIES}
            value={shelf.capacity}
            onChange={(next) => run('resize', next)}
          />
        </Toolbar>
      }
    >
      <p className="note">
        From the most recently used to the least. So far {counted(hits, 'hit')} and{' '}
        {counted(misses, 'miss', 'misses')}.
      </p>
      <MovingList className="shelf" label="Entries, most recent first">
        {entries.map(({ key: cachedKey, value: storedAt, tags }, index) => {
          const secondsLeft = TTL_SECONDS - (clock.now - storedAt) / 1000;
          const isLast = index === shelf.capacity - 1;
          return (
            <li key={`key ${cachedKey}`}>
              <button
                className={isLast ? 'doomed' : undefined}
                onClick={() => run('get', cachedKey)}
              >
                <small>
                  {isLast ? 'next to go' : index === 0 ? 'most recent' : `number ${index + 1}`}
                </small>
                <bdi>{cachedKey}</bdi>
                <small>tag: {tags?.join(', ')}</small>
                <span className="bar" style={{ width: `${(100 * secondsLeft) / TTL_SECONDS}%` }} />
                <small>{secondsLeft} s to live</small>
              </button>
            </li>
          );
        })}
        {Array.from({ length: shelf.capacity - entries.length }, (_, index) => (
          <li key={index} className="free note">
            free
          </li>
        ))}
      </MovingList>
      <Departed label="Removed" names={evicted} />
    </Scene>
  );
}

/** The cache as a shelf in order of use. */
export const LRU_CACHE: Exhibit<Shelf, typeof STEPS> = {
  name: 'LRUCache',
  headline: 'Keep what is used, drop what is not',
  summary:
    'Each use moves an entry to the front. A full cache evicts an expired entry, or else the entry at the back. Deleting a tag removes every entry that has it.',
  hint: 'The cache is full. Click the last entry to rescue it, then put a new key.',
  costs: { 'get, put, delete': 'O(1)', deleteTag: 'O(removed)', entries: 'O(n)' },
  create,
  steps: STEPS,
  Stage,
};
