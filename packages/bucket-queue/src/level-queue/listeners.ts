import { checkFunction } from '#common/checks.js';

/** The `onEnqueue` callbacks. */
export class Listeners<Item> {
  /** Replaced, never changed, so a listener that subscribes or leaves does not disturb a round. */
  #subscriptions: readonly { listener: (item: Item) => void }[] = [];

  add(listener: (item: Item) => void): () => void {
    checkFunction('subscribe', 'the listener', listener);
    const subscription = { listener };
    this.#subscriptions = [...this.#subscriptions, subscription];
    return () => {
      this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription);
    };
  }

  /** Calls every listener, and returns what they threw. */
  notify(item: Item): unknown[] {
    const errors: unknown[] = [];
    for (const { listener } of this.#subscriptions) {
      try {
        listener(item);
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }
}
