import { startTimer } from '#common/timer.js';
import type { Load } from './load.js';

/** One call of a loader, with its signal and its timer. A bulk loader's call serves many loads. */
export class LoaderCall<K, V> {
  readonly loads: Load<K, V>[] = [];
  /** `starting` lasts until the loader returns, so any call of the cache meanwhile comes from inside it. */
  phase: 'planned' | 'starting' | 'running' | 'settled' = 'planned';
  #pending = 0;
  #controller: AbortController | undefined;
  #stopTimer: (() => void) | undefined;

  add(load: Load<K, V>): void {
    this.loads.push(load);
    this.#pending++;
  }

  /** Whether any of its loads is pending. */
  get isWanted(): boolean {
    return this.#pending > 0;
  }

  /** One of its loads is no longer pending. */
  endOne(): void {
    if (--this.#pending === 0) this.#stopTimer?.();
  }

  limitTime(timeout: number, onTimeout: () => void): void {
    if (timeout < Infinity) this.#stopTimer = startTimer(timeout, onTimeout);
  }

  /** Calls the loader. Exactly one of the two handlers follows, in a later microtask. */
  run<Result>(
    loader: (context: { signal: AbortSignal }) => Result | PromiseLike<Result>,
    onResult: (result: Result) => void,
    onError: (error: unknown) => void,
  ): void {
    const settle =
      <T>(handle: (outcome: T) => void) =>
      (outcome: T): void => {
        this.phase = 'settled';
        handle(outcome);
      };
    this.phase = 'starting';
    try {
      // A promise with a faulty `then` throws here too, and must not leave its key waiting.
      Promise.resolve(loader(this.createContext())).then(settle(onResult), settle(onError));
    } catch (error) {
      Promise.reject(error).catch(settle(onError));
    }
    if (this.phase === 'starting') this.phase = 'running';
  }

  abort(reason: unknown): void {
    if (this.phase !== 'settled') this.controller().abort(reason);
  }

  private controller(): AbortController {
    return (this.#controller ??= new AbortController());
  }

  private createContext(): { signal: AbortSignal } {
    let replacement: AbortSignal | undefined;
    const ownSignal = (): AbortSignal => this.controller().signal;
    return {
      // A signal is costly to make, and most loaders never ask for it.
      get signal(): AbortSignal {
        return replacement ?? ownSignal();
      },
      set signal(signal: AbortSignal) {
        replacement = signal;
      },
    };
  }
}
