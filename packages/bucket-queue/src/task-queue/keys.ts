import { KeyMap } from '#common/key-map.js';
import { NOW, now } from './clock.js';
import { Scope } from './limits/scope.js';
import type { PerKey } from './options.js';
import type { Timetable } from './timetable.js';
import { Key } from './turns/task.js';

/** The keys that have tasks, or whose last starts or pause still matter. */
export class Keys {
  readonly #known = new KeyMap<unknown, Key>();

  constructor(
    /** It may call the user's `perKey`, and may throw. */
    private readonly limitsOf: (action: string, key: unknown) => PerKey,
    private readonly timetable: Pick<Timetable<Key>, 'set' | 'delete'>,
  ) {}

  /** Finds or adds a key. The caller must `release` it. */
  obtain(action: string, value: unknown): Key {
    const key = this.#known.get(value) ?? this.#add(action, value);
    key.users++;
    return key;
  }

  release(key: Key): void {
    key.users--;
    this.forgetIfIdle(key);
  }

  /** Forgets a key without users, or schedules that for when its rate windows and pause have passed. */
  forgetIfIdle(key: Key): void {
    if (key.users > 0) return;
    const { expiresAt } = key.scope;
    if (expiresAt !== NOW && expiresAt > now()) {
      this.timetable.set(key, expiresAt);
    } else {
      this.timetable.delete(key);
      this.#known.delete(key.scope.key);
    }
  }

  #add(action: string, value: unknown): Key {
    const { concurrency, rates, capacity } = this.limitsOf(action, value);
    // `perKey` may itself have used the key.
    let key = this.#known.get(value);
    if (!key)
      this.#known.add(
        action,
        value,
        (key = new Key(new Scope(value, concurrency, rates), capacity)),
      );
    return key;
  }
}
