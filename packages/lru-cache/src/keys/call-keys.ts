import { randomBits } from '#common/random.js';

/** Starts the keys that are made here, so that they differ from any key of a lone argument. */
const MARK = '\0';

/** Whether a lone argument can be the key of its call. */
export function isOwnKey(argument: unknown): boolean {
  return typeof argument !== 'string' || argument.charCodeAt(0) !== MARK.charCodeAt(0);
}

/** Turns the calls of a function into keys, equal only if their parts are equal as the keys of a `Map` are. */
export class CallKeys {
  readonly #ids = new WeakMap<object, string>();
  /** Objects are numbered. With this before the number, a key from another process's dump matches no call. */
  readonly #origin = [Date.now(), randomBits(), randomBits()]
    .map((part) => part.toString(36))
    .join('');
  #lastId = 0;

  ofArguments(args: readonly unknown[]): unknown {
    if (args.length === 1 && isOwnKey(args[0])) return args[0];
    return MARK + args.map((value) => this.encode(value)).join();
  }

  withReceiver(receiver: unknown, key: unknown): string {
    return `${MARK}this ${this.encode(receiver)} ${this.encode(key)}`;
  }

  /** The tag that the results for one key have, whatever their receivers. */
  tagOf(key: unknown): string {
    return `${MARK}call ${this.encode(key)}`;
  }

  private encode(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') {
      // A WeakMap takes only the symbols that are not registered.
      const name = Symbol.keyFor(value);
      if (name !== undefined) return `@${JSON.stringify(name)}`;
    } else if (Object(value) !== value) {
      return String(value);
    }
    let id = this.#ids.get(value as object);
    if (id === undefined)
      this.#ids.set(value as object, (id = `#${this.#origin}.${++this.#lastId}`));
    return id;
  }
}
