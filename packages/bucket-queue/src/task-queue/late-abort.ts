/**
 * Passes a caller's abort on to the signals of tasks that have ended, for as long as anything uses them.
 * `AbortSignal.any` for each task would do that too, but on Node 20 the source then remembers every one.
 */
class Followers {
  readonly controllers = new Set<WeakRef<AbortController>>();
  /** Follows the caller's signal without a listener on it, where the runtime can. */
  readonly relay: AbortSignal;

  constructor(readonly source: AbortSignal) {
    const canRelay = source instanceof AbortSignal && AbortSignal.any !== undefined;
    this.relay = canRelay ? AbortSignal.any([source]) : source;
  }

  handleEvent(): void {
    for (const controller of this.controllers) controller.deref()?.abort(this.source.reason);
  }
}

type Link = [followers: Followers, controller: WeakRef<AbortController>];

const followersOf = /* @__PURE__ */ new WeakMap<AbortSignal, Followers>();
/** A task's signal and its outcome each keep its controller alive. */
const keptAlive = /* @__PURE__ */ new WeakMap<object, AbortController>();
let registry: FinalizationRegistry<Link> | undefined;

export function abortLater(
  source: AbortSignal,
  controller: AbortController,
  outcome: unknown,
): void {
  if (source.aborted) return controller.abort(source.reason);
  keptAlive.set(controller.signal, controller);
  if (Object(outcome) === outcome) keptAlive.set(outcome as object, controller);
  const followers = followersOf.get(source) ?? new Followers(source);
  followersOf.set(source, followers);
  if (followers.controllers.size === 0) followers.relay.addEventListener('abort', followers);
  const link = new WeakRef(controller);
  followers.controllers.add(link);
  (registry ??= new FinalizationRegistry(unlink)).register(controller, [followers, link]);
}

function unlink([followers, link]: Link): void {
  followers.controllers.delete(link);
  if (followers.controllers.size === 0) followers.relay.removeEventListener('abort', followers);
}
