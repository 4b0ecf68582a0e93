/**
 * A rejection takes one microtask to reach a `catch`, and one to three more for each `then`,
 * `Promise.all` or async function on its way. This many lets it through a few of those.
 */
const MICROTASKS = 12;

/**
 * The moment after a failure in which no task starts, so that the failure's handler can stop the
 * queue. It is counted in microtasks, because a timer would add a millisecond to every failure.
 */
export class Grace {
  #microtasksLeft = 0;
  readonly #onEnd: () => void;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  get isOver(): boolean {
    return this.#microtasksLeft === 0;
  }

  /** Begins the grace, or extends the one in progress. */
  begin(): void {
    const wasOver = this.isOver;
    this.#microtasksLeft = MICROTASKS;
    if (wasOver) void this.#countDown();
  }

  async #countDown(): Promise<void> {
    do await undefined;
    while (--this.#microtasksLeft > 0);
    this.#onEnd();
  }
}
