import { LONGEST_DELAY } from '#common/timer.js';
import { now } from './clock.js';

/** What `setTimeout` returns: an object with these methods on Node and Bun, a number in a browser. */
type Timer = ReturnType<typeof setTimeout> & { ref?(): void; unref?(): void };

/** The queue's one timer. It may ring early, so `ring` must read the clock and set it again. */
export class Alarm {
  readonly #ring: () => void;
  #timer: Timer | undefined = undefined;
  #time = Infinity;
  #canUnref = true;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  /**
   * Rings no later than `time`, or never for `Infinity`. An alarm that no task waits for must not
   * keep the process alive, so it is left out where a timer cannot be unreferenced.
   */
  set(time: number, isAwaited: boolean): void {
    if (time === Infinity || !(isAwaited || this.#canUnref)) return this.#stop();
    if (time < this.#time) this.#start(time);
    if (isAwaited) this.#timer!.ref?.();
    else if (this.#canUnref) this.#timer!.unref!();
    else this.#stop();
  }

  #start(time: number): void {
    this.#stop();
    const delay = Math.max(Math.ceil(time - now()), 0);
    this.#time = time;
    this.#timer = setTimeout(
      () => {
        this.#stop();
        this.#ring();
      },
      Math.min(delay, LONGEST_DELAY),
    ) as Timer;
    this.#canUnref = this.#timer.unref !== undefined;
  }

  #stop(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#time = Infinity;
  }
}
