import { KeyMap } from '#common/key-map.js';
import type { KeyTurns } from './key-turns.js';
import { Lane } from './lane.js';
import { Limits } from './limits.js';
import { NOW } from './rate-window.js';
import { UNSCHEDULED, type Timetable } from './timetable.js';
import type { RateLimit } from './types.js';

/** The `perKey` option, checked and with its default filled in. */
export interface PerKey {
  readonly concurrency: number;
  readonly rate: RateLimit | undefined;
}

/** What the queue knows about one tenant or host. */
export class Key {
  /** Its tasks that are delayed, waiting or running. */
  taskCount = 0;
  /** By rank. A lane is made when it is first needed. */
  readonly lanes: (Lane | undefined)[] = [];
  /** The lane that has the key's next start. Set once this key's limits have held a lane back. */
  claimant: Lane | undefined = undefined;
  /** Only with weights, and only once tasks of this key have waited at two levels together. */
  turns: KeyTurns | undefined = undefined;
  /** A key is in the timetable until its limits may allow a start, or until it can be forgotten. */
  slot = UNSCHEDULED;

  constructor(
    readonly value: unknown,
    readonly limits: Limits,
  ) {}

  laneAt(rank: number): Lane {
    return (this.lanes[rank] ??= new Lane(rank, this));
  }
}

/** The keys that have tasks, or whose last starts or pause still matter. */
export class Keys {
  readonly #known = new KeyMap<unknown, Key>();
  readonly #perKey: PerKey;
  readonly #timetable: Pick<Timetable<Key>, 'set' | 'delete'>;

  constructor(perKey: PerKey, timetable: Pick<Timetable<Key>, 'set' | 'delete'>) {
    this.#perKey = perKey;
    this.#timetable = timetable;
  }

  /** Finds or adds a key. The caller then gives it a task, or calls `forgetIfIdle`. */
  obtain(action: string, value: unknown): Key {
    let key = this.#known.get(value);
    if (!key) {
      key = new Key(value, new Limits(this.#perKey.concurrency, this.#perKey.rate));
      this.#known.add(action, value, key);
    }
    return key;
  }

  /** Forgets a key without tasks, or schedules that for when its rate window and pause have passed. */
  forgetIfIdle(key: Key): void {
    if (key.taskCount > 0) return;
    const { expiresAt } = key.limits;
    if (expiresAt !== NOW && expiresAt > performance.now()) {
      this.#timetable.set(key, expiresAt);
    } else {
      this.#timetable.delete(key);
      this.#known.delete(key.value);
    }
  }
}
