import type { Reloader } from '../types.js';
import { startTimeout } from './timeout.js';

/** What becomes of a load. Exactly one of these is called. */
export interface Outcomes<V> {
  /** What it throws goes to the callers. */
  onValue(value: V): void;
  /** Gives the callers a value after all, or throws. */
  onError(error: unknown): V;
  /** Nobody wants the value any more. */
  onAbandon(): void;
}

interface Caller<V> {
  resolve(value: V): void;
  reject(error: unknown): void;
}

/** One call of a loader, and the callers who wait for it. */
export class Load<K, V> {
  /** A reload of a stale value goes on without callers. */
  isInBackground = false;
  #state: 'starting' | 'running' | 'ended' = 'starting';
  readonly #callers = new Set<Caller<V>>();
  readonly #controller = new AbortController();
  readonly #outcomes: Outcomes<V>;
  #stopTimeout: (() => void) | undefined;

  constructor(outcomes: Outcomes<V>) {
    this.#outcomes = outcomes;
  }

  /** Whether the loader has yet to return, so that any call now comes from inside it. */
  get isStarting(): boolean {
    return this.#state === 'starting';
  }

  /** The result, for a caller who may leave by `signal`. */
  join(signal: AbortSignal | undefined): Promise<V> {
    return new Promise((resolve, reject) => {
      if (signal === undefined) {
        this.#callers.add({ resolve, reject });
        return;
      }
      const leave = (): void => {
        this.#callers.delete(caller);
        reject(signal.reason);
        this.abandonIfUnwanted(signal.reason);
      };
      const caller: Caller<V> = {
        resolve(value) {
          signal.removeEventListener('abort', leave);
          resolve(value);
        },
        reject(error) {
          signal.removeEventListener('abort', leave);
          reject(error);
        },
      };
      this.#callers.add(caller);
      signal.addEventListener('abort', leave, { once: true });
    });
  }

  start(key: K, loader: Reloader<K, V>, stale: V | undefined, timeout: number): void {
    const controller = this.#controller;
    if (timeout < Infinity) {
      this.#stopTimeout = startTimeout(key, timeout, (error) => {
        this.#fail(error);
        controller.abort(error);
      });
    }
    let replacement: AbortSignal | undefined;
    const context = {
      // A signal is costly to make, and most loaders never ask for it.
      get signal(): AbortSignal {
        return replacement ?? controller.signal;
      },
      set signal(signal: AbortSignal) {
        replacement = signal;
      },
      stale,
    };
    const fail = (error: unknown): void => this.#fail(error);
    try {
      // A promise with a faulty `then` throws here too, and must not leave its key waiting.
      Promise.resolve(loader(key, context)).then((value) => this.#succeed(value), fail);
    } catch (error) {
      Promise.reject(error).catch(fail);
    }
    if (this.#state === 'starting') this.#state = 'running';
  }

  abandonIfUnwanted(reason?: unknown): void {
    if (this.#callers.size > 0 || this.isInBackground || this.#state === 'ended') return;
    this.#end();
    this.#outcomes.onAbandon();
    this.#controller.abort(reason);
  }

  #succeed(value: V): void {
    this.#settle(() => {
      this.#outcomes.onValue(value);
      return value;
    });
  }

  #fail(error: unknown): void {
    this.#settle(() => this.#outcomes.onError(error));
  }

  #settle(conclude: () => V): void {
    if (this.#state === 'ended') return;
    this.#end();
    try {
      const value = conclude();
      for (const caller of this.#callers) caller.resolve(value);
    } catch (error) {
      for (const caller of this.#callers) caller.reject(error);
    }
    // A loader that hangs keeps this object alive.
    this.#callers.clear();
  }

  #end(): void {
    this.#state = 'ended';
    this.#stopTimeout?.();
  }
}
