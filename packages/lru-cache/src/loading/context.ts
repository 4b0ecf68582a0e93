/**
 * A loader may pass its context on as the options of a request, so `signal` must be its only own property,
 * and must survive spreading. It must also be made lazily. A proxy does both, and takes a fraction of the
 * time that defining a getter on each context does.
 */
import type { LoadContext } from '../types.js';
import type { Load, LoaderCall } from './load.js';

class Context<K, V> {
  signal: AbortSignal | undefined = undefined;
  readonly #call: LoaderCall<K, V>;
  readonly #reload: Load<K, V> | undefined;

  constructor(call: LoaderCall<K, V>, reload: Load<K, V> | undefined) {
    this.#call = call;
    this.#reload = reload;
  }

  get stale(): V | undefined {
    const stale = this.#reload?.old?.value;
    if (stale !== undefined) this.#reload!.hasReadOld = true;
    return stale;
  }

  /** Returns this context, ready for a look at that property. */
  readyFor(name: PropertyKey): this {
    if (name === 'signal') this.signal ??= this.#call.controller.signal;
    return this;
  }
}

const LAZY_SIGNAL: ProxyHandler<Context<unknown, unknown>> = {
  get: (context, name) => Reflect.get(context.readyFor(name), name),
  getOwnPropertyDescriptor: (context, name) =>
    Reflect.getOwnPropertyDescriptor(context.readyFor(name), name),
  preventExtensions: (context) => Reflect.preventExtensions(context.readyFor('signal')),
};

/** `reload` is the load whose old value is on offer, if there is one. */
export function contextOf<K, V>(
  call: LoaderCall<K, V>,
  reload: Load<K, V> | undefined,
): LoadContext<V> {
  return new Proxy(new Context(call, reload), LAZY_SIGNAL as object) as LoadContext<V>;
}
