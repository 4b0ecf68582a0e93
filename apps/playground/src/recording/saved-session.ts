import { Session, type Create, type Step } from './session';
import { loadFromTab, saveInTab } from './tab-storage';

/** Makers of steps, by name. Their arguments must survive JSON. */
export type StepMakers<T> = Record<string, (...given: never[]) => Step<T>>;

/** Does the step that a maker gives for these arguments. */
export type Run<Makers extends StepMakers<never>> = <Name extends keyof Makers & string>(
  name: Name,
  ...given: Parameters<Makers[Name]>
) => void;

type Call = [name: string, ...given: unknown[]];

/**
 * A session that outlasts its page. Its steps are kept in the tab's storage, and done again after
 * a reload.
 */
export class SavedSession<T> extends Session<T> {
  readonly #makers: StepMakers<T>;
  readonly #calls: WeakMap<Step<T>, Call>;

  constructor(name: string, create: Create<T>, hint: string, makers: StepMakers<T>) {
    const key = `steps ${name}`;
    const saved = new Map(load(key, makers).map((call) => [make(makers, call), call]));
    super(create, hint, [...saved.keys()]);
    this.#makers = makers;
    this.#calls = new WeakMap(saved);
    this.watch(() =>
      saveInTab(
        key,
        this.steps.map((step) => this.#calls.get(step)!),
      ),
    );
  }

  /** Does a step by the name of its maker. */
  readonly call = (...call: Call): Promise<void> => {
    const step = make(this.#makers, call);
    this.#calls.set(step, call);
    return this.run(step);
  };
}

/** A maker may give the same step each time, so it is wrapped to have an identity of its own. */
function make<T>(makers: StepMakers<T>, [name, ...given]: Call): Step<T> {
  return (subject, code) => makers[name](...(given as never[]))(subject, code);
}

function load(key: string, makers: object): Call[] {
  const calls = loadFromTab(key);
  const isCall = (call: unknown): call is Call =>
    Array.isArray(call) && Object.hasOwn(makers, call[0]);
  return Array.isArray(calls) && calls.every(isCall) ? calls : [];
}
