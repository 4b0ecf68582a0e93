import { checkFunction, checkSignal } from '#common/checks.js';
import { throwCollected } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { printable } from '#common/printable.js';
import { reportUncaught } from '#common/uncaught.js';
import { QueueClosedError, QueueFullError } from '../errors.js';
import { checkLimit, readLevels } from '../levels/settings.js';
import type { Priority, RequiredLevels } from '../levels/types.js';
import { opaquePrototype } from '../opaque.js';
import { LevelStore } from './level-store.js';
import { Listeners } from './listeners.js';
import { takeEach } from './take-each.js';
import type { LevelQueue, LevelQueueOptions, QueueItem, WaitOptions } from './types.js';
import { Waiters, type Waiter } from './waiters.js';

const CREATE = 'create a level queue';
const PROTOTYPE = /* @__PURE__ */ opaquePrototype('LevelQueue');

const OPTIONS: OptionNames<LevelQueueOptions> = {
  levels: true,
  defaultPriority: true,
  weights: true,
  now: true,
  capacity: true,
};

const WAIT_OPTIONS: OptionNames<WaitOptions> = { signal: true };

/**
 * Creates a queue over named levels, which are `high`, `medium` and `low` by default. TypeScript
 * infers all type arguments or none, so with your own `levels`, write both:
 * `createLevelQueue<Job, 'paid' | 'free'>({ levels: ['paid', 'free'] })`. O(levels).
 */
export function createLevelQueue<T, const Level extends string = Priority>(
  ...args: unknown extends RequiredLevels<Level>
    ? [options?: LevelQueueOptions<Level>]
    : [options: LevelQueueOptions<Level> & RequiredLevels<Level>]
): LevelQueue<T, NoInfer<Level>> {
  // The queue checks each level at run time, so it only ever holds those of `options`.
  return buildLevelQueue<T>(args[0]) as LevelQueue<T, Level>;
}

function buildLevelQueue<T>(
  options: LevelQueueOptions<string> = NO_OPTIONS,
): LevelQueue<T, string> {
  type Item = QueueItem<T, string>;
  type Put = Waiter<Item> & { data: T; priority: string; rank: number };
  checkOptions(CREATE, options, OPTIONS);
  const { now = () => Date.now(), capacity = Infinity } = options;
  checkFunction(CREATE, 'now', now);
  checkLimit(CREATE, 'capacity', capacity);
  const { names, defaultRank, weights, rankOf } = readLevels(CREATE, options);
  const defaultPriority = names[defaultRank];
  const store = new LevelStore<Item>(names.length, weights);
  const takes = new Waiters<Waiter<Item>>();
  const puts = new Waiters<Put>();
  const listeners = new Listeners<Item>();
  let lastId = 0;
  let isClosed = false;
  let isRefilling = false;

  /** Room that waiting puts are about to get is not free. */
  const isFull = (): boolean => store.size >= capacity || puts.size > 0;

  function insert(data: T, priority: string, rank: number): Item {
    const item = { data, priority, enqueuedAt: now(), id: `q_${++lastId}` };
    const take = takes.next();
    if (take) take.resolve(item);
    else store.add(item.id, rank, item);
    return item;
  }

  /** A `put` whose item is queued must resolve, or its producer would send the item again. */
  function insertForPut(data: T, priority: string, rank: number): Item {
    const item = insert(data, priority, rank);
    listeners.notify(item).forEach(reportUncaught);
    return item;
  }

  /** Gives free room to the waiting puts. A listener that dequeues must not make this recurse. */
  function refill(): void {
    if (puts.size === 0 || isRefilling) return;
    isRefilling = true;
    for (let put; store.size < capacity && (put = puts.next());) {
      try {
        put.resolve(insertForPut(put.data, put.priority, put.rank));
      } catch (error) {
        put.reject(error);
      }
    }
    isRefilling = false;
  }

  function dequeue(): Item | undefined {
    const item = store.dequeue();
    refill();
    return item;
  }

  // No member uses `this`, so each can be passed around on its own.
  const queue: LevelQueue<T, string> = {
    get size() {
      return store.size;
    },
    get isEmpty() {
      return store.size === 0;
    },
    get isClosed() {
      return isClosed;
    },
    enqueue(data, priority = defaultPriority) {
      checkNoExtra('enqueue', 'it takes no options, but put does', arguments[2]);
      const rank = rankOf('enqueue', priority);
      if (isClosed) throw new QueueClosedError('enqueue');
      if (isFull()) throw new QueueFullError(capacity);
      const item = insert(data, priority, rank);
      throwCollected(listeners.notify(item));
      return item;
    },
    put: (data, priority = defaultPriority, putOptions = NO_OPTIONS) =>
      new Promise((resolve, reject) => {
        const rank = rankOf('put', priority);
        checkOptions('put', putOptions, WAIT_OPTIONS);
        const { signal } = putOptions;
        checkSignal('put', signal);
        if (signal?.aborted) reject(signal.reason);
        else if (isClosed) reject(new QueueClosedError('enqueue'));
        else if (isFull()) puts.add({ resolve, reject, signal, data, priority, rank });
        else resolve(insertForPut(data, priority, rank));
      }),
    sizeOf: (level) => store.sizeOf(rankOf('count a level', level)),
    dequeue,
    peek: () => store.peek(),
    get: (id) => store.get(id),
    remove(id) {
      const wasQueued = store.remove(id);
      refill();
      return wasQueued;
    },
    updatePriority: (id, priority) =>
      store.changeRank(id, rankOf('update a priority', priority), (item) => ({
        ...item,
        priority,
      })),
    moveBefore: (id, beforeId) => store.moveBefore(id, beforeId),
    moveToEnd: (id) => store.moveToEnd(id),
    onEnqueue: (listener) => listeners.add(listener),
    take: (takeOptions = NO_OPTIONS) =>
      new Promise((resolve, reject) => {
        checkOptions('take', takeOptions, WAIT_OPTIONS);
        const { signal } = takeOptions;
        checkSignal('take', signal);
        if (signal?.aborted) reject(signal.reason);
        else if (store.size > 0) resolve(dequeue()!);
        else if (isClosed) reject(new QueueClosedError('take'));
        else takes.add({ resolve, reject, signal });
      }),
    close() {
      isClosed = true;
      takes.close('take');
      puts.close('enqueue');
    },
    clear() {
      store.clear();
      refill();
    },
    toArray: () => store.toArray(),
    toJSON: () => store.toArray(),
    *drain() {
      while (store.size > 0) yield dequeue()!;
    },
    [Symbol.iterator]: () => store.toArray().values(),
    [Symbol.asyncIterator]: () => takeEach(queue.take),
  };
  Object.setPrototypeOf(queue, PROTOTYPE);
  return printable(queue, 'LevelQueue');
}
