/**
 * Unknown options are never refused, because callers pass wider objects. One gets a warning only if
 * all agrees that it was meant for us: its name is close, its value has the right type, and the
 * option that it resembles is not given. The production build replaces each `new KnownOptions` with
 * an `OptionsCheck`, so nothing here may throw or change a result.
 */
import { NO_OPTIONS, OptionsCheck } from './options-check.js';

export { NO_OPTIONS };

type TypeName = 'boolean' | 'function' | 'number' | 'object' | 'string';
export type Kind = TypeName | readonly TypeName[];

/** The option that a peer's name stands for, and the type of the peer's value if it is another. */
type Meaning = readonly [option: string, kind?: Kind];

/** In a shorter name, one changed letter is too often another word: `ties`, `tier`. */
const SHORTEST_FUZZY_NAME = 5;
/** How many unknown names are remembered, so that a wide object is cheap to pass again. */
const MOST_REMEMBERED = 256;

/** The options of one constructor or call. */
export class KnownOptions<Options> extends OptionsCheck {
  readonly #kinds: Record<string, Kind>;
  readonly #names: string[];
  readonly #peerNames: Record<string, Meaning>;
  readonly #meanings = new Map<string, Meaning | null>();
  readonly #reported = new Set<string>();

  constructor(
    kinds: Record<keyof Options, Kind>,
    peerNames: Record<string, readonly [option: keyof Options & string, kind?: Kind]> = {},
  ) {
    super();
    this.#kinds = kinds;
    this.#names = Object.keys(kinds);
    this.#peerNames = peerNames;
  }

  /** Throws unless `options` is an options object, and warns once of each misspelt name. */
  override check(action: string, options: unknown, name?: string): void {
    if (options === NO_OPTIONS) return;
    super.check(action, options, name);
    try {
      for (const key in options as object) {
        if (!this.#names.includes(key))
          this.#consider(action, options as Record<string, unknown>, key);
      }
    } catch {
      // A hint must not fail the call, whatever a getter or a replaced console does.
    }
  }

  #consider(action: string, options: Record<string, unknown>, key: string): void {
    const meaning = this.#meaningOf(key);
    if (meaning === null || this.#reported.has(key)) return;
    const [option, kind = this.#kinds[option]] = meaning;
    const value = options[key];
    const fits = value !== null && [kind].flat().includes(typeof value as TypeName);
    if (!fits || options[option] !== undefined) return;
    this.#reported.add(key);
    console.warn(`ordkit: the option "${key}" is ignored (${action}). Did you mean "${option}"?`);
  }

  #meaningOf(key: string): Meaning | null {
    let meaning = this.#meanings.get(key);
    if (meaning === undefined) {
      const near = this.#names.find((name) => isSlipOf(simplified(name), simplified(key)));
      meaning = near === undefined ? null : [near];
      if (Object.hasOwn(this.#peerNames, key)) meaning = this.#peerNames[key];
      if (this.#meanings.size < MOST_REMEMBERED) this.#meanings.set(key, meaning);
    }
    return meaning;
  }
}

/** Without case, and without the joints of `idle_ttl`. A leading `_` marks a private field, and stays. */
function simplified(name: string): string {
  return name.toLowerCase().replace(/([a-z])[-_]/g, '$1');
}

/** Whether `typed` is `name` but for one slip after the first letter. */
function isSlipOf(name: string, typed: string): boolean {
  if (name === typed) return true;
  let at = 0;
  while (name[at] === typed[at]) at++;
  if (at === 0) return false;
  const restsAgree = (inName: number, inTyped: number): boolean =>
    name.slice(at + inName) === typed.slice(at + inTyped);
  const isSwap = name[at] === typed[at + 1] && name[at + 1] === typed[at] && restsAgree(2, 2);
  if (name.length < SHORTEST_FUZZY_NAME) return isSwap;
  return isSwap || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}
