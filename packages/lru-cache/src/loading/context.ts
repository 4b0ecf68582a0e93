import { LazySignal, withSignal } from '#common/lazy-signal.js';
import type { LoadContext } from '../types.js';
import type { Load, LoaderCall } from './load.js';

class Context<K, V> extends LazySignal {
  readonly #call: LoaderCall<K, V>;
  readonly #reload: Load<K, V> | undefined;

  constructor(call: LoaderCall<K, V>, reload: Load<K, V> | undefined) {
    super();
    this.#call = call;
    this.#reload = reload;
  }

  get stale(): V | undefined {
    const stale = this.#reload?.old?.value;
    if (stale !== undefined) this.#reload!.hasReadOld = true;
    return stale;
  }

  protected createSignal(): AbortSignal {
    return this.#call.controller.signal;
  }
}

/** `reload` is the load whose old value is on offer, if there is one. */
export function contextOf<K, V>(
  call: LoaderCall<K, V>,
  reload: Load<K, V> | undefined,
): LoadContext<V> {
  return withSignal(new Context(call, reload));
}
