/**
 * A context may be passed on as the options of a request, so `signal` must be its only own property, and
 * must survive spreading. It must also be made lazily, because a signal costs more than the rest of a
 * call. A proxy does both, in a fraction of the time that defining a getter on each context takes.
 */
export abstract class LazySignal {
  signal: AbortSignal | undefined = undefined;

  protected abstract createSignal(): AbortSignal;

  /** Returns this context, ready for a look at that property. */
  readyFor(name: PropertyKey): this {
    if (name === 'signal') this.signal ??= this.createSignal();
    return this;
  }
}

const HANDLER: ProxyHandler<LazySignal> = {
  get: (context, name) => Reflect.get(context.readyFor(name), name),
  getOwnPropertyDescriptor: (context, name) =>
    Reflect.getOwnPropertyDescriptor(context.readyFor(name), name),
  preventExtensions: (context) => Reflect.preventExtensions(context.readyFor('signal')),
};

/** The context as the user gets it. */
export function withSignal<Context extends LazySignal>(
  context: Context,
): Context & { signal: AbortSignal } {
  return new Proxy(context, HANDLER) as Context & { signal: AbortSignal };
}
