import { Recording } from './recording';

/**
 * One thing that a visitor does, which gives its caption. It may touch nothing but its arguments,
 * because undoing a later step runs it again on a new subject.
 */
export type Step<T> = (subject: T, code: Recording) => string | Promise<string>;

/** Makes the structure, and all else that its picture shows. */
export type Create<T> = (code: Recording) => T | Promise<T>;

/** A session between two steps. */
export interface Moment<T> {
  subject: T;
  code: string[];
  caption: string;
  failed: boolean;
  canUndo: boolean;
}

/** A live structure, and the steps that made it what it is. */
export class Session<T> {
  /** There is none until the subject has been created. */
  moment: Moment<T> | undefined;
  readonly #create: Create<T>;
  readonly #hint: string;
  readonly #listeners = new Set<() => void>();
  #steps: Step<T>[] = [];
  #recording = new Recording();
  /** Some steps take time, and the next must wait for them. */
  #work: Promise<void>;

  constructor(create: Create<T>, hint: string, steps: Step<T>[] = []) {
    this.#create = create;
    this.#hint = hint;
    this.#work = this.#replay(steps);
  }

  /** The steps that have not been taken back. */
  get steps(): readonly Step<T>[] {
    return this.#steps;
  }

  /** Calls the listener at each new moment, until the function that it gives is called. */
  readonly watch = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Does a step. */
  run(step: Step<T>): Promise<void> {
    return this.#queue(async () => {
      this.#steps.push(step);
      this.#publish(await this.#apply(step, this.moment!.subject));
    });
  }

  /** Takes back the last step. O(steps). */
  undo(): Promise<void> {
    return this.#queue(() => this.#replay(this.#steps.slice(0, -1)));
  }

  /** Takes back every step. */
  restart(): Promise<void> {
    return this.#queue(() => this.#replay([]));
  }

  #queue(work: () => Promise<void>): Promise<void> {
    this.#work = this.#work.then(work);
    return this.#work;
  }

  async #replay(steps: Step<T>[]): Promise<void> {
    this.#steps = steps;
    this.#recording = new Recording();
    const subject = await this.#create(this.#recording);
    let outcome = { subject: subject as T, caption: this.#hint, failed: false };
    for (const step of steps) outcome = await this.#apply(step, subject);
    this.#publish(outcome);
  }

  async #apply(step: Step<T>, subject: T): Promise<Omit<Moment<T>, 'code' | 'canUndo'>> {
    try {
      return { subject, caption: await step(subject, this.#recording), failed: false };
    } catch (error) {
      // How a package refuses a call is part of what a visitor comes to see.
      return { subject, caption: String(error), failed: true };
    }
  }

  #publish(outcome: Omit<Moment<T>, 'code' | 'canUndo'>): void {
    this.moment = { ...outcome, code: [...this.#recording.lines], canUndo: this.#steps.length > 0 };
    for (const listener of this.#listeners) listener();
  }
}
